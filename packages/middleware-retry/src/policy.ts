import { BadResponseError, check, retryAfter, type TransferError } from '@handlerstack/core';
import type { Budget } from './budget.js';
import type { PolicySettings } from './policy-settings.js';
import { randomUuid } from './random-uuid.js';
import { retryDelay } from './retry-delay.js';
import { type Attempt, type Decision, type RetryStrategy, responseOf } from './strategy.js';
import { isTransient } from './transient.js';

const IDEMPOTENCY_KEY = 'idempotency-key';

/** The built-in policy: it retries transient failures of requests that are safe to repeat. */
export function policyStrategy(settings: PolicySettings, debts: Budget): RetryStrategy {
  const { idempotencyKey, methods, budget, maxRetries, shouldRetry, onRetry } = settings;
  return {
    prepare(request) {
      if (!idempotencyKey || methods.has(request.method) || request.headers.get(IDEMPOTENCY_KEY)) return request;
      return request.withHeader(IDEMPOTENCY_KEY, randomUuid());
    },
    decide(attempt) {
      const { retries, request, error } = attempt;
      if (budget && retries === 0) debts.deposit(request, budget);
      if (retries >= maxRetries) return false;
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

function isRetryable({ statuses, methods }: PolicySettings, attempt: Attempt): boolean {
  const { request, error } = attempt;
  const response = attempt.response ?? (error instanceof BadResponseError ? error.response : undefined);
  // An earlier attempt with this key is still running at the server. A later one gets its result.
  if (response?.status === 409 && request.retries > 0 && request.headers.get(IDEMPOTENCY_KEY)) return true;

  // GitHub and others refuse with a 403 that names a wait.
  const limited = response?.status === 429 || (response?.status === 403 && retryAfter(response) !== undefined);
  const mayPass = response ? statuses.has(response.status) || (limited && statuses.has(429)) : isTransient(error);
  if (!mayPass) return false;
  if (methods.has(request.method) || request.headers.get(IDEMPOTENCY_KEY)) return true;

  // From outside the redirects, what failed may be the GET after a POST that has done its work.
  const failed = (error as TransferError | undefined)?.request ?? request;
  if (failed.method !== request.method || response?.redirects.length) return false;
  return response ? limited : isTransient(error) && !error.sent;
}

const checkDecision = check.is('true, false, a duration or undefined', (value) =>
  ['boolean', 'number', 'string'].includes(typeof value),
);

function readDecision(decision: unknown): Decision {
  const name = 'What retry.shouldRetry returns';
  return typeof decision === 'boolean' ? decision : check.duration(checkDecision(decision, name), name);
}
