import { type HttpHeaders, type HttpRequest, HttpResponse } from '@handlerstack/core';
import type { Entry } from './entry.js';
import { dateIn, isSameTag, membersOf } from './fields.js';
import { pick } from './stored-headers.js';

/** Adds this cache's member to `Cache-Status` (RFC 9211). */
export function withStatus(response: HttpResponse, parameters: string): HttpResponse {
  const earlier = response.headers.get('cache-status');
  return response.withHeader('cache-status', `${earlier ? `${earlier}, ` : ''}handlerstack; ${parameters}`);
}

export function isConditional({ headers }: HttpRequest): boolean {
  return headers.has('if-none-match') || headers.has('if-modified-since');
}

/** Whether `responseFrom` can answer the request from this entry. Only the server can judge `If-Match` (§4.3.2). */
export function canAnswer(request: HttpRequest, entry: Entry): boolean {
  const { headers } = request;
  if (headers.has('if-match') || headers.has('if-unmodified-since')) return false;
  return !headers.has('range') || rangeOf(request, entry) !== undefined;
}

/** The entry as the request asks for it: complete, without its body, as a 304, or in part. */
export function responseFrom(request: HttpRequest, entry: Entry, headers: HttpHeaders): HttpResponse {
  const { status, statusText, body } = entry;
  if (isUnmodified(request, entry)) {
    const describesBody = /^(?:x-encoded-)?content-(?!location)/;
    return new HttpResponse(304, { headers: pick(headers, (name) => !describesBody.test(name)) });
  }
  const range = rangeOf(request, entry);
  if (!range) return new HttpResponse(status, { statusText, headers, body: request.method === 'HEAD' ? null : body });
  const [first, last] = range;
  return new HttpResponse(206, {
    headers: headers.merge({
      'content-range': `bytes ${first}-${last}/${body.length}`,
      'content-length': last - first + 1,
    }),
    body: body.subarray(first, last + 1),
  });
}

/** RFC 9111 §4.3.2. */
function isUnmodified({ headers }: HttpRequest, entry: Entry): boolean {
  if (entry.status !== 200) return false;
  if (headers.has('if-none-match'))
    return membersOf(headers.get('if-none-match')).some(
      (tag) => tag === '*' || isSameTag(tag, entry.headers.get('etag')),
    );
  const since = dateIn(headers, 'if-modified-since');
  if (since === undefined) return false;
  return (dateIn(entry.headers, 'last-modified') ?? dateIn(entry.headers, 'date') ?? entry.received) <= since;
}

/** The first and last byte of a single range that lies in the entry (RFC 9110 §14.1.2). */
function rangeOf({ method, headers }: HttpRequest, entry: Entry): [number, number] | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(headers.get('range') ?? '') ?? [];
  // A range counts the bytes on the wire, and a decoded entry has others.
  if (!(from || to) || method !== 'GET' || entry.status !== 200 || entry.headers.has('x-encoded-content-encoding'))
    return undefined;
  const condition = headers.get('if-range');
  if (condition && (!condition.startsWith('"') || condition !== entry.headers.get('etag'))) return undefined;
  const size = entry.body.length;
  const first = from ? Number(from) : Math.max(0, size - Number(to));
  const last = from && to ? Math.min(Number(to), size - 1) : size - 1;
  return first <= last ? [first, last] : undefined;
}
