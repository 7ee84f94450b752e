import { AnswerTimes, Heartbeat, type HttpRequest } from '@handlerstack/core';
import type { Capacity } from './capacity.js';
import type { Lane, Leave } from './lane.js';
import type { Pacer } from './pacer.js';

/**
 * A lane for Cloudflare Workers, where no loop can serve the queue: it would end with the incoming request that
 * started it. The first in line does its own waiting and then wakes the next. A call that was cancelled loses its place.
 */
export class WorkerLane implements Lane {
  readonly pacer: Pacer;
  readonly capacity: Capacity;
  readonly #waiters = new Set<Heartbeat>();
  readonly #active = new Set<Heartbeat>();

  constructor(pacer: Pacer, capacity: Capacity) {
    this.pacer = pacer;
    this.capacity = capacity;
  }

  get inUse(): boolean {
    return firstAlive(this.#active) !== undefined || firstAlive(this.#waiters) !== undefined;
  }

  get inFlight(): number {
    return this.#active.size;
  }

  get queued(): number {
    return this.#waiters.size;
  }

  isFull(maxQueue: number): boolean {
    const mustWait = firstAlive(this.#waiters) !== undefined || !this.#hasRoom() || this.pacer.busy;
    return mustWait && reaches(this.#waiters, maxQueue);
  }

  async enter(request: HttpRequest): Promise<Leave> {
    const signal = request.options.signal ?? new AbortController().signal;
    const wasFirst = firstAlive(this.#waiters) === undefined;
    const isTooLate = (): boolean => !wasFirst && !this.capacity.canFinish(request);
    this.pacer.noteDeadline(request.timeLeft, wasFirst);
    const call = new Heartbeat();
    try {
      let backlog = false;
      // Added on each round, so that a call which was wrongly taken for cancelled joins again.
      while (firstAlive(this.#waiters.add(call)) !== call || !this.#hasRoom()) {
        backlog = this.pacer.busy || this.#active.size < this.capacity.concurrency;
        await call.wait(signal);
      }
      if (!isTooLate() && (backlog || !this.pacer.takeNow())) await this.pacer.take(backlog, signal);
      if (isTooLate()) {
        this.#remove(call, this.#waiters);
        await AnswerTimes.passOver(request);
      }
      this.#active.add(call);
    } catch (reason) {
      call.stop();
      throw reason;
    } finally {
      this.#remove(call, this.#waiters);
    }
    return () => {
      call.stop();
      this.#remove(call, this.#active);
    };
  }

  #hasRoom(): boolean {
    // With no limit on concurrency, this is all that forgets cancelled calls.
    firstAlive(this.#active);
    return !reaches(this.#active, this.capacity.concurrency);
  }

  #remove(call: Heartbeat, from: Set<Heartbeat>): void {
    from.delete(call);
    firstAlive(this.#waiters)?.wake();
  }
}

/** Drops the cancelled calls in front of it. */
function firstAlive(calls: Set<Heartbeat>): Heartbeat | undefined {
  for (const call of calls) {
    if (call.alive) return call;
    calls.delete(call);
  }
  return undefined;
}

/** Whether at least `count` of the calls are alive. It drops the others when they could make the difference. */
function reaches(calls: Set<Heartbeat>, count: number): boolean {
  if (calls.size < count) return false;
  for (const call of calls) if (!call.alive) calls.delete(call);
  return calls.size >= count;
}
