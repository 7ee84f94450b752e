import type { StreamedBody } from '../../message/body/streamed-body.js';
import { nextTask } from '../web/runtime.js';

/** What a client has under way. Each call and stream is also entered with every ancestor, which may have to wait for it. */
export class Lifetime {
  readonly #parent: Lifetime | undefined;
  readonly #streams = new Set<StreamedBody>();
  #calls = 0;
  #onIdle: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  constructor(parent?: Lifetime, _release?: unknown) {
    this.#parent = parent;
  }

  get closed(): boolean {
    return this.#lineage().some((each) => each.#closing);
  }

  begin(): void {
    for (const each of this.#lineage()) each.#calls++;
  }

  end(): void {
    for (const each of this.#lineage()) if (--each.#calls === 0) each.#onIdle?.();
  }

  watch(stream: StreamedBody): void {
    for (const each of this.#lineage()) {
      each.#streams.add(stream);
      stream.whenSettled(() => each.#streams.delete(stream));
    }
  }

  /** Waits, once, for the calls and then for the streams that are being read. */
  close(): Promise<void> {
    this.#closing ??= this.#drain();
    return this.#closing;
  }

  async #drain(): Promise<void> {
    if (this.#calls > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
    // A stream that nobody reads would hold its connection for ever. Wait one task, so that callers can start reading.
    if (this.#streams.size > 0) await new Promise<void>(nextTask);
    for (const stream of this.#streams) if (!stream.claimed) stream.discard('its client was closed first');
    for (const stream of this.#streams) await new Promise((resolve) => stream.whenSettled(resolve));
  }

  #lineage(): Lifetime[] {
    const all: Lifetime[] = [];
    for (let each: Lifetime | undefined = this; each; each = each.#parent) all.push(each);
    return all;
  }
}
