import { download } from '#platform/extras';
import { holdErrors } from '#platform/node-interop';
import type { Handler, Middleware } from '../../message/handler.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { named } from '../named.js';
import type { Sink } from './target.js';

/**
 * Writes a successful body to the `sink` option's path or stream, and resumes an interrupted download.
 *
 * @example stack.unshift(Middleware.sink());
 */
export function sink(): Middleware {
  return named(
    'sink',
    (next) => (request) => (request.options.sink ? toSink(next, request, request.options.sink) : next(request)),
  );
}

async function toSink(next: Handler, request: HttpRequest, destination: Sink): Promise<HttpResponse> {
  if (request.options.stream) throw new TypeError('stream and sink are both set, and a body can be read only once');
  // The user's file stream may fail to open before the download listens to it.
  holdErrors(destination as object);
  request.options.signal?.throwIfAborted();
  return await download(next, request, destination);
}
