import { inCallersContext } from '#platform/runtime';
import { AnswerTimes } from '../../wait/answer-times.js';
import { Queue } from '../../wait/queue.js';
import type { WireRequest } from './wire.js';

interface Waiter<Start> {
  readonly sender: WireRequest['sender'];
  readonly start: Start;
  readonly wasFirst: boolean;
  readonly endWait: (() => void) | undefined;
}

/** The requests that wait for one of a wire's connections, first come first served. It passes over those that are too late. */
export class RequestQueue<To, Result> {
  readonly #waiters = new Queue<Waiter<(to: To) => Result>>();
  /** Without a limit on connections, a request waits only while one is opened. */
  readonly #times: AnswerTimes | undefined;

  constructor(connections: number) {
    this.#times = connections === Infinity ? undefined : new AnswerTimes();
  }

  get size(): number {
    return this.#waiters.size;
  }

  /** For every request of the wire, whether it waits or not. */
  learnFrom({ sender }: WireRequest): void {
    if (this.#times) sender?.reportTo(this.#times);
  }

  /** `isHeldBack` says that it waits for other requests, and not for the server. `onLeave` is called if it gives up. */
  push({ sender }: WireRequest, start: (to: To) => Result, isHeldBack: boolean, onLeave?: () => void): void {
    const endWait = isHeldBack && this.#times ? sender?.beginWait() : undefined;
    // Tracers read the async context when a request is dispatched.
    const leave = this.#waiters.push({ sender, start: inCallersContext(start), wasFirst: this.size === 0, endWait });
    sender?.onQueued(() => {
      leave();
      endWait?.();
      onLeave?.();
    });
  }

  /** The function that starts the next request. */
  shift(): ((to: To) => Result) | undefined {
    for (let waiter = this.#waiters.shift(); waiter; waiter = this.#waiters.shift()) {
      const { sender, start, wasFirst, endWait } = waiter;
      if (sender && !wasFirst && this.#times?.canFinish(sender.timeLeft) === false) sender.passOver();
      else {
        endWait?.();
        return start;
      }
    }
    return undefined;
  }
}
