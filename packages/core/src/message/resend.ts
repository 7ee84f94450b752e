import { NetworkError } from '../errors/network-errors.js';
import { ResponseError } from '../errors/response-errors.js';
import { TransferError } from '../errors/transfer-error.js';
import type { HttpRequest } from './request.js';

/** Sending one of these twice has the effect of sending it once (RFC 9110 §9.2.2). */
export const IDEMPOTENT_METHODS: readonly string[] = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE', 'QUERY'];

/**
 * Whether a request that failed can be sent again without doing its work twice: its method is idempotent, it has an
 * `Idempotency-Key`, or `error` shows that it never left. `methods` replaces the idempotent methods.
 *
 * It is false for a body that is a one-shot stream. This and `isTransient` are the rules that `retry` goes by.
 *
 * @example if (isTransient(error) && isSafeToResend(request, error)) return next(request);
 */
export function isSafeToResend(
  request: HttpRequest,
  error?: unknown,
  methods: readonly string[] = IDEMPOTENT_METHODS,
): boolean {
  if (request.body?.replayable === false) return false;
  if (methods.includes(request.method) || request.headers.get('idempotency-key')) return true;
  if (!(error instanceof TransferError) || error instanceof ResponseError) return false;
  // From outside the redirects, what failed may be the GET after a POST that has done its work.
  if (error.request && error.request.method !== request.method) return false;
  return error instanceof NetworkError ? !error.sent : NEVER_SENT.includes(error.code);
}

/** The breaker and the limiter fail a request before it leaves. */
const NEVER_SENT = ['ERR_CIRCUIT_OPEN', 'ERR_QUEUE_FULL'];
