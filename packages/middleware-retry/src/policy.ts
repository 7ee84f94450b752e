import {
  BadResponseError,
  check,
  type HttpResponse,
  isSafeToResend,
  isTransient,
  retryAfter,
} from '@handlerstack/core';
import type { Budget } from './budget.js';
import type { PolicySettings } from './policy-settings.js';
import { randomUuid } from './random-uuid.js';
import { retryDelay } from './retry-delay.js';
import { type Attempt, type Decision, giveUp, type RetryStrategy, responseOf } from './strategy.js';

const IDEMPOTENCY_KEY = 'idempotency-key';

/** The built-in policy: it retries transient failures of requests that are safe to repeat. */
export function policyStrategy(settings: PolicySettings, debts: Budget): RetryStrategy {
  const { idempotencyKey, methods, budget, maxRetries, shouldRetry, onRetry } = settings;
  return {
    prepare(request) {
      // The body is left out of the question: one that is sent only once gets a key too.
      if (!idempotencyKey || isSafeToResend(request.with({ body: null }), undefined, methods)) return request;
      return request.withHeader(IDEMPOTENCY_KEY, randomUuid());
    },
    decide(attempt) {
      const { retries, request, error } = attempt;
      if (budget && retries === 0) debts.deposit(request, budget);
      if (retries >= maxRetries) {
        if (mayPass(settings, attempt)) giveUp(attempt, 'attempts');
        return false;
      }
      if (!shouldRetry) return isRetryable(settings, attempt);
      return Promise.resolve(shouldRetry({ retries, request, response: responseOf(attempt), error })).then(
        (decision) => (decision == null ? isRetryable(settings, attempt) : readDecision(decision)),
      );
    },
    delay: (attempt, decision) => retryDelay(settings, attempt, decision),
    async beforeRetry(attempt, delay) {
      const { retries, request, error } = attempt;
      if (budget && !debts.tryWithdraw(request, budget, delay)) return false;
      await onRetry?.({ retries: retries + 1, request, response: responseOf(attempt), error, delay });
      return true;
    },
  };
}

function isRetryable(settings: PolicySettings, attempt: Attempt): boolean {
  if (!mayPass(settings, attempt)) return false;
  const response = statusResponseOf(attempt);
  // A server that limits a request has not carried it out, unless what it limits is the GET after a redirect.
  const wasNotCarriedOut = response !== undefined && isLimited(response) && response.redirects.length === 0;
  if (wasNotCarriedOut || isSafeToResend(attempt.request, attempt.error, settings.methods)) return true;
  giveUp(attempt, 'unsafe');
  return false;
}

/** Whether another attempt could do better. */
function mayPass({ statuses }: PolicySettings, attempt: Attempt): boolean {
  const { request, error } = attempt;
  const response = statusResponseOf(attempt);
  // Core's `isTransient` lists the codes, such as ECONNRESET.
  if (!response) return isTransient(error);
  // An earlier attempt with this key is still running at the server. A later one gets its result.
  if (response.status === 409 && request.retries > 0 && request.headers.get(IDEMPOTENCY_KEY)) return true;
  return statuses.has(response.status) || (isLimited(response) && statuses.has(429));
}

/** The response, unless it is only part of an error about its body. */
function statusResponseOf({ response, error }: Attempt): HttpResponse | undefined {
  return response ?? (error instanceof BadResponseError ? error.response : undefined);
}

/** GitHub and others answer with a 403 that names a wait. */
function isLimited(response: HttpResponse): boolean {
  return response.status === 429 || (response.status === 403 && retryAfter(response) !== undefined);
}

const checkDecision = check.is('true, false, a duration or undefined', (value) =>
  ['boolean', 'number', 'string'].includes(typeof value),
);

function readDecision(decision: unknown): Decision {
  const name = 'What retry.shouldRetry returns';
  return typeof decision === 'boolean' ? decision : check.duration(checkDecision(decision, name), name);
}
