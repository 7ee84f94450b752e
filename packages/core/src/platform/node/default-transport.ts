import type { HandlerLike } from '../../message/handler.js';
import type { RequestOptions } from '../../message/options/request-options.js';
import { UndiciHandler } from '../../transport/undici-handler.js';

/** The handler of `HandlerStack.create()`. */
export function defaultTransport(): HandlerLike {
  return new UndiciHandler();
}

export function isUndiciHandler(handler: unknown): handler is UndiciHandler {
  return handler instanceof UndiciHandler;
}

interface Stack {
  readonly transport: HandlerLike | undefined;
}

/** The function that closes a stack's connections; undefined if it shares them with `parent`, whose they are. */
export function closerOf(stack: Stack, parent?: Stack): (() => Promise<void>) | undefined {
  if (parent && stack.transport === parent.transport) return undefined;
  return async () => {
    const { transport } = stack;
    if (isUndiciHandler(transport)) await transport.close();
  };
}

/** Closes the connections of the stack that `handler: null` made for one call. Nobody is left to hear of a failure. */
export function closeCallStack(stack: Stack | undefined, options: RequestOptions | undefined): void {
  if (stack && options?.handler === null) closerOf(stack)?.().catch(() => {});
}
