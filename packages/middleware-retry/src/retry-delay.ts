import { check, retryAfter } from '@handlerstack/core';
import { scheduleOf } from './backoff.js';
import type { PolicySettings } from './policy-settings.js';
import { type Attempt, responseOf } from './strategy.js';

/**
 * The milliseconds until a retry; Infinity if `Retry-After` asks for more than `maxRetryAfter`. `Retry-After`
 * replaces one of our backoffs, and is the least that a user's own function or decision can give.
 */
export async function retryDelay(
  { delay, maxRetryAfter }: Pick<PolicySettings, 'delay' | 'maxRetryAfter'>,
  attempt: Attempt,
  decision: true | number,
): Promise<number> {
  const response = responseOf(attempt);
  const serverDelay = response && retryAfter(response);
  if (serverDelay !== undefined && serverDelay > maxRetryAfter) return Infinity;
  if (decision !== true) return Math.max(serverDelay ?? 0, decision);

  const schedule = scheduleOf(delay);
  if (schedule) return serverDelay ?? schedule(attempt.retries + 1, attempt.previousDelay);
  const userDelay = await delay(attempt.retries + 1, response, attempt.request);
  return Math.max(serverDelay ?? 0, check.duration(userDelay, 'What retry.delay returns'));
}
