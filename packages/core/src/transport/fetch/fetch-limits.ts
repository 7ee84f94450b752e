import { hasSockets, isBrowser, runtimeName } from '#platform/runtime';
import { unavailable } from '../../errors/unavailable.js';
import type { ResolvedOptions } from '../../message/options/request-options.js';
import type { HttpRequest } from '../../message/request.js';
import { firstInUse, SOCKET_OPTIONS } from '../socket-options.js';

/** Only Node's fetch takes a dispatcher. There, that is where these options belong, and `readTimeout` too. */
const BEYOND_FETCH: readonly (keyof ResolvedOptions)[] = [
  ...SOCKET_OPTIONS,
  runtimeName === 'Node' ? 'readTimeout' : 'dispatcher',
  'cache',
  'dnsCache',
];

/** Throws a `TypeError` for whatever any fetch would ignore or get wrong. */
export function refuseWhatFetchCannotDo({ method, target, options, headers, body }: HttpRequest): void {
  const name = firstInUse(options, BEYOND_FETCH);
  // A server that asks for the guard must learn why it cannot have it.
  if (name === 'denyPrivateNetwork' && !isBrowser) throw beyondFetch(name, 'fetch hides the address that it dials');
  if (name) throw beyondFetch(name);
  if ((headers.get('host') ?? target.host) !== target.host)
    throw beyondFetch('A host header', "fetch always sends the URL's host");
  if (body && (method === 'GET' || method === 'HEAD')) throw beyondFetch(`A ${method} with a body`, 'fetch refuses it');
}

/** The error for what fetch cannot do. `why` is absent for an option of the connection. */
export function beyondFetch(what: string, why?: string): TypeError {
  if (!hasSockets) {
    const instead = { cache: 'use fetchOptions.cache', connectTimeout: 'use timeout' }[what];
    return unavailable(what, why ?? instead ?? 'fetch makes the connections, so leave it out');
  }
  const where = runtimeName === 'Node' ? '' : ` in ${runtimeName}`;
  const reason = why ? `: ${why}` : '';
  const other = !why && runtimeName === 'Node' ? ', or set it on a dispatcher' : '';
  return new TypeError(`${what} is beyond fetchHandler()${where}${reason}; use the default transport${other}`);
}
