import { hasSockets } from '#platform/runtime';
import { fromFetchFailure } from '#platform/transport';
import { timedOut } from '../../errors/network-errors.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import type { Timer } from '../../platform/types.js';
import { JointSignal } from '../../wait/joint-signal.js';
import { startLimit } from '../../wait/timer.js';
import { DEFAULT_READ_TIMEOUT } from '../failure.js';

/** Calls fetch with the request's URL, method and signal, and these fields besides. */
export type Send = (init: RequestInit) => Promise<Response>;

/**
 * One call of fetch. It counts bytes for `progress`, applies `readTimeout`, and keeps any failure on our side, which
 * fetch would hide.
 */
export class FetchTransfer extends JointSignal {
  /** The length of the response's body; 0 while it is unknown. */
  expected = 0;
  /** Closes the source of a body that is being sent. */
  onEnd: (() => void) | undefined;
  readonly #request: HttpRequest;
  #sent = 0;
  #received = 0;
  #ended = false;
  #readTimer: Timer | undefined;

  constructor(request: HttpRequest) {
    // fetch leaves its listener on a signal until the next garbage collection, so it never gets the caller's.
    super(request);
    this.#request = request;
  }

  /** For a body of `size` bytes in one piece. fetch does not say when it has sent one, so a large one is not timed. */
  async awaitHeaders(answer: Promise<Response>, size = 0): Promise<Response> {
    // A body up to this size fits in a socket's buffer, so the time to send it counts as none.
    const smallBody = 65_536;
    const response = await (size > smallBody ? answer : this.awaitServer(answer));
    // A stream was counted as it was read.
    const length = this.#request.body?.length;
    if (length !== undefined) this.onUploaded(length);
    return response;
  }

  async awaitServer<T>(read: Promise<T>): Promise<T> {
    this.startReadTimer();
    try {
      return await read;
    } finally {
      this.stopReadTimer();
    }
  }

  startReadTimer(): void {
    // The fetch of Node, Bun and Deno has a limit of its own.
    const { readTimeout = hasSockets ? 0 : DEFAULT_READ_TIMEOUT } = this.#request.options;
    this.stopReadTimer();
    this.#readTimer = startLimit(readTimeout, () => this.fail(timedOut(this.#request, 'read', readTimeout, true)));
  }

  stopReadTimer(): void {
    clearTimeout(this.#readTimer);
  }

  onUploaded(bytes: number): void {
    this.#sent += bytes;
    this.#reportProgress();
  }

  onDownloaded(bytes: number): void {
    this.#received += bytes;
    // CORS can hide `content-encoding` and still show the encoded length.
    if (this.#received > this.expected) this.expected = 0;
    this.#reportProgress();
  }

  fail(error: unknown): void {
    if (!this.#ended) this.abort(error);
  }

  end(): void {
    this.#ended = true;
    this.stopReadTimer();
    this.release();
    this.onEnd?.();
  }

  /** The error to report for what fetch threw. `head` is the response, if it failed in the body. */
  explain(error: unknown, head?: HttpResponse): unknown {
    if (this.signal.aborted) return this.signal.reason;
    return fromFetchFailure(error, this.#request, head);
  }

  #reportProgress(): void {
    try {
      this.#request.options.progress?.(this.expected, this.#received, this.#request.body?.length ?? 0, this.#sent);
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }
}
