import { unref } from '#platform/runtime';
import type { Timer } from '../platform/types.js';
import { LONGEST_TIMER } from './duration.js';

/** `setTimeout` for a time limit. 0, or more than `setTimeout` allows, means no limit. */
export function startLimit(ms: number | undefined, expire: () => void): Timer | undefined {
  return ms && ms <= LONGEST_TIMER ? setTimeout(expire, ms) : undefined;
}

/** A time limit that can start again from the latest progress. */
export class TimeLimit {
  #timer: Timer | undefined;
  #holdsProcess = true;
  readonly #ms: number;
  readonly #expire: () => void;
  readonly #movedAt: (() => number) | undefined;
  #seen: number | undefined;

  /** `movedAt` tells when a body last moved, by `performance.now()`. It is asked only when the time is up. */
  constructor(ms: number, expire: () => void, movedAt?: () => number, first = ms) {
    this.#ms = ms;
    this.#expire = expire;
    this.#movedAt = movedAt;
    this.#start(first);
  }

  #start(wait: number): void {
    this.#timer = startLimit(Math.max(1, wait), this.#movedAt ? () => this.#renewOrExpire() : this.#expire);
    if (!this.#holdsProcess) unref(this.#timer);
  }

  #renewOrExpire(): void {
    const latest = this.#movedAt?.() as number;
    const left = latest === this.#seen ? 0 : latest + this.#ms - performance.now();
    this.#seen = latest;
    if (left > 0) this.#start(left);
    else this.#expire();
  }

  unref(): void {
    this.#holdsProcess = false;
    unref(this.#timer);
  }

  clear(): void {
    clearTimeout(this.#timer);
  }
}
