import { check, type Middleware, named } from '@handlerstack/core';
import { Budget } from './budget.js';
import { deciderStrategy } from './decider.js';
import type { RetryDecider, RetryDelay, RetryOptions } from './options.js';
import { policyStrategy } from './policy.js';
import { DEFAULTS, mergeSettings } from './policy-settings.js';
import { sendWithRetries } from './retry-loop.js';
import type { RetryStrategy } from './strategy.js';

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;
const checkFirst = check.is('a decider function or a record of options', isObject);
const checkOverrides = check.is<object>('true, false or a record such as { maxRetries: 5 }', isObject);

/**
 * Retries whenever `decider` says so, as Guzzle does. Without `delay` it backs off exponentially, and obeys the
 * server's `Retry-After`.
 *
 * @example stack.push(retry((retries, request, response) => retries < 3 && response?.status === 503));
 */
export function retry(decider: RetryDecider, delay?: RetryDelay): Middleware;
/**
 * Retries transient failures up to three times, if the request is safe to repeat.
 *
 * @example stack.push(retry({ maxRetries: 5, budget: true }));
 */
export function retry(options?: RetryOptions): Middleware;
export function retry(first: RetryDecider | RetryOptions = {}, delay?: RetryDelay): Middleware {
  if (typeof first === 'function')
    return retryMiddleware(deciderStrategy(first, delay ?? DEFAULTS.delay), refuseOverrides);
  checkFirst(first, "retry's first argument");
  if (delay != null) throw new TypeError('retry(options) takes no second argument; use retry({ delay })');
  const settings = mergeSettings(DEFAULTS, first);
  const budget = new Budget();
  return retryMiddleware(policyStrategy(settings, budget), (overrides) =>
    policyStrategy(mergeSettings(settings, overrides), budget),
  );
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(retry, 'name', { value: 'retry' });

function retryMiddleware(strategy: RetryStrategy, withOverrides: (overrides: object) => RetryStrategy): Middleware {
  return named('retry', (next) => (request) => {
    const option = request.options.retry;
    if (option === undefined || option === true) return sendWithRetries(next, strategy, request);
    if (option === false) return next(request);
    try {
      return sendWithRetries(next, withOverrides(checkOverrides(option, 'retry')), request);
    } catch (error) {
      return Promise.reject(error);
    }
  });
}

function refuseOverrides(): never {
  throw new TypeError(
    'retry must be true or false here: the stack has retry(decider), which has no policy to override. Use retry(options)',
  );
}
