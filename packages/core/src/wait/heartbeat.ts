import { keepName } from '../errors/keep-name.js';
import type { Timer } from '../platform/types.js';
import { isWorkers } from '../platform/workers.js';
import { abortable } from './on-abort.js';

const INTERVAL = 100;

/** Long enough that a busy event loop is not taken for a request that has ended. */
const LONGEST_SILENCE = 2000;

interface WorkerScope {
  Cloudflare?: { compatibilityFlags?: Record<string, boolean | undefined> };
}

/**
 * Stands for one call in state that a Worker's incoming requests share, such as a queue or a lock.
 *
 * When an incoming request ends, Cloudflare Workers drop its timers and its I/O and run no `finally`. They also end a
 * request that has nothing to wait for but another's promise. A heartbeat is a timer of the calling request: it keeps
 * that request running while it waits, and its silence tells the others that the request is gone.
 *
 * Where `Heartbeat.needed` is true, a call that holds or awaits something shared makes a `new Heartbeat()`, since one
 * incoming request cannot use another's timers or signals.
 *
 * @example if (!holder?.alive) holder = new Heartbeat(); // takes the lock; holder.stop() frees it
 */
export class Heartbeat {
  static {
    keepName(Heartbeat, 'Heartbeat');
  }

  /** Whether this runtime cancels a request's pending work. Elsewhere, plain promises and `finally` are enough. */
  static get needed(): boolean {
    return isWorkers();
  }

  #lastBeat = performance.now();
  #resume: (() => void) | undefined;
  readonly #timer: Timer = setInterval(() => {
    this.#lastBeat = performance.now();
    this.#resume?.();
  }, INTERVAL);

  /** False after `stop()`, and from 2 s after its request has ended. Any request may read it. */
  get alive(): boolean {
    return performance.now() - this.#lastBeat < LONGEST_SILENCE;
  }

  /**
   * Called by its own request: waits for `wake()` or the next beat, 100 ms at most. Check the shared state again
   * afterwards.
   */
  wait(signal?: AbortSignal): Promise<void> {
    const resumed = new Promise<void>((resolve) => {
      this.#resume = resolve;
    });
    return abortable(resumed, signal);
  }

  /** Any request may call this to end the current `wait()` early. */
  wake(): void {
    // Without this flag the waiter would go on as part of the waker's request, so it is left to its next beat.
    const flags = (globalThis as WorkerScope).Cloudflare?.compatibilityFlags;
    if (!Heartbeat.needed || flags?.handle_cross_request_promise_resolution) this.#resume?.();
  }

  /** Clears its timer. Its own request must call this before it ends, in a `finally`. */
  stop(): void {
    clearInterval(this.#timer);
    this.#lastBeat = Number.NEGATIVE_INFINITY;
  }
}
