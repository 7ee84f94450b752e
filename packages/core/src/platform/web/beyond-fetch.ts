import { unavailable } from '../../errors/unavailable.js';

/** The error for what the web's fetch cannot do. `why` is absent for an option of the connection. */
export function beyondFetch(what: string, why?: string): TypeError {
  const instead = { cache: 'use fetchOptions.cache', connectTimeout: 'use timeout' }[what];
  return unavailable(what, why ?? instead ?? 'fetch makes the connections, so leave it out');
}
