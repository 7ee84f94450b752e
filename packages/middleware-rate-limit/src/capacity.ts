import { AnswerTimes, type HttpRequest, type HttpResponse, ResponseError, TimeoutError } from '@handlerstack/core';
import { AdaptiveLimit } from './adaptive-limit.js';
import type { Outcome } from './round.js';

/** Takes how an attempt ended, and whether other calls are waiting then. */
export type Report = (response: HttpResponse | undefined, error: unknown, hasWaiters: boolean) => void;

/** What a key's attempts have shown: how long an answer takes, and for `'auto'` how many may be in flight. */
export class Capacity {
  readonly #times = new AnswerTimes();
  readonly #concurrency: number | AdaptiveLimit;

  constructor(concurrency: number | 'auto') {
    this.#concurrency = concurrency === 'auto' ? new AdaptiveLimit() : concurrency;
  }

  /** Whether `'auto'` has found the server overloaded, and has set a limit. */
  get isOverloaded(): boolean {
    return typeof this.#concurrency !== 'number' && this.#concurrency.limit < Infinity;
  }

  get concurrency(): number {
    return typeof this.#concurrency === 'number' ? this.#concurrency : this.#concurrency.limit;
  }

  canFinish(request: HttpRequest): boolean {
    return this.#times.canFinish(request.timeLeft);
  }

  /** Notes that an attempt goes out. */
  begin(request: HttpRequest): Report {
    const start = performance.now();
    const adapt = typeof this.#concurrency === 'number' ? undefined : this.#concurrency.begin();
    const allowed = adapt ? Math.min(request.timeLeft, request.options.timeout || Infinity) : Infinity;
    return (response, error, hasWaiters) => {
      const latency = performance.now() - start;
      const kind = kindOf(error instanceof ResponseError ? error.response : response, error);
      if (kind === 'answer') this.#times.answered(latency);
      if (kind === 'timeout') this.#times.timedOut(latency);
      adapt?.({ kind, latency, allowed }, hasWaiters);
    };
  }
}

/** A caller's abort says nothing of the server, and a refused connection nothing of its load. */
function kindOf(response: HttpResponse | undefined, error: unknown): Outcome['kind'] {
  if (response) return response.status === 429 || response.status === 503 ? 'busy' : 'answer';
  return error instanceof TimeoutError ? 'timeout' : 'unknown';
}
