import type { Socket } from 'node:net';
import type { Entry } from '../../message/call/timeline.js';
import type { HttpRequest } from '../../message/request.js';
import { AnswerTimes } from '../../wait/answer-times.js';
import { letsProcessExit } from '../../wait/on-abort.js';
import { describeSocket } from './connect/opening.js';
import type { Sender } from './wire.js';

/** An attempt on its way to a connection: its place in a wire's queue, and the socket that it then gets. */
export class AttemptSender implements Sender {
  needsNewSocket = false;
  /** The queue that wants to know how long the answer takes. */
  times: AnswerTimes | undefined;
  readonly #request: HttpRequest;
  readonly #event: Entry;
  readonly #exchange: { fail(error: unknown): void };
  #leaveQueue: (() => void) | undefined;
  #hasGivenUp = false;
  /** A socket that it has told not to keep the process alive. */
  #unreferenced: Socket | undefined;

  constructor(request: HttpRequest, event: Entry, exchange: { fail(error: unknown): void }) {
    this.#request = request;
    this.#event = event;
    this.#exchange = exchange;
  }

  get timeLeft(): number {
    const { timeLeft, options } = this.#request;
    return Math.min(timeLeft, this.#event.start + (options.timeout || Infinity) - performance.now());
  }

  onQueued(leave: () => void): void {
    this.#leaveQueue = leave;
    // It may have given up on its way here, during a DNS lookup.
    if (this.#hasGivenUp) leave();
  }

  reportTo(times: AnswerTimes): void {
    this.times = times;
  }

  beginWait(): () => void {
    return this.#request.call.begin('queue', { reason: 'connections' });
  }

  /** For `timeout`, the exchange has a timer already. */
  passOver(): void {
    if (this.timeLeft >= this.#request.timeLeft - 1)
      AnswerTimes.passOver(this.#request).catch((error) => this.#exchange.fail(error));
  }

  onSocket(socket: Socket, isShared: boolean): void {
    if (this.#event.end !== undefined) return;
    describeSocket(socket, this.#event.details);
    if (!isShared && letsProcessExit(this.#request)) this.#unreferenced = socket.unref();
  }

  /** For an attempt that has ended early. `isUnsent` says that it may still be on its way to a queue. */
  giveUp(isUnsent: boolean): void {
    this.#hasGivenUp = isUnsent;
    this.#leaveQueue?.();
  }

  /** Leaves the socket as it was found, for its next request. */
  end(): void {
    this.#unreferenced?.ref();
  }
}
