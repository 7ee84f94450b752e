import { keepName } from '../errors/keep-name.js';
import { TimeoutError } from '../errors/network-errors.js';
import type { HttpRequest } from '../message/request.js';
import { sleep } from './sleep.js';

const WINDOW = 50;

/** A call is sent if it has the time that this share of the recent answers took. */
const SHARE = 0.95;

/** How much longer an attempt that timed out is taken to have needed. */
const UNSEEN = 1.25;

/**
 * Tells a queue which of its calls can still finish. Under overload, first come first served would send each call just
 * before its deadline, and every answer would come too late.
 *
 * @example if (!wasFirstInLine && !times.canFinish(request.timeLeft)) return AnswerTimes.passOver(request);
 */
export class AnswerTimes {
  static {
    keepName(AnswerTimes, 'AnswerTimes');
  }

  readonly #times: number[] = [];
  #count = 0;
  #needed: number | undefined;

  /** Notes how many milliseconds an answer took, from when its request left the queue. */
  answered(ms: number): void {
    this.#times[this.#count++ % WINDOW] = ms;
    this.#needed = undefined;
  }

  /**
   * Notes an attempt that timed out. Calls that are sent with just enough time can only show shorter answers, so without
   * this the estimate would never rise. One that had plenty of time is a hang, and says nothing of the answers.
   */
  timedOut(ms: number): void {
    if (this.#count === 0 || ms < 2 * this.#estimate()) this.answered(ms * UNSEEN);
  }

  /** Send a call that found the queue empty whatever this says, so that a wrong estimate corrects itself. */
  canFinish(timeLeft: number): boolean {
    return timeLeft === Infinity || timeLeft > this.#estimate();
  }

  /** Fails a call that has left its queue unsent, when its `totalTimeout` runs out. */
  static async passOver(request: HttpRequest): Promise<never> {
    // The call's own timer comes first, unless the request is shared with calls that have more time.
    await sleep(request.timeLeft + 1, request);
    const message = `${request} timed out: too little time was left when its turn came (totalTimeout)`;
    throw new TimeoutError(message, { request, phase: 'total', sent: false });
  }

  #estimate(): number {
    this.#needed ??= Float64Array.from(this.#times).sort()[Math.ceil(this.#times.length * SHARE) - 1] ?? 0;
    return this.#needed;
  }
}
