import { CODINGS } from '#platform/runtime';
import { DecodeError } from '../errors/response-errors.js';
import { codeOf, messageOf } from '../errors/transfer-error.js';
import type { HttpHeaders } from '../message/headers.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';

/** The codings to undo, in that order; undefined if there are none, or if one is unknown. */
export function codingsOf(header: string): string[] | undefined {
  const codings = header
    .toLowerCase()
    .split(',')
    .map((coding) => coding.trim().replace(/^x-gzip$/, 'gzip'))
    .filter((coding) => coding && coding !== 'identity');
  return codings.length > 0 && codings.every((coding) => CODINGS.includes(coding)) ? codings.reverse() : undefined;
}

/** Headers that describe the encoded body move aside, under Guzzle's names. */
export function decodedHeaders(headers: HttpHeaders): HttpHeaders {
  return headers.merge({
    'content-encoding': null,
    'content-length': null,
    'x-encoded-content-encoding': headers.get('content-encoding'),
    'x-encoded-content-length': headers.get('content-length'),
  });
}

export function isZlibError(error: unknown): boolean {
  return /^(?:Z_|ZSTD_|ERR__ERROR_)/.test(codeOf(error) ?? '');
}

/** The error for a body that fetch could not decompress. */
export function undecodable(cause: unknown, request: HttpRequest, head: HttpResponse): DecodeError {
  const response = head.withState({ request });
  const message = `${response.summary} with a body that cannot be decoded: ${messageOf(cause)}`;
  return new DecodeError(message, { request, response, cause, code: 'ERR_DECODE' });
}
