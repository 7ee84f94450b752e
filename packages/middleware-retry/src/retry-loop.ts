import {
  abortable,
  type Handler,
  type HttpRequest,
  type HttpResponse,
  ResponseError,
  retryAfter,
  sleep,
} from '@handlerstack/core';
import { type Attempt, type Decision, giveUp, type RetryStrategy, responseOf } from './strategy.js';

/** Sends a request until the strategy, the signal, its body or its deadline rules out another attempt. */
export async function sendWithRetries(
  next: Handler,
  strategy: RetryStrategy,
  given: HttpRequest,
): Promise<HttpResponse> {
  let request = strategy.prepare?.(given) ?? given;
  let attempt: Attempt;
  let delay: number | undefined;

  for (let retries = 0; ; retries++) {
    try {
      attempt = { retries, previousDelay: delay, request, response: await next(request) };
    } catch (error) {
      attempt = { retries, previousDelay: delay, request, error: error as Error };
    }
    if (request.aborted) break;

    const response = responseOf(attempt);
    try {
      const pending = strategy.decide(attempt);
      // Most calls end here, without waiting on another promise.
      if (pending === false) break;
      delay = await delayBeforeRetry(strategy, attempt, await abortable(pending, request));
      if (delay === undefined) break;
    } catch (error) {
      // An abort, or a user's function that threw. Nobody will get this response, so free its connection.
      await response?.discard();
      throw error;
    }

    await response?.discard();
    const isAsked = response !== undefined && retryAfter(response) === delay;
    const endBackoff = request.call.begin('backoff', { delay, reason: isAsked ? 'Retry-After' : undefined });
    await sleep(delay, request).finally(endBackoff);
    request = request.with({ retries: retriesSoFar(attempt) + 1 });
  }
  return outcomeOf(attempt);
}

/** Undefined if there is to be no retry. */
async function delayBeforeRetry(
  strategy: RetryStrategy,
  attempt: Attempt,
  decision: Decision,
): Promise<number | undefined> {
  const { request } = attempt;
  if (decision === false) return undefined;
  if (request.body?.replayable === false) return giveUp(attempt, 'unsafe');
  const delay = await abortable(strategy.delay(attempt, decision), request);
  if (delay === Infinity) return giveUp(attempt, 'maxRetryAfter');
  if (delay >= request.timeLeft) return giveUp(attempt, 'deadline', Math.round(delay));
  if (strategy.beforeRetry && !(await abortable(strategy.beforeRetry(attempt, delay), request)))
    return giveUp(attempt, 'budget');
  return delay;
}

/** Another retry layer further in may have counted some of its own. */
function retriesSoFar(attempt: Attempt): number {
  const inner = responseOf(attempt) ?? (attempt.error as { request?: HttpRequest } | undefined)?.request;
  return Math.max(attempt.request.retries, inner?.retries || 0);
}

/** Returns the response or throws the error, with the count of retries: one that a middleware made lacks it. */
function outcomeOf({ request: { retries }, response, error }: Attempt): HttpResponse {
  if (response) return response.retries < retries ? response.with({ retries }) : response;
  if (error instanceof ResponseError && error.response.retries < retries) {
    Reflect.set(error, 'response', error.response.with({ retries }));
  }
  throw error;
}
