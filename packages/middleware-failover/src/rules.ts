import {
  type HttpRequest,
  isOwnDelay,
  isSafeToResend,
  NetworkError,
  TimeoutError,
  TransferError,
} from '@handlerstack/core';
import type { Balancer } from './balancer.js';
import type { Endpoint } from './endpoint.js';
import type { Verdict } from './health.js';
import type { Outcome } from './outcome.js';

export interface Service {
  readonly endpoints: readonly Endpoint[];
  readonly origins: readonly string[];
  /** Those that count as an endpoint's failure. */
  readonly statuses: readonly number[];
  readonly balancer: Balancer;
}

/** What an attempt that began at `start` says of its endpoint. */
export function verdictOn(
  request: HttpRequest,
  outcome: Outcome,
  { origins, statuses }: Service,
  start: number,
): Verdict {
  const { response, error } = outcome;
  if (isOwnDelay(error, request, start)) return 'unknown';
  if (outcome.threw && request.aborted) return error instanceof TimeoutError ? 'overdue' : 'unknown';
  if (response && !statuses.includes(response.status)) return 'success';
  if (!response && !isUnreachable(error)) return 'unknown';
  // Middleware further in may have called another server, for a token or after a redirect.
  return origins.includes(lastRequest(request, outcome).url.origin) ? 'failure' : 'unknown';
}

/** Whether a failed request is safe to repeat at another endpoint. */
export function canResend(request: HttpRequest, outcome: Outcome): boolean {
  // If a retry further in failed unsent, its first attempt may still have reached the server.
  const wasRetried = lastRequest(request, outcome).retries > request.retries;
  return isSafeToResend(request, wasRetried ? undefined : outcome.error);
}

/** The request that failed, as middleware further in left it. */
export function lastRequest(request: HttpRequest, { response, error }: Outcome): HttpRequest {
  return response?.request ?? (error instanceof TransferError ? error.request : undefined) ?? request;
}

/** A refusal by `denyPrivateNetwork` is the caller's own rule, and no fault of the endpoint. */
function isUnreachable(error: unknown): boolean {
  if (error instanceof NetworkError) return error.code !== 'ERR_PRIVATE_NETWORK';
  return error instanceof TransferError && error.code === 'ERR_CIRCUIT_OPEN';
}
