import { keepName } from '../../errors/keep-name.js';
import { text } from '../options/checks.js';
import type { HttpRequest } from '../request.js';
import { copyAsData } from './plain-data.js';
import { Timeline } from './timeline.js';

/**
 * What a middleware notes about an event. It is copied at once, up to 50 values and 500 characters of each text, and
 * redacted when it is read.
 */
export type EventDetails = Readonly<Record<string, unknown>>;

/**
 * The record that all requests of one call share, redirects and retries included. It also serves as a `WeakMap` key
 * for state that belongs to one call.
 */
export class Call {
  static {
    keepName(Call, 'Call');
  }

  readonly #timeline: Timeline;
  readonly #clientName: string | undefined;
  readonly #signal: AbortSignal | undefined;
  #id: string | undefined;
  #receivedAt = Number.NEGATIVE_INFINITY;
  /** @internal The body of the latest attempt. A middleware may have replaced the caller's. */
  upload: { readonly readAt: number } | undefined;

  /** @internal */
  constructor(first: HttpRequest, defaultName?: string) {
    this.#timeline = new Timeline(first);
    this.#clientName = first.options.clientName ?? defaultName;
    this.#signal = first.options.signal;
  }

  /** Sixteen random characters, which each log record of the call has as `callId`. */
  get id(): string {
    this.#id ??= randomHex() + randomHex();
    return this.#id;
  }

  /** The `clientName` option, or else the name of a named client. */
  get clientName(): string | undefined {
    return this.#clientName;
  }

  /** The signal that the caller or its client gave. Unlike `request.options.signal`, it leaves out `totalTimeout`. */
  get signal(): AbortSignal | undefined {
    return this.#signal;
  }

  /** @internal When a body last moved, in either direction. */
  get movedAt(): number {
    return Math.max(this.#receivedAt, this.upload?.readAt ?? Number.NEGATIVE_INFINITY);
  }

  /** @internal A piece of a response's body has come. That of an error is no progress, however long it is. */
  noteReceived(status: number): void {
    if (status < 300) this.#receivedAt = performance.now();
  }

  /** What has happened so far. */
  get timeline(): Timeline {
    return this.#timeline;
  }

  /**
   * Adds an event that takes no time to the timeline.
   *
   * @example request.call.record('quota', { remaining: 3 });
   */
  record(type: string, details?: EventDetails): void {
    this.begin(type, details)();
  }

  /**
   * Adds an event that lasts until the returned function is called, which can add more details.
   *
   * @example const end = request.call.begin('queue'); await slot(); end();
   */
  begin(type: string, details?: EventDetails): (more?: EventDetails) => void {
    const entry = this.#timeline.add(text(type, "An event's type"), copyAsData(details));
    return (more) => {
      if (entry.end === undefined && more) entry.details = copyAsData({ ...entry.details, ...copyAsData(more) });
      entry.end ??= performance.now();
    };
  }
}

/** An id only has to differ from the others in a log, so it needs no secure source. */
function randomHex(): string {
  return Math.floor(Math.random() * 2 ** 32)
    .toString(16)
    .padStart(8, '0');
}
