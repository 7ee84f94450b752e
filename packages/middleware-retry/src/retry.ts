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
 * Nothing else limits the number of retries or checks that the method is safe to repeat. A `delay` function of your own
 * alone decides the wait. With one of our backoffs, the server's wait replaces it, and one over 60 s gives the caller
 * the outcome at once. What the other overload says of aborts, bodies and callbacks holds here too.
 *
 * With `push`, a 503 reaches the decider as `response`. With `unshift`, it comes as `error`, a `ServerError`, and
 * neither function gets a `response`.
 *
 * @example stack.push(retry((retries, request, response) => retries < 3 && response?.status === 503));
 */
export function retry(decider: RetryDecider, delay?: RetryDelay): Middleware;
/**
 * Retries transient failures up to three times, if the request is safe to repeat.
 *
 * - When the retries end, or a wait would run past `totalTimeout`, the caller gets the last response or error, with its
 *   body. `timeout` limits each attempt.
 * - A network failure is retried if `isTransient` says so. A proxy's 502, 503 or 504 to a request for a tunnel is
 *   transient, and its 4xx is not. In a browser every network failure is retried, and the request counts as sent.
 * - An abort is never retried, and it ends any wait, even for an async callback.
 * - A body that is a one-shot stream is sent only once.
 * - If a callback throws, the call fails with that error, and the connection is freed.
 * - With `push`, a retry repeats one hop of a redirect, and with `unshift` the whole call. The policy and the backoffs
 *   work in both places, since they read the response inside an error.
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
  const middleware = retryMiddleware(policyStrategy(settings, budget), (overrides) =>
    policyStrategy(mergeSettings(settings, overrides), budget),
  );
  return named('retry', middleware, {
    outside: { retry: 'their attempts multiply, so that 4 become 16' },
    state: () => ({ budgets: settings.budget ? budget.state(settings.budget) : null }),
  });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(retry, 'name', { value: 'retry' });

function retryMiddleware(strategy: RetryStrategy, withOverrides: (overrides: object) => RetryStrategy): Middleware {
  const middleware: Middleware = (next) => (request) => {
    const option = request.options.retry;
    if (option === undefined || option === true) return sendWithRetries(next, strategy, request);
    if (option === false) return next(request);
    try {
      return sendWithRetries(next, withOverrides(checkOverrides(option, 'retry')), request);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  return named('retry', middleware, {
    kind: 'retry',
    credentials: 'none',
    reads: ['retry'],
    validate: ({ retry }) =>
      retry == null || typeof retry === 'boolean' || withOverrides(checkOverrides(retry, 'retry')),
  });
}

function refuseOverrides(): never {
  throw new TypeError(
    'retry must be true or false here: the stack has retry(decider), which has no policy to override. Use retry(options)',
  );
}
