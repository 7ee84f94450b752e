import { HttpHeaders } from '../headers.js';
import type { RequestBody } from './request-body.js';

/** The headers with the `content-type` that the body needs. */
export function withBodyType(headers: HttpHeaders, body: RequestBody | undefined): HttpHeaders {
  if (!body?.type) return headers;
  const header = headers.get('content-type');
  const type = contentType(header, body.type);
  return type === header
    ? headers
    : HttpHeaders.trusted({ ...headers.fields, 'content-type': type }, headers.spellings);
}

/** A multipart body is unreadable without its own boundary, whatever the header says. */
function contentType(header: string | undefined, own: string): string {
  if (header === undefined || !own.startsWith('multipart/form-data; boundary=')) return header ?? own;
  if (!/^multipart\//i.test(header)) return own;
  return header.replace(/;\s*boundary=[^;]*/i, '') + own.slice(own.indexOf(';'));
}
