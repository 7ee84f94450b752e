import { AnswerTimes, type HttpRequest, onAbort } from '@handlerstack/core';
import type { Capacity } from './capacity.js';
import { Line, type Waiter } from './line.js';
import type { Pacer } from './pacer.js';

/** Releases a request's concurrency permit. It must be called exactly once. */
export type Leave = () => void;

/** The requests of one key, no more at once than its capacity allows. */
export interface Lane {
  readonly pacer: Pacer;
  readonly capacity: Capacity;
  readonly inUse: boolean;
  readonly inFlight: number;
  readonly queued: number;
  isFull(maxQueue: number): boolean;
  /** Waits until this request may be sent. It returns no promise if there is no wait. */
  enter(request: HttpRequest): Leave | Promise<Leave>;
}

/** A lane whose queue one loop serves. */
export class ServedLane implements Lane {
  readonly pacer: Pacer;
  readonly capacity: Capacity;
  readonly #waiters = new Line();
  #active = 0;
  /** Present while the queue is being served. It aborts when the last waiter leaves, so no timer outlives them. */
  #serving: AbortController | undefined;

  constructor(pacer: Pacer, capacity: Capacity) {
    this.pacer = pacer;
    this.capacity = capacity;
  }

  get inUse(): boolean {
    return this.#active > 0 || this.#waiters.size > 0;
  }

  get inFlight(): number {
    return this.#active;
  }

  get queued(): number {
    return this.#waiters.size;
  }

  isFull(maxQueue: number): boolean {
    const mustWait = this.#waiters.size > 0 || this.#active >= this.capacity.concurrency || this.pacer.busy;
    return mustWait && this.#waiters.size >= maxQueue;
  }

  enter(request: HttpRequest): Leave | Promise<Leave> {
    if (this.#waiters.size === 0 && this.#active < this.capacity.concurrency && this.pacer.takeNow()) {
      this.#active++;
      return this.#leave;
    }
    this.pacer.noteDeadline(request.timeLeft, this.#waiters.size === 0);
    return new Promise((resolve, reject) => {
      const waiter: Waiter = {
        request,
        wasFirst: this.#waiters.size === 0,
        admit: () => {
          stopListening();
          resolve(this.#leave);
        },
        passOver: () => {
          stopListening();
          AnswerTimes.passOver(request).catch(reject);
        },
      };
      const stopListening = onAbort(request, (reason) => {
        this.#waiters.delete(waiter);
        if (this.#waiters.size === 0) this.#serving?.abort();
        reject(reason);
      });
      this.#waiters.add(waiter, this.capacity.isOverloaded && request.timeLeft < Infinity);
      this.#serve();
    });
  }

  readonly #leave: Leave = () => {
    this.#active--;
    if (this.#waiters.size > 0) this.#serve();
  };

  async #serve(): Promise<void> {
    if (this.#serving) return;
    this.#serving = new AbortController();
    const { signal } = this.#serving;
    try {
      for (let backlog = false; this.#active < this.capacity.concurrency && this.#next(); backlog = true) {
        await this.pacer.take(backlog, signal);
        const waiter = this.#next();
        if (!waiter || signal.aborted) break;
        this.#active++;
        this.#waiters.admit(waiter);
      }
    } catch {
      // Everyone who was waiting has left.
    }
    this.#serving = undefined;
    if (signal.aborted && this.#waiters.size > 0) this.#serve();
  }

  /** The next in line that can still finish. Those before it leave the queue. */
  #next(): Waiter | undefined {
    for (let waiter = this.#waiters.peek(); waiter; waiter = this.#waiters.peek()) {
      if (waiter.wasFirst || this.capacity.canFinish(waiter.request)) return waiter;
      this.#waiters.delete(waiter);
      waiter.passOver();
    }
    return undefined;
  }
}
