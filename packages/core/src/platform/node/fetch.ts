import type { ResolvedOptions } from '../../message/options/request-options.js';
import type { HttpRequest } from '../../message/request.js';
import { codingsOf } from '../../transport/content-encoding.js';
import { bodyAsText, isGlobalDispatcherMock, isMock } from '../../transport/mock-agent.js';
import { SOCKET_OPTIONS } from '../../transport/socket-options.js';
import type { Upload } from '../../transport/upload.js';
import { runtimeName } from './runtime.js';

export { fromFetchFailure } from '../../transport/fetch/server-failure.js';
export { globalMock } from '../../transport/mock-agent.js';

/** Only Node's fetch takes a dispatcher. There, that is where these options belong, and `readTimeout` too. */
export const BEYOND_FETCH: readonly (keyof ResolvedOptions)[] = [
  ...SOCKET_OPTIONS,
  runtimeName === 'Node' ? 'readTimeout' : 'dispatcher',
  'cache',
  'dnsCache',
];

/** The default `readTimeout`. A server's fetch has a limit of its own. */
export const FETCH_READ_TIMEOUT: number = 0;

/** A request's body in a form that this runtime's fetch can send. */
export function fetchBody(request: HttpRequest, upload?: Upload): RequestInit['body'] {
  const { body, options } = request;
  const isMocked = options.dispatcher ? isMock(options.dispatcher) : isGlobalDispatcherMock();
  return (upload?.chunks ?? (isMocked ? bodyAsText(request) : undefined) ?? body?.buffer) as RequestInit['body'];
}

/** Whether fetch undoes this `content-encoding`. */
export function fetchDecodes(header: string): boolean {
  if (runtimeName === 'Deno') return /^(?:gzip|br)$/i.test(header);
  const codings = codingsOf(header);
  if (!codings) return false;
  // Bun skips `identity` and empty items, and undoes one coding at most. Node undoes nothing if the list has either.
  return codings.length === (runtimeName === 'Bun' ? 1 : header.split(',').length);
}

/** The error for what a server's fetch cannot do. `given` says why, and is absent for an option of the connection. */
export function beyondFetch(what: string, given?: string): TypeError {
  const why = what === 'denyPrivateNetwork' ? 'fetch hides the address that it dials' : given;
  const reason = why ? `: ${why}` : '';
  const fix = !why && runtimeName === 'Node' ? ', or set it on a dispatcher' : '';
  const where = runtimeName === 'Node' ? '' : ` in ${runtimeName}`;
  return new TypeError(`${what} is beyond fetchHandler()${where}${reason}; use the default transport${fix}`);
}

/** These runtimes send a header's value as it is, one byte for each character. */
export function fetchValue(value: string): string {
  return value;
}
