// On the web, fetch decides the case of a name, and owns `accept-encoding` and the connection's headers.
import type { HeaderChanges, HttpHeaders, HttpHeadersInit, Spellings } from '../../message/headers.js';
import { isBrowser } from './runtime.js';

/** In a browser, a header of ours could make a plain cross-origin request need a preflight. */
export const DEFAULT_HEADERS: HttpHeadersInit = isBrowser ? {} : { 'user-agent': 'handlerstack' };

export function noteSpelling(_changes: HeaderChanges, _key: string, _name: string): void {}

export function mergeSpellings(_base: Spellings | undefined, _changes: HeaderChanges): undefined {}

export function withoutConnectionNamed(changes: HeaderChanges): HeaderChanges {
  return changes;
}

export function withoutHopByHop(headers: HttpHeaders): HttpHeaders {
  return headers;
}

export function withoutCompression(_headers: HttpHeaders, _options: unknown): undefined {}

export function isPseudoHeader(_name: unknown): undefined {}
