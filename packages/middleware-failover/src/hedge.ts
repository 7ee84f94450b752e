import { check, type Duration, type HttpRequest, type Middleware, named } from '@handlerstack/core';
import { Budget } from './budget.js';
import { Latencies } from './latencies.js';
import { attempt, unwrap } from './outcome.js';
import { isGood, race } from './race.js';

export interface HedgeOptions {
  /**
   * How long to wait before the second attempt: a duration, or a percentile of the origin's latest 1,000 good answers,
   * such as `'p95'`. A percentile hedges nothing until there have been 20. Required.
   */
  delay: Duration | `p${number}`;
  /**
   * The most extra requests, as a share of the GETs and HEADs to an origin. 1 allows a hedge for every call. Default:
   * 0.05.
   *
   * The budget starts empty and only calls fill it, so by default the twentieth call is the first that can be hedged.
   * Calls that have ended leave at most ten hedges saved up.
   */
  budget?: number;
}

type Delay = number | { readonly percentile: number };

interface Origin {
  readonly budget: Budget;
  readonly latencies: Latencies | undefined;
}

/** The least recently called is forgotten. */
const MOST_ORIGINS = 1000;

const checkPercentile = check.is<string>(
  "a duration, or a percentile above 0 and under 100, such as 'p95'",
  (value) => /^p\d{1,2}(?:\.\d{1,6})?$/.test(value as string) && Number((value as string).slice(1)) > 0,
);

const readOptions = check.shape<{ delay: Delay; budget: number }>({
  delay: (value, name) =>
    typeof value === 'string' && /^p/i.test(value)
      ? { percentile: Number(checkPercentile(value, name).slice(1)) }
      : check.period(value, name),
  budget: check.is('a fraction from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1),
});

/**
 * Sends a GET or HEAD once more if it has no answer after `delay`. The first good answer wins, and the other attempt is
 * aborted. Every stack that is given the same middleware shares its budget.
 *
 * - A good answer is any but a 5xx, 408 or 429. If neither attempt gets one, the caller gets the later outcome. A
 *   failure before `delay` is returned at once, which leaves it to `retry`.
 * - An answer is the whole body, or the headers with `stream` or `sink`. Outside the `sink` middleware, where `unshift`
 *   puts it, a call with a `sink` is not hedged.
 * - The aborted attempt frees its connection, and is no failure for a circuit breaker. Callbacks such as `progress` and
 *   `onStats` are called for both attempts.
 * - Outside `failover({ balance: true })`, the second attempt goes to the least busy endpoint. Without `balance`, both
 *   go to the same.
 * - It cannot tell a wait for a slot or a token further in from a slow response. `budget` bounds the cost of that.
 * - In a browser the second attempt bypasses the HTTP cache, which would hold it back, unless `fetchOptions.cache` is
 *   set.
 * - It remembers the latest 1,000 origins.
 *
 * @example stack.push(retry()).push(hedge({ delay: 'p95' }));
 */
export function hedge(options: HedgeOptions): Middleware {
  const { delay, budget: share = 0.05 } = readOptions(options, 'hedge');
  if (delay === undefined)
    throw new TypeError("hedge.delay is missing: give a duration, or a percentile such as 'p95'");
  const origins = new Map<string, Origin>();

  const stateOf = (origin: string): Origin => {
    const state = origins.get(origin) ?? {
      budget: new Budget(share),
      latencies: typeof delay === 'number' ? undefined : new Latencies(delay.percentile),
    };
    origins.delete(origin);
    origins.set(origin, state);
    if (origins.size > MOST_ORIGINS) origins.delete(origins.keys().next().value as string);
    return state;
  };

  const middleware: Middleware = (next) => async (request) => {
    if (!canHedge(request)) return await next(request);
    request.throwIfAborted();
    const { budget, latencies } = stateOf(request.origin);
    const wait = typeof delay === 'number' ? delay : latencies?.value;
    const start = performance.now();

    budget.begin();
    const outcome = await (wait === undefined || wait >= request.timeLeft
      ? attempt(next, request)
      : race(next, request, Math.ceil(wait), () => budget.trySpend()));
    budget.end();
    // If the hedge won, the first attempt would have taken at least this long. Leaving it out would shrink the delay.
    if (isGood(outcome)) latencies?.record(performance.now() - start);
    return unwrap(outcome);
  };
  return named('hedge', middleware, { kind: 'hedge', credentials: 'none' });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(hedge, 'name', { value: 'hedge' });

/** A request still has its `sink` only outside the middleware of that name, where two attempts would both write to it. */
function canHedge({ method, body, options }: HttpRequest): boolean {
  return (method === 'GET' || method === 'HEAD') && body?.replayable !== false && !options.sink && !options.dryRun;
}
