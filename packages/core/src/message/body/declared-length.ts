import type { HttpRequest } from '../request.js';
import type { HttpResponse } from '../response.js';

/** The length that a response's `content-length` header declares. */
export function lengthOf({ headers }: HttpResponse): number | undefined {
  return headers.has('content-length') ? Number(headers.get('content-length')) : undefined;
}

/** Refuses a `content-length` header that is not the length of the body. */
export function checkDeclaredLength({ headers }: HttpRequest, length: number | undefined): void {
  const declared = headers.get('content-length');
  if (declared !== undefined && length !== undefined && declared !== String(length))
    throw new TypeError(`Header "content-length" says ${declared}, but the body has ${length} bytes; leave it out`);
}
