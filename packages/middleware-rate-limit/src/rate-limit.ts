// Why no library: rate-limiter-flexible 11.6.2 counts in fixed windows, which lets a window's whole quota go at once.
// Its `execEvenly` uses timers that cannot be cancelled, and a request in its queue cannot be aborted.
import {
  check,
  type HttpRequest,
  type HttpResponse,
  type Middleware,
  named,
  quotaReset,
  ResponseError,
  retryAfter,
  TimeoutError,
} from '@handlerstack/core';
import type { Lane, Leave } from './lane.js';
import { Lanes } from './lanes.js';
import { type RateLimitOptions, readSettings } from './options.js';
import { QueueFullError } from './queue-full-error.js';

const INSIDE = {
  retry: 'retries take no slot, so more requests go out than the limit allows',
  hedge: 'a second attempt takes no slot, so more requests go out than the limit allows',
};

/**
 * Spaces requests evenly or bounds those in flight, and pauses them all when the server says that the quota is spent.
 * Every stack that is given the same limiter shares its quota.
 *
 * | Response | Every request of that key waits |
 * | --- | --- |
 * | 429 | As long as `retryAfter` says. If it names no time, 1 s or `per`, whichever is shorter |
 * | 403 with `Retry-After` | As long as that says |
 * | Any other with no quota remaining | As long as `Retry-After` says, or else until the quota's reset |
 *
 * The response itself goes on to the caller, or to `retry`. A `dryRun` passes untouched.
 *
 * The queue passes over a call that has less time left than recent answers took, and that call times out with `sent`
 * false. A call that finds the queue empty is always sent.
 *
 * It remembers 10,000 keys, or up to twice as many as have requests waiting or in flight. It forgets the least recently
 * used first, a paused one last, and never one in use. Outside Workers, it keeps no timer unless a request is waiting
 * or the store has yet to answer.
 *
 * In Cloudflare Workers, make it once at the top of the module. Each isolate has its own, so a quota for all of them
 * needs a `store` that any request can call, such as one over `fetch`. A call that the Worker cancels loses its place
 * in the queue and its share of `concurrency` after about 2 s, and an aborted one at once. A pause that the store has
 * not received by the end of the request may stay local. With a compatibility date before 2024-10-14, one request
 * cannot wake another, so each queued call can take up to 100 ms longer.
 *
 * @example stack.push(retry()).push(rateLimit({ limit: 10, per: '1s' })); // inside retry, so each attempt takes a slot
 * @example stack.push(retry()).push(rateLimit({ concurrency: 'auto' }));
 */
export function rateLimit(options: RateLimitOptions): Middleware {
  const settings = readSettings(options);
  const { key = (request: HttpRequest) => request.origin, maxQueue, maxPause, limit, per, concurrency } = settings;
  const hasRate = Number.isFinite(limit);
  const isAdaptive = concurrency === 'auto';
  // A 429 that names no time still means "slower". With no rate to keep to, `'auto'` sees to that.
  const shortPause = isAdaptive && !hasRate ? 0 : Math.min(per, 1000);
  const lanes = new Lanes(settings);

  const obey = (lane: Lane, response: HttpResponse): void => {
    const asked = pauseAskedBy(response) ?? (response.status === 429 ? shortPause : 0);
    if (asked) lane.pacer.pause(Math.min(asked, maxPause));
  };

  const middleware: Middleware = (next) => async (request) => {
    if (request.options.dryRun) return await next(request);
    const lane = lanes.get(
      typeof key === 'string' ? key : check.text(key(request), "What rateLimit's key returns"),
      request,
    );
    request.throwIfAborted();
    if (lane.isFull(maxQueue)) throw new QueueFullError(request, maxQueue);
    const entry = lane.enter(request);
    const leave = typeof entry === 'function' ? entry : await waitInQueue(entry, lane, request);

    const report = lane.capacity.begin(request);
    let response: HttpResponse | undefined;
    try {
      response = await next(request);
      report(response, undefined, lane.queued > 0);
      obey(lane, response);
      return response;
    } catch (error) {
      report(undefined, error, lane.queued > 0);
      if (error instanceof ResponseError) obey(lane, error.response);
      throw error;
    } finally {
      // How long a stream stays open says nothing of the server's load.
      if (response?.streamed && !isAdaptive) response.finished().then(leave);
      else leave();
    }
  };
  return named('rateLimit', middleware, {
    kind: 'rateLimit',
    credentials: 'none',
    inside: hasRate || isAdaptive ? INSIDE : undefined,
    state: () => ({ queues: lanes.state() }),
  });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(rateLimit, 'name', { value: 'rateLimit' });

async function waitInQueue(entry: Promise<Leave>, lane: Lane, request: HttpRequest): Promise<Leave> {
  const reason = lane.pacer.paused ? 'pause' : lane.inFlight >= lane.capacity.concurrency ? 'concurrency' : 'rate';
  const end = request.call.begin('queue', { reason });
  try {
    return await entry;
  } catch (error) {
    throw unsent(error, request);
  } finally {
    end();
  }
}

/** `Retry-After` comes before a quota's reset. Alone on another status, such as 202 or 503, it is about one request. */
function pauseAskedBy(response: HttpResponse): number | undefined {
  if (response.status === 429 || response.status === 403) return retryAfter(response);
  const reset = quotaReset(response);
  return reset === undefined ? undefined : (retryAfter(response) ?? reset);
}

/** Tells the layers outside that `totalTimeout` ran out in the queue, so that a breaker does not blame the server. */
function unsent(reason: unknown, request: HttpRequest): unknown {
  if (!(reason instanceof TimeoutError && reason.phase === 'total')) return reason;
  return new TimeoutError(`${reason.message}, while it waited for the rate limit`, {
    request,
    phase: 'total',
    sent: false,
  });
}
