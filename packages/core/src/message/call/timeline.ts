import { keepName } from '../../errors/keep-name.js';
import { defineInspect } from '../node-interop.js';
import { Redactor } from '../redact/redactor.js';
import type { HttpRequest } from '../request.js';
import { type Data, redactData } from './plain-data.js';
import { waterfall } from './waterfall.js';

/**
 * One thing that happened to a call. The built-in events have these details:
 *
 * - `attempt`: `method`, `url`, and `status` or `code`, or both if the body broke. `sent` is false if it never left. On
 *   Node it also has `address`, the `wait` for a connection, the `dns`, `tcp` and `tls` times of a new one, and
 *   `resends` on a stale one.
 * - `backoff`: `delay`, and the `reason` `Retry-After` if the server chose it.
 * - `giveUp`: why retry stopped. `reason` is `attempts`, `budget`, `deadline`, `maxRetryAfter` or `unsafe`. With
 *   `deadline`, `delay` is the wait that would not fit.
 * - `queue`: a wait for a slot. `reason` is `rate`, `concurrency`, `pause` or `connections`.
 * - `token`: a wait for OAuth2. `reason` is `first`, `expired` or `rejected`. The token request is a call of its own.
 * - `cache`: `result` is `hit`, `miss`, `stale`, `revalidated`, or `shared` for a wait for another call's request.
 * - `circuit`: `result` is `open` if it stopped the call, or `probe`, `opened` or `closed`.
 * - `failover`: `endpoint`, and as `result` whether it was `chosen` first, is the `next` after a failure, or was
 *   `redirected` to.
 * - `hedge`: `result` is `sent` or `skipped`.
 * - `fallback`: `result` is `substituted` or `declined`.
 */
export interface TimelineEvent {
  /** Ours are `attempt`, `backoff`, `queue`, `token`, `cache`, `circuit`, `failover`, `hedge`, `fallback` and `giveUp`. */
  readonly type: string;
  /** Milliseconds from the call's start. */
  readonly start: number;
  /** Milliseconds; so far, if the event is still going on. */
  readonly duration: number;
  readonly [detail: string]: unknown;
}

export interface TimelineSummary {
  method: string;
  url: string;
  duration: number;
  events: TimelineEvent[];
  /** How many events are left out of the middle. */
  dropped: number;
}

/** An event as it is kept: not yet redacted, and on the clock of `performance.now()`. */
export interface Entry {
  readonly type: string;
  readonly start: number;
  end: number | undefined;
  details: Data;
  /** Only for an attempt. */
  readonly request: HttpRequest | undefined;
}

const MOST_EVENTS = 100;

/** The details of an attempt that are milliseconds. */
const STEPS = ['wait', 'dns', 'tcp', 'tls'];

/**
 * What happened to a call, in order. It has no secret and no body, and prints as a waterfall.
 *
 * `console.log(error)` prints it too.
 *
 * @example const attempts = [...response.timeline].filter(({ type }) => type === 'attempt');
 */
export class Timeline implements Iterable<TimelineEvent> {
  static {
    keepName(Timeline, 'Timeline');
    defineInspect(Timeline.prototype, { value: Timeline.prototype.toString });
  }

  readonly #request: HttpRequest | undefined;
  readonly #start = performance.now();
  #end: number | undefined;
  readonly #entries: Entry[] = [];
  #dropped = 0;
  #droppedAttempts = 0;

  /** @internal */
  constructor(request?: HttpRequest) {
    this.#request = request;
    if (!request) this.close();
  }

  /** The milliseconds that the call took, or has taken so far. A streamed body counts until its end. */
  get duration(): number {
    return rounded((this.#end ?? performance.now()) - this.#start);
  }

  /** It keeps the first 50 events and the last 50. This counts those in between. */
  get dropped(): number {
    return this.#dropped;
  }

  *[Symbol.iterator](): Iterator<TimelineEvent> {
    const redactors = this.#redactors();
    const callEnd = this.#end ?? performance.now();
    for (const { type, start, end = callEnd, details, request } of [...this.#entries]) {
      const target = request && { method: request.method, url: request.target.href };
      const timing = { start: rounded(start - this.#start), duration: rounded(Math.min(end, callEnd) - start) };
      const { type: _type, start: _start, duration: _duration, ...rest } = details;
      if (request) for (const step of STEPS) rest[step] &&= rounded(rest[step] as number);
      yield { type, ...timing, ...(redactData({ ...target, ...rest }, redactors) as Data) };
    }
  }

  toJSON(): TimelineSummary {
    const request = this.#request;
    const url = request ? (redactData(request.target.href, this.#redactors()) as string) : '';
    return { method: request?.method ?? '', url, duration: this.duration, events: [...this], dropped: this.#dropped };
  }

  toString(): string {
    return waterfall(this.toJSON(), MOST_EVENTS / 2);
  }

  /** @internal */
  get entries(): readonly Entry[] {
    return this.#entries;
  }

  /** @internal How many attempts are among the dropped events. */
  get droppedAttempts(): number {
    return this.#droppedAttempts;
  }

  /** @internal An event that comes after the call's end is not kept. */
  add(type: string, details: Data, request?: HttpRequest): Entry {
    const entry = { type, start: performance.now(), end: undefined, details, request };
    if (this.#end === undefined && this.#entries.push(entry) > MOST_EVENTS) {
      if (this.#entries.splice(MOST_EVENTS / 2, 1)[0]?.request) this.#droppedAttempts++;
      this.#dropped++;
    }
    return entry;
  }

  /** @internal */
  withdraw(entry: Entry): void {
    const index = this.#entries.indexOf(entry);
    if (index >= 0) this.#entries.splice(index, 1);
  }

  /** @internal Events that are still going on end here. */
  close(): void {
    this.#end ??= performance.now();
  }

  /** Middleware may have given each attempt secrets of its own. Retries that have the same need only one. */
  #redactors(): Redactor[] {
    const requests = [this.#request, ...this.#entries.map(({ request }) => request)].flatMap((each) => each ?? []);
    const distinct = new Map(requests.map((each) => [JSON.stringify([each.address.path, each.headers.fields]), each]));
    return [...distinct.values()].map((each) => new Redactor(each));
  }
}

function rounded(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}
