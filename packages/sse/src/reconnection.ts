import {
  BadResponseError,
  ConnectError,
  DecodeError,
  isTransient,
  NetworkError,
  ResponseError,
  retryAfter,
  TransferError,
} from '@handlerstack/core';

const FIRST_DELAY = 1000;
const LONGEST_BACKOFF = 30_000;

/** The breaker and the rate limit refuse a call for a while only. */
const HELD_BACK_CODES = ['ERR_CIRCUIT_OPEN', 'ERR_QUEUE_FULL'];

const isTransientStatus = (status: number): boolean => status >= 500 || status === 408 || status === 429;

/** Whether another connection may succeed. An unknown host is taken for a typing error until it has answered once. */
export function mayReconnect(error: unknown, hasOpened: boolean): boolean {
  if (!(error instanceof TransferError)) return false;
  if (error instanceof ConnectError) return isTransient(error) || (hasOpened && error.code === 'ENOTFOUND');
  if (error instanceof NetworkError) return true;
  // A proxy that gives up may end the response in the middle of its compressed body.
  if (error instanceof DecodeError) return (error.cause as { code?: unknown } | undefined)?.code === 'Z_BUF_ERROR';
  if (error instanceof ResponseError)
    return error instanceof BadResponseError && isTransientStatus(error.response.status);
  // A middleware's own error, such as OAuth2's, has the status or the cause of a request that it made.
  const { status } = error as { status?: unknown };
  if (typeof status === 'number') return isTransientStatus(status);
  return HELD_BACK_CODES.includes(error.code) || mayReconnect(error.cause, hasOpened);
}

/**
 * The milliseconds before the next connection. `retry` is the server's own figure, and `failures` counts the
 * connections in a row that were of no use. It backs off from `retry` too, or `retry: 0` would flood a server that is down.
 */
export function reconnectionDelay(retry: number | undefined, failures: number, error: unknown): number {
  const doubled = Math.max(retry ?? FIRST_DELAY, 1) * 2 ** Math.max(failures - 1, 0);
  const backoff = Math.min(doubled, LONGEST_BACKOFF) * (0.5 + Math.random() / 2);
  const asked = error instanceof ResponseError ? retryAfter(error.response) : undefined;
  return Math.min(Math.max(backoff, retry ?? 0, asked ?? 0), Number.MAX_SAFE_INTEGER);
}
