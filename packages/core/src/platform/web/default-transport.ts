import { keepName } from '../../errors/keep-name.js';
import type { Handler, HandlerLike } from '../../message/handler.js';
import { sendThroughFetch } from '../../transport/fetch/fetch-handler.js';
import { sendIntercepted } from '../../transport/intercepts.js';

export function defaultTransport(): HandlerLike {
  return keepName<Handler>((request) => sendIntercepted(request) ?? sendThroughFetch(request), 'fetchHandler');
}

// The runtime owns the connections, so there is no socket transport and nothing to close.

export function isUndiciHandler(_handler: unknown): undefined {}

export function closerOf(_stack: object, _parent?: object): (() => Promise<void>) | undefined {
  return;
}

export function closeCallStack(_stack: unknown, _options: unknown): void {}
