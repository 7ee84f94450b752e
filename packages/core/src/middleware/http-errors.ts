import { ClientError, ServerError } from '../errors/response-errors.js';
import { bufferResponse } from '../message/body/buffer-response.js';
import { isBytes } from '../message/body/bytes.js';
import type { Middleware } from '../message/handler.js';
import { excerpt } from '../message/redact/excerpt.js';
import { Redactor } from '../message/redact/redactor.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { named } from './named.js';

/**
 * Turns a status of 400 or above into a `ClientError` or a `ServerError`, unless the `httpErrors` option is false.
 *
 * @example stack.push(Middleware.httpErrors());
 */
export function httpErrors(): Middleware {
  const middleware: Middleware = (next) => (request) => {
    if (request.options.httpErrors === false) return next(request);
    return next(request).then((response) => (response.status < 400 ? response : fail(request, response)));
  };
  return named('httpErrors', middleware, {
    kind: 'httpErrors',
    credentials: 'none',
    reads: ['httpErrors', 'errorBodyLimit'],
  });
}

async function fail(request: HttpRequest, received: HttpResponse): Promise<never> {
  // Nobody discards the response inside an error, so a streamed one is read here.
  let cause: unknown;
  const bound = received.request ? received : received.withState({ request });
  const response = await bufferResponse(request, bound).catch((error) => {
    if (request.options.signal?.aborted) throw error;
    // The error must report the status, even if the body cannot be read.
    cause = error;
    return bound;
  });
  const { content } = response;
  const limit = request.options.errorBodyLimit ?? 4096;
  const quote =
    limit > 0 &&
    isBytes(content) &&
    excerpt(content, response.headers.get('content-type'), new Redactor(response.request), limit);
  const message = quote ? `${response.summary}: ${quote}` : response.summary;
  // Left out, the code would be that of `cause`.
  const [Failure, code] = response.status < 500 ? [ClientError, 'ERR_CLIENT'] : [ServerError, 'ERR_SERVER'];
  throw new Failure(message, { request, response, code, cause });
}
