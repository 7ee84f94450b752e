import { NetworkError, TimeoutError } from '@handlerstack/core';
import { isTransientOnSockets } from '#platform/socket-failures';

export function isTransient(error: unknown): error is NetworkError {
  if (!(error instanceof NetworkError)) return false;
  if (error instanceof TimeoutError) return error.phase !== 'total';
  // A bare `new ConnectError('refused')`, as a test double throws, stands for the ordinary kind.
  if (error.code === 'ERR_CONNECT' || error.code === 'ERR_NETWORK')
    return error.cause === undefined || isOpaqueFetchFailure(error.cause);
  // Failures that may not recur. A bad certificate, an unknown host or a proxy's refusal will be the same next time.
  const transientCode =
    /^E(?:ADDR(?:INUSE|NOTAVAIL)|AI_AGAIN|CONN(?:ABORTED|REFUSED|RESET)|(?:HOST|NET)(?:DOWN|UNREACH)|NETRESET|PIPE|TIMEDOUT)$/;
  return isTransientOnSockets(error) || transientCode.test(error.code);
}

/**
 * A browser reports every network failure as a bare TypeError, so a reset cannot be told from a bad certificate or a
 * CORS refusal. Cloudflare Workers give no code either, but mark the errors that are worth another attempt.
 */
function isOpaqueFetchFailure(cause: unknown): boolean {
  const { name, retryable } = (cause ?? {}) as { name?: unknown; retryable?: unknown };
  return name === 'TypeError' || retryable === true;
}
