import { TimeoutError } from '../../errors/network-errors.js';
import type { HttpRequest } from '../request.js';

/** A server that had this share of the time could have been expected to answer. */
const FAIR_SHARE = 0.9;

/**
 * Whether an error is a timeout for which our own waits are to blame, and not the server: for a slot, a connection or
 * a token. `since` is when the request was passed on, by `performance.now()`.
 *
 * @example if (!isOwnDelay(error, request, start)) failures++;
 */
export function isOwnDelay(error: unknown, request: HttpRequest, since: number): boolean {
  if (!(error instanceof TimeoutError) || error.phase === 'connect' || error.phase === 'read') return false;
  const now = performance.now();
  const waited = request.call.timeline.entries
    .filter(({ type, start }) => (type === 'queue' || type === 'token') && start >= since)
    .reduce((sum, { start, end = now }) => sum + end - start, 0);
  return waited > (now - since) * (1 - FAIR_SHARE);
}
