import { type HttpRequest, type HttpResponse, ResponseError } from '@handlerstack/core';

/** No retry, a retry, or a retry after so many milliseconds. */
export type Decision = boolean | number;

/** An attempt that has ended, with either a response or an error. */
export interface Attempt {
  /** The retries that came before it. */
  readonly retries: number;
  /** The wait that came before it. */
  readonly previousDelay: number | undefined;
  readonly request: HttpRequest;
  readonly response?: HttpResponse;
  readonly error?: Error;
}

/** What the two forms of `retry` differ in, in the order that the loop asks. */
export interface RetryStrategy {
  /** Changes the request, once for all of its attempts. */
  prepare?(request: HttpRequest): HttpRequest;
  decide(attempt: Attempt): Decision | Promise<Decision>;
  /** The milliseconds to wait; Infinity to give up. */
  delay(attempt: Attempt, decision: true | number): Promise<number>;
  /** Runs when nothing else prevents the retry. False cancels it. */
  beforeRetry?(attempt: Attempt, delay: number): Promise<boolean>;
}

/** The response of an attempt, also where `httpErrors` has put it inside an error. */
export function responseOf({ response, error }: Attempt): HttpResponse | undefined {
  return response ?? (error instanceof ResponseError ? error.response : undefined);
}

/** Notes in the call's timeline why a failure is not retried. */
export function giveUp(
  { request }: Attempt,
  reason: 'attempts' | 'budget' | 'deadline' | 'maxRetryAfter' | 'unsafe',
  delay?: number,
): undefined {
  request.call.record('giveUp', { reason, delay });
}
