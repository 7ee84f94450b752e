import { recordAttempts } from '../attempt/attempt-event.js';
import { asTransport } from '../attempt/custom-handler.js';
import type { HttpRequest } from '../message/request.js';
import { HttpResponse } from '../message/response.js';

/** One call of `intercept`, as a default transport sees it. */
export interface ActiveIntercept {
  /** The transport may belong to another copy of the library, so it passes its own `asTransport` and class. */
  send(request: HttpRequest, wrap: typeof asTransport, Response: typeof HttpResponse): Promise<HttpResponse>;
  /** Whether the code that is running now was called by this intercept's handler. */
  isCaller(request: HttpRequest): boolean;
  /** The request that the handler is answering in this async context, with all of its options. */
  answering?(): HttpRequest | undefined;
}

const KEY: unique symbol = Symbol.for('handlerstack.intercepts');
const shared = globalThis as { [KEY]?: ActiveIntercept[] };

const wrap: typeof asTransport = (handler) => recordAttempts(asTransport(handler));

/** Oldest first. The list is global, so that it holds for a second copy of this module, such as Jest makes. */
export function activeIntercepts(): ActiveIntercept[] {
  shared[KEY] ??= [];
  return shared[KEY];
}

export function isIntercepting(): boolean {
  return Boolean(shared[KEY]?.length);
}

/**
 * Gives a default transport's request to the newest intercept. A handler's own requests skip its intercept, so they
 * go to the next older one. Returns undefined when none is left, and the transport is to send the request itself.
 */
export function sendIntercepted(request: HttpRequest): Promise<HttpResponse> | undefined {
  return shared[KEY]?.findLast((intercept) => !intercept.isCaller(request))?.send(request, wrap, HttpResponse);
}
