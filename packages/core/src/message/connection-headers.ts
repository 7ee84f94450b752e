import type { HeaderChanges, HttpHeaders } from './headers.js';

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
