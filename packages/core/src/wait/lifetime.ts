import { nextTask } from '#platform/runtime';
import type { StreamedBody } from '../message/body/streamed-body.js';

/**
 * A chain of clients, each derived from the one before. A client stores its depth in the chain instead of its parent,
 * so `api = api.with(…)` keeps no ancestor in memory.
 */
interface Line {
  /** The lifetime that the first client of the chain derives from. */
  readonly fork: Lifetime | undefined;
  deepest: number;
  /** Clients at this depth or deeper are closed. */
  closedFrom: number;
}

/** What a client has under way, so that its `close()` or an ancestor's can wait for it. */
export class Lifetime {
  /**
   * The related clients that have calls in flight. A client and all that derive from it share this set, and `#streams`.
   */
  readonly #busy: Set<Lifetime>;
  readonly #streams: Map<StreamedBody, Lifetime>;
  readonly #release: (() => Promise<void>) | undefined;
  #line: Line;
  #depth = 0;
  #calls = 0;
  readonly #onIdle: (() => void)[] = [];
  #closing: Promise<void> | undefined;

  /** `release` closes the client's connections. A client that shares its parent's has none. */
  constructor(parent?: Lifetime, release?: () => Promise<void>) {
    this.#release = release;
    this.#busy = parent ? parent.#busy : new Set();
    this.#streams = parent ? parent.#streams : new Map();
    this.#line = { fork: parent, deepest: 0, closedFrom: Infinity };
    if (parent) parent.#joinLine();
  }

  get closed(): boolean {
    for (let each: Lifetime | undefined = this; each; each = each.#line.fork)
      if (each.#depth >= each.#line.closedFrom) return true;
    return false;
  }

  begin(): void {
    if (this.#calls++ === 0) this.#busy.add(this);
  }

  end(): void {
    if (--this.#calls > 0) return;
    this.#busy.delete(this);
    while (this.#onIdle.length > 0) this.#onIdle.pop()?.();
  }

  watch(stream: StreamedBody): void {
    if (stream.settled) return;
    this.#streams.set(stream, this);
    stream.whenSettled(() => this.#streams.delete(stream));
  }

  /** Waits for the calls, once. Then it closes the connections or, with none, waits for the streams that are being read. */
  close(): Promise<void> {
    this.#line.closedFrom = Math.min(this.#line.closedFrom, this.#depth);
    this.#closing ??= (async () => {
      const busy = [...this.#busy].filter((each) => each.#isWithin(this));
      if (busy.length > 0)
        await Promise.all(busy.map((each) => new Promise<void>((resolve) => each.#onIdle.push(resolve))));
      const streams = [...this.#streams].flatMap(([stream, owner]) => (owner.#isWithin(this) ? [stream] : []));
      if (streams.length > 0) {
        // A stream that nobody reads would hold its connection for ever. Wait one task, so that callers can start
        // reading.
        await new Promise<void>(nextTask);
        for (const stream of streams)
          if (!stream.claimed && this.#streams.has(stream)) stream.discard('its client was closed first');
      }
      await (this.#release?.() ??
        Promise.all(streams.map((stream) => new Promise((resolve) => stream.whenSettled(resolve)))));
    })();
    return this.#closing;
  }

  /** The first child that has a child of its own extends the line, so a client made for one call does not end it. */
  #joinLine(): void {
    const { fork } = this.#line;
    if (!fork || this.#line.closedFrom < Infinity || fork.#depth < fork.#line.deepest) return;
    this.#line = fork.#line;
    this.#depth = ++this.#line.deepest;
  }

  #isWithin(ancestor: Lifetime): boolean {
    let each: Lifetime | undefined = this;
    while (each && each.#line !== ancestor.#line) each = each.#line.fork;
    return each !== undefined && each.#depth >= ancestor.#depth;
  }
}
