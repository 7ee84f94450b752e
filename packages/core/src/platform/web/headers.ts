// On the web, fetch decides the case of a name, and owns `accept-encoding` and the connection's headers.
import type { HeaderChanges, HttpHeaders, Spellings } from '../../message/headers.js';

export function noteSpelling(_changes: HeaderChanges, _key: string, _name: string): void {}

export function mergeSpellings(_base: Spellings | undefined, _changes: HeaderChanges): undefined {}

export function withoutConnectionNamed(changes: HeaderChanges): HeaderChanges {
  return changes;
}

export function withoutHopByHop(headers: HttpHeaders): HttpHeaders {
  return headers;
}

export function withUsableAcceptEncoding(headers: HttpHeaders, _options: unknown): HttpHeaders {
  return headers;
}

export function isPseudoHeader(_name: unknown): undefined {}
