import { sleep } from '@handlerstack/core';
import type { Settings } from './options.js';
import type { Caller, Reservation, SharedQuota } from './shared-quota.js';

/**
 * Timers fire late. Up to this much lateness is made up, so that a high limit can be reached. More would cause a burst.
 */
const CATCH_UP = 10;

/** After a longer wait the store is asked again, since another process may have been told to pause meanwhile. */
const STALE_AFTER = 50;

/** Keeps a rounding error from delaying the last request of a burst. */
const ROUNDING = 1e-4;

/** A slot is reserved only within this share of a call's time left. Under overload, the rest is for the request. */
const WAIT_SHARE = 0.8;

/**
 * A call waits at least this long for the store, however near its deadline, so that it does not bypass a working store.
 */
const LEAST_STORE_WAIT = 20;

/**
 * Says when a key's next request may go. Slots are `per / limit` apart, and a burst uses those that passed unused.
 * Times are on the clock of `performance.now()`.
 */
export class Pacer {
  readonly #key: string;
  readonly #interval: number;
  /** How long after its time a slot can still be used. */
  readonly #burstWindow: number;
  readonly #shared: SharedQuota | undefined;
  #nextSlot = Number.NEGATIVE_INFINITY;
  #pausedUntil = Number.NEGATIVE_INFINITY;
  /** The latest deadline in the queue. A later slot is of no use to anyone in it. */
  #deadline = Number.POSITIVE_INFINITY;
  /** The least time that a call had on joining the queue, and that call's deadline, after which it no longer counts. */
  #shortest = { time: Number.POSITIVE_INFINITY, until: 0 };
  /** While the store fails, each of the limiters that shared the quota keeps to its part. */
  #sharers = 1;
  /** A slot from the store that is not used yet. If its waiters give up and it has no `release`, later ones get it. */
  #reserved: { at: number; slot: Reservation } | undefined;

  constructor(key: string, { limit, per, burst }: Settings, shared: SharedQuota | undefined) {
    this.#key = key;
    this.#interval = per / limit;
    this.#burstWindow = burst > 1 ? (burst - 1) * this.#interval + ROUNDING : 0;
    this.#shared = shared;
  }

  get paused(): boolean {
    return this.#pausedUntil > performance.now();
  }

  get pauseLeft(): number {
    return Math.max(0, Math.ceil(this.#pausedUntil - performance.now()));
  }

  /** Whether a request would have to wait, as far as this process knows. */
  get busy(): boolean {
    return Math.max(this.#nextSlot, this.#pausedUntil) > performance.now();
  }

  /** Takes a slot if that needs no wait and no store. */
  takeNow(): boolean {
    if (this.#shared) return false;
    const now = performance.now();
    const slot = Math.max(this.#nextSlot, this.#pausedUntil, now - this.#burstWindow);
    if (slot > now) return false;
    this.#nextSlot = slot + this.#interval;
    return true;
  }

  /** Notes the deadline of a request that joins the queue. `alone` says that the queue was empty. */
  noteDeadline(timeLeft: number, alone: boolean): void {
    const now = performance.now();
    const deadline = now + timeLeft;
    if (alone || deadline > this.#deadline) this.#deadline = deadline;
    if (alone || timeLeft <= this.#shortest.time || now > this.#shortest.until)
      this.#shortest = { time: timeLeft, until: deadline };
  }

  /**
   * Waits for a slot and takes it. It rejects only when `signal` aborts. `backlog` says that the request was already
   * queued behind the last slot, so that lateness may be made up.
   */
  async take(backlog: boolean, signal: AbortSignal): Promise<void> {
    for (let lateness = backlog ? CATCH_UP : 0; ; lateness = 0) {
      while (this.paused) await sleepUntil(this.#pausedUntil, signal);
      const catchUp = this.#burstWindow + lateness;
      const granted = this.#shared && (await this.#sharedSlot(this.#shared, catchUp, this.#caller(signal, backlog)));
      const asked = performance.now();
      // Our own spacing holds beside the store's, which knows nothing of a late timer or of slots taken while it was down.
      const slot = Math.max(this.#nextSlot, this.#pausedUntil, asked - catchUp);
      const due = Math.max(slot, granted ?? slot);
      try {
        await sleepUntil(due, signal);
      } catch (reason) {
        this.#release();
        throw reason;
      }
      if (this.#shared && performance.now() - asked > STALE_AFTER)
        this.#pauseLocally((await this.#shared.pauseLeft(this.#key, this.#caller(signal, true))) ?? 0);
      signal.throwIfAborted();
      this.#reserved = undefined;
      // A pause that began during the wait voids the slot.
      if (this.paused) continue;
      const spacing = this.#interval * (granted === undefined ? this.#sharers : 1);
      this.#nextSlot = Math.max(slot, Math.max(due, performance.now() - CATCH_UP) - this.#burstWindow) + spacing;
      return;
    }
  }

  pause(duration: number): void {
    this.#pauseLocally(duration);
    this.#shared?.pause(this.#key, duration);
  }

  #pauseLocally(duration: number): void {
    if (duration > 0) this.#pausedUntil = Math.max(this.#pausedUntil, performance.now() + duration);
  }

  /** A failure is not reported: it costs one slot, and the next reservation shows whether the store works. */
  async #release(): Promise<void> {
    const slot = this.#reserved?.slot;
    if (!slot?.release) return;
    this.#reserved = undefined;
    try {
      await slot.release();
    } catch {}
  }

  get #timeLeft(): number {
    return Math.max(0, this.#deadline - performance.now());
  }

  /** A store that hangs gets half of the time left, or of the shortest call's time, so that each can still be sent. */
  #caller(signal: AbortSignal, queued: boolean): Caller {
    const timeLeft = this.#timeLeft;
    const timeout = (): number => {
      const { time, until } = this.#shortest;
      return Math.max((until > performance.now() ? Math.min(time, timeLeft) : timeLeft) / 2, LEAST_STORE_WAIT);
    };
    const onSharers = (sharers: number): void => {
      this.#sharers = Math.max(1, sharers);
    };
    return { timeout, onSharers, signal, queued };
  }

  /** The time of a slot that the store has reserved; undefined if the store does not answer. */
  async #sharedSlot(shared: SharedQuota, catchUp: number, first: Caller): Promise<number | undefined> {
    const { signal } = first;
    if (this.#reserved && this.#reserved.at > performance.now()) return this.#reserved.at;
    // Once the store has said that the quota is taken, a slow answer is no reason to go without a slot.
    for (let caller = first; ; caller = { ...first, timeout: () => Number.POSITIVE_INFINITY, queued: false }) {
      const timeLeft = this.#timeLeft;
      const maxWait = timeLeft * WAIT_SHARE;
      const slot = await shared.reserve(this.#key, this.#interval, catchUp, maxWait, caller);
      if (!slot) return undefined;
      if (slot.reserved !== false) {
        this.#reserved = { at: performance.now() + slot.wait, slot };
        return this.#reserved.at;
      }
      // Ask again when the slot would be near enough, or for a request that joins the queue with a later deadline.
      const nearEnough = (slot.wait - maxWait) / (1 - WAIT_SHARE);
      await sleep(Math.max(1, Math.min(nearEnough, slot.wait, timeLeft + STALE_AFTER)), signal);
    }
  }
}

/** A timer can also fire up to a millisecond early, which would be inside a pause. */
async function sleepUntil(moment: number, signal: AbortSignal): Promise<void> {
  for (let left = moment - performance.now(); left > 0; left = moment - performance.now()) await sleep(left, signal);
}
