import type { Readable } from 'node:stream';
import { NetworkError, TimeoutError } from '../../errors/network-errors.js';
import { ByteCollector, isCostlyToKeep } from '../../message/body/byte-collector.js';
import { holdErrors } from '../../message/node-interop.js';
import { EMPTY } from '../../message/response.js';
import { failAfterBuffered, nodeStream } from '../../platform/node/streams.js';

const HIGH_WATER_MARK = 64 * 1024;

/** A response's body on its way to a reader. Small chunks that arrive together are passed on as one copy. */
export class BodyStream {
  readonly #onRead: () => void;
  readonly #onDestroy: () => void;
  #readable: Readable | undefined;
  #batch: ByteCollector | undefined;
  #ended = false;

  constructor(onRead: () => void, onDestroy: () => void) {
    this.#onRead = onRead;
    this.#onDestroy = onDestroy;
  }

  /** Made on first use: a short body often ends before anybody reads, and `toFetch` then takes it as bytes. */
  get readable(): Readable {
    if (this.#readable) return this.#readable;
    this.#readable = new (nodeStream().Readable)({
      highWaterMark: HIGH_WATER_MARK,
      read: this.#onRead,
      destroy: (error, done) => {
        this.#onDestroy();
        done(error);
      },
    });
    holdErrors(this.#readable);
    this.#flush();
    if (this.#ended) this.#readable.push(null);
    return this.#readable;
  }

  /** Returns false when the reader has fallen behind. */
  write(chunk: Buffer): boolean {
    const readable = this.#readable;
    if (readable && !isCostlyToKeep(chunk)) {
      this.#flush();
      return readable.push(chunk);
    }
    if (!this.#batch) {
      this.#batch = new ByteCollector();
      if (readable) void Promise.resolve().then(() => this.#flush());
    }
    this.#batch.add(chunk);
    return (readable?.readableLength ?? 0) + this.#batch.size < HIGH_WATER_MARK;
  }

  /** Returns the complete body if the stream has not been made. */
  end(): Uint8Array | undefined {
    this.#ended = true;
    if (!this.#readable) return this.#batch?.join() ?? EMPTY;
    this.#flush();
    this.#readable.push(null);
    return undefined;
  }

  fail(error: unknown): void {
    const { readable } = this;
    this.#flush();
    // What arrived before the connection broke is good. A timeout or an abort takes effect at once.
    if (error instanceof NetworkError && !(error instanceof TimeoutError)) failAfterBuffered(readable, error);
    else readable.destroy(error as Error);
  }

  #flush(): void {
    const batch = this.#batch;
    this.#batch = undefined;
    if (batch) this.#readable?.push(batch.copy());
  }
}
