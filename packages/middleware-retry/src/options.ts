import type { Duration, HttpRequest, HttpResponse } from '@handlerstack/core';
import type { BackoffOptions } from './backoff.js';

/** Whether to try again. It is asked after every attempt, with a response or an error; `retries` counts from 0. */
export type RetryDecider = (
  retries: number,
  request: HttpRequest,
  response?: HttpResponse,
  error?: Error,
) => boolean | undefined | PromiseLike<boolean | undefined>;

/** The milliseconds to wait before a retry; `retries` counts from 1. */
export type RetryDelay = (
  retries: number,
  response: HttpResponse | undefined,
  request: HttpRequest,
) => Duration | PromiseLike<Duration>;

/** An attempt that has ended. */
export interface RetryContext {
  /** For `shouldRetry`, the retries made so far. For `onRetry`, the number of the coming one, from 1. */
  readonly retries: number;
  readonly request: HttpRequest;
  /** The response, or the one inside `error`. */
  readonly response: HttpResponse | undefined;
  readonly error: Error | undefined;
}

export interface RetryBudgetOptions {
  /** The retries that each call to an origin earns. Default: 0.1. */
  ratio?: number;
  /** The retries that an origin starts with, and the most that it can save up. Default: 10. */
  reserve?: number;
  /** An origin that gets no calls for this long has its full reserve again. Default: 10 s. */
  idle?: Duration;
}

type Advice = boolean | Duration | undefined;

/** The options of the built-in retry policy. */
export interface RetryOptions {
  /** Retries after the first attempt. Default: 3. */
  maxRetries?: number;
  /** The statuses to retry. Default: 408, 429, 500, 502, 503 and 504. A 403 that asks for a wait counts as a 429. */
  statuses?: readonly number[];
  /** The methods that are safe to repeat. Default: GET, HEAD, OPTIONS, TRACE, PUT, DELETE and QUERY. */
  methods?: readonly string[];
  /**
   * Give a request of any other method an `Idempotency-Key` if it has none, the same on every attempt. Default: off.
   *
   * A 409 to a retry that has such a key is retried whatever `statuses` says, since it means that an earlier attempt is
   * still running.
   */
  idempotencyKey?: boolean;
  /**
   * A fixed wait, a backoff such as `linearBackoff()`, the options of an exponential one, or a function. Default:
   * `exponentialBackoff()`.
   *
   * A wait that the server asks for replaces a fixed wait or a backoff. With a function, the longer of the two counts.
   */
  delay?: Duration | BackoffOptions | RetryDelay;
  /**
   * If the server asks for a longer wait than this, there is no retry and the caller gets the outcome. Default: 60 s.
   */
  maxRetryAfter?: Duration;
  /**
   * Called after each attempt, even a successful one, while retries are left. Return true, false, a wait, or undefined
   * to leave it to the policy. Default: none.
   *
   * It overrides `statuses`, `methods` and the rules for network failures, but not `maxRetries` or the budget. It
   * cannot shorten a wait that the server asks for.
   */
  shouldRetry?: (context: RetryContext) => Advice | PromiseLike<Advice>;
  /** Called, and awaited, before each wait. Default: none. */
  onRetry?: (context: RetryContext & { readonly delay: number }) => unknown;
  /**
   * Limit retries to a share of each origin's traffic. Default: off.
   *
   * In an outage, n calls then make at most 1.1 n + 10 attempts by default. A budget belongs to one `retry()`,
   * whichever clients share it. It tracks up to 10,000 origins, and forgets one once its reserve is full.
   */
  budget?: boolean | RetryBudgetOptions;
}

declare module '@handlerstack/core' {
  interface RequestOptions {
    /**
     * For the `retry()` middleware, which must be in the stack: `false` turns it off, `true` back on, and a record
     * overrides the keys of its policy that it names. With a decider, a record is a `TypeError`.
     */
    retry?: boolean | RetryOptions | null;
  }
}
