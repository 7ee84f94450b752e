import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { hasMethods } from '../../../message/options/checks.js';
import { isSensitiveName } from '../../../message/redact/sensitive-names.js';
import type { WireRequest } from '../wire.js';

/** Tells the store whose request it is. It never reaches the server or the caller. */
export const USER_HEADER = 'handlerstack-cache-user';

interface Key {
  headers?: Record<string, unknown>;
}

interface Entry {
  headers: Record<string, unknown>;
  vary?: Record<string, unknown>;
  body?: unknown;
}

type Found = Entry | undefined;

/** The part of undici's `CacheStore` that matters here. */
interface Store {
  get(key: Key): Found | PromiseLike<Found>;
  createWriteStream(key: Key, entry: Entry): unknown;
  delete(key: Key): unknown;
}

/** A digest of a request's credentials. `connection` stands for those that are no header, such as a certificate. */
export function userOf({ headers, sensitive }: WireRequest, connection: string): string {
  const names = Object.keys(headers).filter((name) => isSensitiveName(name, sensitive));
  const credentials = names.sort().map((name) => [name, headers[name]]);
  return createHash('sha256').update(connection).update(JSON.stringify(credentials)).digest('base64url');
}

/** Whether a response's header is true only at the moment that it is sent: a cookie, or the state of a quota. */
export function isMomentary(name: string): boolean {
  return (
    /^set-cookie|retry-after|rate-?limit|call-limit|quota|-limit-\w+-limit$/.test(name) ||
    (name.includes('limit') && /reset|remaining/.test(name))
  );
}

/**
 * Keeps each user's responses apart, and stores no momentary header. Entries vary by user under one key, so an
 * unsafe method invalidates a URL for everyone.
 */
export function perUser(given: object): object {
  // undici says what is wrong with it.
  if (!hasMethods(given, 'get', 'createWriteStream', 'delete')) return given;
  const store = given as Store;
  return {
    get(key) {
      const found = store.get(key);
      return found && 'then' in found ? found.then((entry) => ifOwn(key, entry)) : ifOwn(key, found);
    },
    createWriteStream(key, entry) {
      const user = { [USER_HEADER]: key.headers?.[USER_HEADER] };
      const lasting = Object.fromEntries(Object.entries(entry.headers).filter(([name]) => !isMomentary(name)));
      return store.createWriteStream(key, {
        ...entry,
        headers: { ...lasting, ...user },
        vary: { ...entry.vary, ...user },
      });
    },
    delete: (key) => store.delete(key),
  } satisfies Store;
}

/** A store may hold entries that name no user, or may not select by `vary`. */
function ifOwn(key: Key, entry: Found): Found {
  if (!entry) return undefined;
  const { [USER_HEADER]: user, ...headers } = entry.headers;
  if (user === key.headers?.[USER_HEADER]) return { ...entry, headers };
  if (entry.body instanceof Readable) entry.body.on('error', () => {}).destroy();
  return undefined;
}
