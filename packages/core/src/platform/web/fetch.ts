import { unavailable } from '../../errors/unavailable.js';
import { decode, encode } from './bytes.js';
import { isWorkers } from './runtime.js';

export { DEFAULT_READ_TIMEOUT as FETCH_READ_TIMEOUT } from '../../transport/failure.js';
export { fetchBody } from '../../transport/fetch/worker-body.js';
export { fromFetchFailure } from '../../transport/fetch/worker-failure.js';
export { CONNECTION_OPTIONS as BEYOND_FETCH } from '../../transport/socket-options.js';

export function fetchDecodes(header: string): boolean {
  return (isWorkers ? /^(?:gzip|br)$/ : /^(?:(?:gzip|x-gzip|deflate|br|zstd)[, ]*)+$/i).test(header);
}

/** Our headers hold bytes, one to a character. Workers send a value as UTF-8, so bytes that are UTF-8 go as their text. */
export function fetchValue(value: string): string {
  const text = isWorkers ? decode(encode(value, 'latin1')) : value;
  return text.includes('\ufffd') ? value : text;
}

export function beyondFetch(what: string, why?: string): TypeError {
  const instead = { cache: 'use fetchOptions.cache', connectTimeout: 'use timeout' }[what];
  return unavailable(what, why ?? instead ?? 'fetch makes the connections, so leave it out');
}

/** Only Node's fetch can be given undici's MockAgent. */
export function globalMock(): unknown {
  return undefined;
}
