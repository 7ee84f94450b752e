import type { Handler, Middleware } from '../../message/handler.js';
import { holdErrors } from '../../message/node-interop.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { named } from '../named.js';
import { download } from './download.js';
import type { Sink } from './target.js';

/**
 * Writes a successful body to the `sink` option's path or stream, and resumes an interrupted download.
 * `HandlerStack.create()` includes it. On any other stack add it outermost, or the option is a `TypeError`.
 *
 * @example stack.unshift(Middleware.sink());
 */
export function sink(): Middleware {
  const middleware: Middleware = (next) => (request) =>
    request.options.sink ? toSink(next, request, request.options.sink) : next(request);
  return named('sink', middleware, { kind: 'sink', credentials: 'none', reads: ['sink'] });
}

async function toSink(next: Handler, request: HttpRequest, destination: Sink): Promise<HttpResponse> {
  if (request.options.stream) throw new TypeError('stream and sink are both set, and a body can be read only once');
  // The user's file stream may fail to open before the download listens to it.
  holdErrors(destination as object);
  return await download(next, request, destination);
}
