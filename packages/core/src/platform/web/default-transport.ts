// On the web, the default transport is `fetchHandler()`, below any intercept.
import { keepName } from '../../errors/keep-name.js';
import type { Handler, HandlerLike } from '../../message/handler.js';
import { sendThroughFetch } from '../../transport/fetch/fetch-handler.js';
import { sendIntercepted } from '../../transport/intercepts.js';
import type { UndiciHandler } from '../../transport/undici-handler.js';

export function defaultTransport(): HandlerLike {
  return keepName<Handler>((request) => sendIntercepted(request) ?? sendThroughFetch(request), 'fetchHandler');
}

export function asSocketTransport(_handler: HandlerLike | undefined): UndiciHandler | undefined {
  return undefined;
}
