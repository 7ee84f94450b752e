import { browserOrigin, type HttpHeaders, type HttpRequest, Redactor } from '@handlerstack/core';

/** Not secret, but they say on whose behalf a call is made, as `Stripe-Account` and `X-Tenant-Id` do. */
const ON_BEHALF =
  /^host$|(?:^|-)(?:user(?!-agent)|tenant|account|org|customer|workspace|project|team|impersonat|sudo|on-behalf|act-as)/;

/** These differ from one call to the next, or come from the cache itself, and say nothing of the caller. */
const PER_CALL =
  /^(?:baggage|date|idempotency-key|if-none-match|if-modified-since|x-b3-.*|b3)$|trace|(?:request|correlation)-?id$/;

/** The options by which the server sees another client, or the client gets another answer. */
const CONNECTION = ['auth', 'cert', 'sslKey', 'socketPath', 'proxy', 'verify', 'denyPrivateNetwork', 'dispatcher'];

const NO_SECRETS = { searchParams: [], username: '', password: '' };

/** Whether `callerOf` covers this option. */
export function isInKey(option: string): boolean {
  return CONNECTION.includes(option);
}

const ids = new WeakMap<object, string>();

/** Stands for an object whose credentials cannot be read. No other process has the same. */
export function idOf(object: object): string {
  if (!ids.has(object)) ids.set(object, randomId());
  return ids.get(object) as string;
}

export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (word) => word.toString(36)).join('');
}

/** Whether the runtime may add cookies that no script can see, as a browser and React Native do. */
export function hasHiddenCookies({ options, origin }: HttpRequest): boolean {
  const { credentials } = options.fetchOptions ?? {};
  if (credentials === 'omit') return false;
  if ((globalThis as { navigator?: { product?: string } }).navigator?.product === 'ReactNative') return true;
  const home = browserOrigin();
  return home !== undefined && (credentials === 'include' || home === origin);
}

/** The name in a cookie's `name=value`. */
export const cookieName = (cookie: string): string => cookie.replace(/=.*/s, '').trim();

export function withoutCookies(request: HttpRequest, names: readonly string[]): HttpRequest {
  const cookies = names.length > 0 ? request.headers.get('cookie')?.split(/;\s*/) : undefined;
  if (!cookies) return request;
  const kept = cookies.filter((cookie) => !names.includes(cookieName(cookie)));
  return kept.length > 0 ? request.withHeader('cookie', kept.join('; ')) : request.withoutHeader('cookie');
}

/** The names of the headers that were added or changed between two places in a stack. */
export function changedHeaders(before: HttpHeaders, after: HttpHeaders): string[] {
  if (before === after) return [];
  return [...after].filter(([name]) => before.get(name) !== after.get(name)).map(([name]) => name);
}

/** Text that is equal only for requests of the same caller. It holds credentials. `more` names more of their headers. */
export function callerOf(request: HttpRequest, more: readonly string[]): string {
  const redactor = new Redactor(request);
  // A browser hides another origin's `Vary`, so there every header counts.
  const countsAll = browserOrigin() !== undefined;
  const counts = (name: string): boolean =>
    redactor.isSensitive(name) || ON_BEHALF.test(name) || ((countsAll || more.includes(name)) && !PER_CALL.test(name));
  const headers = [...request.headers].filter(([name]) => counts(name)).sort(([a], [b]) => (a < b ? -1 : 1));
  const { href, options } = request;
  // A `key` may leave these out of the URL. One with neither a query nor a user need not be parsed.
  const { searchParams, username, password } = /[?@]/.test(href) ? request.url : NO_SECRETS;
  const query = [...searchParams].filter(([name]) => redactor.isSensitive(name) || /^(?:key|sig)$/i.test(name));
  const connection: unknown[] = [];
  for (const name of CONNECTION) {
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && value !== (name === 'verify')) connection.push([name, describe(value)]);
  }
  // On another machine that shares the store, the same path may hold another certificate.
  const cert: unknown = Array.isArray(options.cert) ? options.cert[0] : options.cert;
  if (cert instanceof URL || (typeof cert === 'string' && !cert.includes('-----BEGIN')))
    connection.push(['process', idOf(CONNECTION)]);
  const modes = [Boolean(options.cookies), options.decodeContent !== false];
  return JSON.stringify([headers, query, username, password, connection, modes]);
}

/** Whether a response's headers repeat one of the request's credentials, as a `Link` to the next page may. */
export function echoesCredential(request: HttpRequest, response: HttpHeaders): boolean {
  const redactor = new Redactor(request);
  const secrets = [...request.headers, ...request.url.searchParams]
    .filter(([name]) => redactor.isSensitive(name) && !/page|next|continuation|cursor/i.test(name))
    .map(([, value]) => value.replace(/^\w+ /, ''))
    // A shorter one may be there by chance.
    .filter((secret) => secret.length >= 8);
  const text = secrets.length > 0 ? [...response].join('\n') : '';
  return secrets.some((secret) => text.includes(secret) || text.includes(encodeURIComponent(secret)));
}

/** Data by its value, and anything else by its identity. */
export function describe(value: unknown): unknown {
  if (Object(value) !== value) return value;
  if (Array.isArray(value)) return value.map(describe);
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength).join();
  if (value instanceof URL) return value.href;
  const prototype = Object.getPrototypeOf(value);
  const isRecord = typeof value === 'object' && (!prototype || !Object.getPrototypeOf(prototype));
  if (!isRecord) return idOf(value as object);
  return Object.entries(value as object).map(([name, field]) => [name, describe(field)]);
}
