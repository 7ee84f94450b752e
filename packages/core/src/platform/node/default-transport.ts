import type { HandlerLike } from '../../message/handler.js';
import { UndiciHandler } from '../../transport/undici-handler.js';

/** The handler of `HandlerStack.create()`. */
export function defaultTransport(): HandlerLike {
  return new UndiciHandler();
}

/** The handler if it is the socket transport, which alone has connections of its own. */
export function asSocketTransport(handler: HandlerLike | undefined): UndiciHandler | undefined {
  return handler instanceof UndiciHandler ? handler : undefined;
}
