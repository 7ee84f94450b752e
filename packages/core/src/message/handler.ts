import type { HttpRequest } from './request.js';
import type { HttpResponse } from './response.js';

/** Answers a request: the transport, a test double, or the rest of a stack. */
export type Handler = (request: HttpRequest) => Promise<HttpResponse>;

/**
 * Wraps the rest of the stack. It is called once for each stack that it is in.
 *
 * It may change the request, call `next` any number of times, and change or replace the outcome. If it returns no
 * handler, passes no request to `next` or resolves with no response, the call fails with a `TypeError` that names it.
 */
export type Middleware = (next: Handler) => Handler;

/** A handler, or an object that acts as one, such as a `HandlerStack` or a `MockHandler`. */
export type HandlerLike = Handler | { handle: Handler };

/** A middleware with the name that lists and errors give it. */
export interface NamedMiddleware {
  readonly name: string;
  readonly middleware: Middleware;
}
