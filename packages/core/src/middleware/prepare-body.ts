import { withBodyType } from '../message/body/body-type.js';
import { checkDeclaredLength } from '../message/body/declared-length.js';
import type { RequestBody } from '../message/body/request-body.js';
import type { Middleware } from '../message/handler.js';
import { HttpHeaders } from '../message/headers.js';
import type { HttpRequest } from '../message/request.js';
import { named } from './named.js';

/**
 * Adds the `content-type` and `content-length` of the body, where they are known and not yet set.
 *
 * @example stack.after('prepareBody', sign(key)); // sees both headers
 */
export function prepareBody(): Middleware {
  const middleware: Middleware = (next) => (request) => next(request.body ? described(request, request.body) : request);
  return named('prepareBody', middleware, { kind: 'prepareBody', credentials: 'none' });
}

function described(request: HttpRequest, body: RequestBody): HttpRequest {
  checkDeclaredLength(request, body.length);
  const headers = withBodyType(request.headers, body);
  const fields = { ...headers.fields };
  if (body.length !== undefined) fields['content-length'] = String(body.length);
  return request.withState({ headers: HttpHeaders.trusted(fields, headers.spellings) });
}
