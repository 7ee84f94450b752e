import { beyondFetch as beyondWebFetch } from './beyond-fetch.js';
import { decode, encode } from './bytes.js';
import { isWorkers } from './runtime.js';

export { DEFAULT_READ_TIMEOUT as FETCH_READ_TIMEOUT } from '../../transport/failure.js';
export { fetchBody } from '../../transport/fetch/worker-body.js';
export { fromFetchFailure } from '../../transport/fetch/worker-failure.js';
export { CONNECTION_OPTIONS as BEYOND_FETCH } from '../../transport/socket-options.js';

export function fetchDecodes(header: string): boolean {
  return (isWorkers ? /^(?:gzip|br)$/ : /^(?:(?:gzip|x-gzip|deflate|br|zstd)(?: *, *\b|$))+$/i).test(header);
}

/** Our headers hold bytes, one to a character. Workers send a value as UTF-8, so bytes that are UTF-8 go as their text. */
export function fetchValue(value: string): string {
  const text = isWorkers ? decode(encode(value, 'latin1')) : value;
  return text.includes('\ufffd') ? value : text;
}

/** A Worker is a server, so one that asks for the guard must learn why it cannot have it. */
export function beyondFetch(what: string, why?: string): TypeError {
  return beyondWebFetch(what, what === 'denyPrivateNetwork' ? 'fetch hides the address that it dials' : why);
}

/** Only Node's fetch can be given undici's MockAgent. */
export function globalMock(): unknown {
  return undefined;
}
