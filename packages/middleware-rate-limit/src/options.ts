import { check, type Duration, type HttpRequest } from '@handlerstack/core';
import type { RateLimitStore } from './store.js';

export interface RateLimitOptions {
  /**
   * The number of requests in each `per`, evenly spaced. Without it, or with `Infinity`, only `concurrency` and the
   * server's pauses apply. One of `limit` and `concurrency` is required.
   *
   * Requests go `per / limit` apart, in the order in which they came. Timers fire late, so the limiter catches up on
   * delays of up to 10 ms; otherwise it could not reach a high limit.
   */
  limit?: number;
  /** The period that `limit` applies to. Default: 1 s. */
  per?: Duration;
  /**
   * How many requests may go at once after a quiet time. Each `per / limit` that passes unused earns one back, except
   * in a pause. Default: 1.
   *
   * With `{ limit: 25, per: '1m', burst: 5 }`, five calls go at once and the sixth waits 2.4 s. One `per` can hold
   * `limit + burst - 1` requests, so if the server counts in strict windows, keep that sum within its quota.
   */
  burst?: number;
  /**
   * The most requests of a key in flight in this process. A streamed response counts until it ends or is discarded.
   * Default: no limit.
   *
   * `'auto'` finds the limit from the server's answers, and works best when calls have a `totalTimeout`. It sets no
   * limit until latency doubles while requests pile up, or answers near their deadline, or over 30% time out, or the
   * share of 429s and 503s leaps. It then cuts the limit until that stops, and raises it while calls wait. If cuts do
   * not help, load was not the cause, and it lifts the limit. `stateOf` shows the current one.
   *
   * While `'auto'` has set a limit, the newest call with a deadline goes first, and calls with none get every other
   * turn. With `'auto'`, a stream counts only until its headers, and a 429 that names no time pauses nothing, unless
   * there is also a `limit`.
   */
  concurrency?: number | 'auto';
  /** Requests with the same key share a quota. Default: the URL's origin. */
  key?: string | ((request: HttpRequest) => string);
  /**
   * The most requests of a key that may wait; the next throws `QueueFullError`. With a store it must be at least 1. It
   * also bounds how many queued requests are still sent after a circuit further out opens. Default: no limit.
   */
  maxQueue?: number;
  /** The longest pause that a server can ask for. Default: 1 h. */
  maxPause?: Duration;
  /**
   * Shares the quota and the pauses between processes. Default: this process alone.
   *
   * `concurrency` and `maxQueue` are not shared. Give every process the same `limit`, `per` and `burst`. Each reserves
   * one slot of a key at a time, so busy processes get equal shares, and one that is killed wastes one slot. That takes
   * a round trip: with the store 2 ms away, a process sends at most 500 requests a second for a key.
   *
   * A call reserves a slot only if it lies within four fifths of the time that `totalTimeout` leaves, so under overload
   * the quota goes to calls that can still finish. A slot whose calls are all aborted is given back. A process that has
   * its slot may still send that one request in the first 50 ms of a pause that another was told of.
   */
  store?: RateLimitStore;
  /**
   * How long to wait for the store before pacing locally. Default: 500 ms.
   *
   * A call with a `totalTimeout` waits for half of its time left, though at least 20 ms, and is then paced locally, as
   * are the calls queued with it. If the store still answers within `storeTimeout`, there is no outage, but the shared
   * limit can be exceeded, so the process gets one warning with the code `HANDLERSTACK_STORE_SLOW`.
   */
  storeTimeout?: Duration;
  /**
   * Called once when the store starts to fail or exceeds `storeTimeout`. Default: a warning.
   *
   * Calls go on, at `limit` divided by the number of limiters that this one last saw using the key. One that has seen
   * none, such as a process started during the outage, takes the whole `limit`. While requests flow, it tries the store
   * in the background. If one shard of a cluster hangs, keys on the others go on sharing.
   */
  onStoreError?: (error: unknown) => void;
  /** Called when every key that failed in the store works again. Default: none. */
  onStoreRecovery?: () => void;
}

type Optional = 'key' | 'store' | 'onStoreError' | 'onStoreRecovery';

export type Settings = Pick<RateLimitOptions, Optional> &
  Record<Exclude<keyof RateLimitOptions, Optional | 'concurrency'>, number> & { concurrency: number | 'auto' };

const checkLimit = check.is<number>('a number above 0', (value) => typeof value === 'number' && value > 0);

/** A wrong value is not shown: the likeliest is Redis's URL, with its password. */
function checkStore(value: unknown, name: string): unknown {
  const store = value as Partial<RateLimitStore>;
  if (typeof store.reserve === 'function' && typeof store.pause === 'function') return store;
  throw new TypeError(`${name} must be a store with reserve() and pause(), such as redisStore(redis)`);
}

const checkOptions = check.shape<Settings>({
  limit: checkLimit,
  per: check.period,
  burst: check.is('a whole number, 1 or more', (value) => Number.isSafeInteger(value) && (value as number) >= 1),
  concurrency: check.is(
    "a whole number, 1 or more, or 'auto'",
    (value) => value === 'auto' || value === Infinity || (Number.isInteger(value) && (value as number) >= 1),
  ),
  key: check.is(
    'a string that is not empty, or a function',
    (value) => typeof value === 'function' || (typeof value === 'string' && value !== ''),
  ),
  maxQueue: check.count(0),
  maxPause: check.period,
  store: checkStore,
  storeTimeout: check.period,
  onStoreError: check.callback,
  onStoreRecovery: check.callback,
});

export function readSettings(options: RateLimitOptions): Settings {
  const given = checkOptions(options, 'rateLimit');
  const idle = (['storeTimeout', 'onStoreError', 'onStoreRecovery'] as const).find(
    (name) => !given.store && given[name],
  );
  if (idle) throw new TypeError(`rateLimit.${idle} is set without a store`);
  const unpaced = (['per', 'burst'] as const).find((name) => given.concurrency && !given.limit && given[name]);
  if (unpaced) throw new TypeError(`rateLimit.${unpaced} is set without a limit`);
  if (given.store && given.maxQueue === 0)
    throw new TypeError(
      "rateLimit.maxQueue must be 1 or more with a store, since each request waits for the store's answer",
    );
  const unlimited = Number.POSITIVE_INFINITY;
  const defaults = {
    per: 1000,
    burst: 1,
    concurrency: unlimited,
    maxQueue: unlimited,
    maxPause: 3_600_000,
    storeTimeout: 500,
  };
  return {
    ...defaults,
    ...given,
    limit: checkLimit(given.limit ?? (given.concurrency && unlimited), 'rateLimit.limit'),
  };
}
