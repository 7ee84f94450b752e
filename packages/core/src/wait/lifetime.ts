import { nextTask } from '#platform/runtime';
import type { StreamedBody } from '../message/body/streamed-body.js';
import { Lineage } from './lineage.js';
import { Queue } from './queue.js';
import { startLimit } from './timer.js';

/** Work that may outlast the calls which wait for it. */
export interface OwnedWork {
  /** Takes it from the clients that have closed. A promise is for work that must finish first, unless `force` is set. */
  disown(isClosing: (owner: Lifetime) => boolean, force: boolean): Promise<void> | undefined;
}

/** What is under way in a client and in all that derive from it. */
interface Family {
  readonly busy: Set<Lifetime>;
  readonly streams: Map<StreamedBody, Lifetime>;
  readonly work: Set<OwnedWork>;
}

/** What a client has under way, so that its `close()` or an ancestor's can wait for it, or end it. */
export class Lifetime {
  readonly #lineage: Lineage;
  readonly #family: Family;
  readonly #release: (() => Promise<void>) | undefined;
  #calls = 0;
  #streams = 0;
  #isCut = false;
  readonly #onIdle: (() => void)[] = [];
  /** Not a Set: one that changes with every call keeps those calls in memory until the next full collection. */
  readonly #onEnd = new Queue<() => void>();
  #closing: Promise<void> | undefined;

  /** `release` closes the client's connections. A client that shares its parent's has none. */
  constructor(parent?: Lifetime, release?: () => Promise<void>) {
    this.#lineage = new Lineage(parent ? parent.#lineage : undefined);
    this.#family = parent ? parent.#family : { busy: new Set(), streams: new Map(), work: new Set() };
    this.#release = release;
  }

  get closed(): boolean {
    return this.#lineage.closed;
  }

  /** Whether nothing more may be sent: it is closed, and its calls are over or have run out of time. */
  get hasEnded(): boolean {
    return this.#isCut || (this.#calls + this.#streams === 0 && this.closed);
  }

  /** The calls and streamed bodies under way, with those of derived clients. */
  get inFlight(): number {
    return this.#busy().reduce((sum, each) => sum + each.#calls, this.#ownStreams().length);
  }

  get work(): Set<OwnedWork> {
    return this.#family.work;
  }

  begin(): void {
    if (this.#calls++ === 0) this.#family.busy.add(this);
  }

  end(): void {
    if (--this.#calls > 0) return;
    this.#family.busy.delete(this);
    while (this.#onIdle.length > 0) this.#onIdle.pop()?.();
  }

  watch(stream: StreamedBody): void {
    this.#streams++;
    this.#family.streams.set(stream, this);
    stream.whenSettled(() => {
      if (this.#family.streams.delete(stream)) this.#streams--;
    });
  }

  /** Calls `listener` if a `close()` runs out of time. Returns the function that stops listening. */
  onEnd(listener: () => void): () => void {
    return this.#onEnd.push(listener);
  }

  /** Waits for what is under way, and closes the connections. After `timeout`, it ends what is left. */
  close(timeout?: number): Promise<void> {
    this.#lineage.close();
    this.#closing ??= this.#drain();
    const closing = this.#closing;
    if (timeout === undefined) return closing;
    return new Promise((resolve, reject) => {
      const timer = startLimit(Math.max(1, timeout), () => this.#cut().then(resolve, reject));
      closing.finally(() => clearTimeout(timer)).then(resolve, reject);
    });
  }

  async #drain(): Promise<void> {
    if (this.#busy().length > 0) await this.#idle();
    const finishing = this.#disown(false);
    if (finishing.length > 0) await Promise.all(finishing);
    const streams = this.#ownStreams().map(([stream]) => stream);
    if (streams.length > 0) {
      // A stream that nobody reads would hold its connection for ever. Wait one task, so that callers can start reading.
      await new Promise<void>(nextTask);
      for (const stream of streams)
        if (!stream.claimed && !stream.settled) stream.discard('its client was closed first');
    }
    await (this.#release?.() ??
      Promise.all(streams.map((stream) => new Promise((resolve) => stream.whenSettled(resolve)))));
  }

  /** It does not wait for the connections, on which another client of the same stack may have requests. */
  async #cut(): Promise<void> {
    for (const each of [...this.#busy(), ...this.#ownStreams().map(([, owner]) => owner)]) {
      each.#isCut = true;
      while (each.#onEnd.size > 0) each.#onEnd.shift()?.();
    }
    this.#disown(true);
    await this.#idle();
    await new Promise<void>(nextTask);
  }

  async #idle(): Promise<void> {
    await Promise.all(this.#busy().map((each) => new Promise<void>((resolve) => each.#onIdle.push(resolve))));
  }

  #disown(force: boolean): Promise<void>[] {
    return [...this.#family.work].flatMap((work) => work.disown((owner) => this.#covers(owner), force) ?? []);
  }

  #busy(): Lifetime[] {
    return [...this.#family.busy].filter((each) => this.#covers(each));
  }

  #ownStreams(): [StreamedBody, Lifetime][] {
    return [...this.#family.streams].filter(([, owner]) => this.#covers(owner));
  }

  #covers(other: Lifetime): boolean {
    return other.#lineage.isWithin(this.#lineage);
  }
}
