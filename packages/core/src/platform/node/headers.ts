import type { HeaderChanges, HttpHeaders, HttpHeadersInit, Spellings } from '../../message/headers.js';
import type { ResolvedOptions } from '../../message/options/request-options.js';
import { ACCEPT_ENCODING } from './runtime.js';

export const DEFAULT_HEADERS: HttpHeadersInit = { 'user-agent': 'handlerstack', 'accept-encoding': ACCEPT_ENCODING };

/**
 * Hop-by-hop headers apply to one connection (RFC 9110 §7.6.1), so they are not forwarded on ours. `expect` is treated
 * alike: the server that received the request has answered it, and we send a body without waiting.
 */
const HOP_BY_HOP = [
  'expect',
  'keep-alive',
  'proxy-connection',
  'transfer-encoding',
  'upgrade',
  'http2-settings',
  'trailer',
];

/** What `connection` may say of our own connection, as against the names of other headers. */
const CONNECTION_OPTION = /^(?:close|keep-alive|upgrade)$/;

/** Notes how a name was written, if that is not `key`, its lower case. */
export function noteSpelling(changes: HeaderChanges, key: string, name: string): void {
  if (name === key) changes.spellings?.delete(key);
  else changes.spellings = (changes.spellings ?? new Map()).set(key, name);
}

/** Whoever sets a header last decides its case. */
export function mergeSpellings(base: Spellings | undefined, changes: HeaderChanges): Spellings | undefined {
  if (!base) return changes.spellings;
  const merged = new Map(base);
  for (const key of changes.keys()) {
    const name = changes.spellings?.get(key);
    if (name) merged.set(key, name);
    else merged.delete(key);
  }
  return merged.size > 0 ? merged : undefined;
}

/**
 * One level's headers without those that its `connection` names. Left for the transport, a forwarded
 * `connection: authorization` would also remove the client's own header.
 */
export function withoutConnectionNamed(changes: HeaderChanges): HeaderChanges {
  const connection = changes.get('connection');
  if (!connection) return changes;
  const tokens = tokensOf(connection);
  const options = tokens.filter((token) => CONNECTION_OPTION.test(token));
  if (options.length === tokens.length) return changes;
  const kept: HeaderChanges = Object.assign(new Map(changes), { spellings: changes.spellings });
  for (const token of tokens) if (!CONNECTION_OPTION.test(token) && kept.get(token) !== null) kept.delete(token);
  return kept.set('connection', options.join(', ') || null);
}

/** The headers that may go on a connection of ours. `connection: close` and `te: trailers` hold there too. */
export function withoutHopByHop(headers: HttpHeaders): HttpHeaders {
  if (!concernsConnection(headers)) return headers;
  const { connection, te } = headers.fields;
  const tokens = tokensOf(connection);
  const changes: HeaderChanges = new Map([...HOP_BY_HOP, ...tokens].map((name) => [name, null]));
  changes.set('connection', tokens.includes('close') ? 'close' : null);
  if (te !== 'trailers') changes.set('te', null);
  return headers.withChanges(changes);
}

function concernsConnection({ fields }: HttpHeaders): boolean {
  for (const name in fields) if (name === 'connection' || name === 'te' || HOP_BY_HOP.includes(name)) return true;
  return false;
}

function tokensOf(value: string | readonly string[] = ''): string[] {
  return String(value)
    .toLowerCase()
    .split(',')
    .map((token) => token.trim());
}

/**
 * Headers that ask for no compression, if the body will not be decoded, or is a range, which cannot be decoded on its
 * own. Undefined when they need no change.
 */
export function withoutCompression(headers: HttpHeaders, { decodeContent }: ResolvedOptions): HttpHeaders | undefined {
  const { fields } = headers;
  if ((decodeContent !== false && fields.range === undefined) || fields['accept-encoding'] !== ACCEPT_ENCODING)
    return undefined;
  return headers.merge({ 'accept-encoding': null });
}

/** Whether a name is one that Node's HTTP/2 server puts among a request's headers in place of a request line. */
export function isPseudoHeader(name: unknown): boolean {
  return typeof name === 'string' && /^:(?:method|scheme|authority|path|protocol)$/.test(name);
}
