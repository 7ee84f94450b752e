import { NetworkError, TimeoutError } from '../../errors/network-errors.js';
import { BadResponseError } from '../../errors/response-errors.js';
import { lengthOf } from '../../message/body/declared-length.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';

/**
 * Whether the connection dropped or went silent. A `timeout` that progress renews runs out only in a silence. A hard
 * limit on the attempt, or any limit on the call, does not count.
 */
export function isInterruption(error: unknown): boolean {
  if (!(error instanceof TimeoutError)) return error instanceof NetworkError;
  return error.phase === 'attempt' ? error.request?.renews('timeout') === true : error.phase !== 'total';
}

/** What `If-Range` can name this body by; undefined if it cannot be resumed. */
export function validatorOf(first: HttpResponse): string | undefined {
  const { headers } = first;
  // Offsets count the bytes on the wire, and we have written the decoded ones.
  if (first.status !== 200 || isDecoded(first) || headers.get('accept-ranges') === 'none') return undefined;
  const etag = headers.get('etag');
  // RFC 9110 §13.1.5: never a weak tag, and a date only where there is no tag.
  if (etag) return /^W\//i.test(etag) ? undefined : etag;
  // §8.8.2.2: a file that changed in the second when it was sent can change again under the same date.
  const modified = headers.get('last-modified');
  return Date.parse(headers.get('date') ?? '') - Date.parse(modified ?? '') >= 1000 ? modified : undefined;
}

export function restOf(request: HttpRequest, first: HttpResponse, offset: number): HttpRequest {
  const headers = request.headers.merge({
    range: `bytes=${offset}-`,
    'if-range': validatorOf(first),
    'accept-encoding': codingOf(first),
  });
  return request.with({ headers });
}

/**
 * The total size if a 206 continues the same body from `offset`, else undefined. Not every server honours `If-Range`.
 */
export function sizeIfContinues(part: HttpResponse, first: HttpResponse, offset: number): number | undefined {
  const range = rangeOf(part);
  const size = range?.size ?? lengthOf(first);
  // With no size from either, the end of a part could be taken for the end of the file.
  if (range?.start !== offset || size === undefined || range.end > size) return undefined;
  const agrees = (name: string): boolean =>
    !part.headers.has(name) || !first.headers.has(name) || part.headers.get(name) === first.headers.get(name);
  const sameVersion = agrees('etag') && agrees('last-modified') && (lengthOf(first) ?? size) === size;
  const sameCoding = codingOf(part) === codingOf(first) && !isDecoded(part);
  return sameVersion && sameCoding && resourceOf(part) === resourceOf(first) ? size : undefined;
}

/** Rejects if a request for the complete body got a 206 with only part of it. */
export async function refuseUnaskedPart(request: HttpRequest, response: HttpResponse): Promise<void> {
  if (response.status !== 206 || request.headers.has('range') || response.request?.headers.has('range')) return;
  const [, last, size] = /^bytes 0+-(\d+)\/(\d+)$/i.exec(response.headers.get('content-range') ?? '') ?? [];
  const length = Number(last) + 1;
  if (length === Number(size) && length === (lengthOf(response) ?? length)) return;
  await response.discard();
  const message = `${response.summary} with part of a body, though no Range was sent`;
  throw new BadResponseError(message, { request, response });
}

export function isDecoded({ headers }: HttpResponse): boolean {
  return headers.has('x-encoded-content-encoding');
}

/** A 206's `Content-Range`, unless it is malformed or at odds with the length. `end` is one past the last byte. */
function rangeOf(part: HttpResponse): { start: number; end: number; size: number | undefined } | undefined {
  const match = /^bytes (\d+)-(\d+)\/(?:(\d+)|\*)$/i.exec(part.headers.get('content-range') ?? '');
  if (part.status !== 206 || !match) return undefined;
  const [start, end] = [Number(match[1]), Number(match[2]) + 1];
  if (end <= start || (lengthOf(part) ?? end - start) !== end - start) return undefined;
  return { start, end, size: match[3] ? Number(match[3]) : undefined };
}

function codingOf({ headers }: HttpResponse): string {
  return headers.get('content-encoding')?.toLowerCase() || 'identity';
}

/** A validator holds for one resource, and a redirect may now lead to another. A signed URL's query differs each time. */
function resourceOf({ url }: HttpResponse): string {
  return url.replace(/[?#].*/, '');
}
