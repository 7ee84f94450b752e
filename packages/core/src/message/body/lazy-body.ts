import type { ByteReader } from '../../platform/types.js';
import { ALREADY_READ, StreamedBody } from './streamed-body.js';

/** A streamed body whose reader is made on first use. A short body may arrive complete before it needs one. */
export class LazyBody extends StreamedBody {
  #open: (() => ByteReader) | undefined;
  #complete: Uint8Array | undefined;

  constructor(open: () => ByteReader) {
    super();
    this.#open = open;
  }

  override claim(): ByteReader {
    this.#openReader();
    return super.claim();
  }

  /** Claims the body as bytes, if all of it came before anybody needed the reader. */
  claimComplete(): Uint8Array | undefined {
    if (this.claimed || !this.#complete) return undefined;
    this.#open = undefined;
    super.discard(ALREADY_READ);
    return this.#complete;
  }

  override discard(why?: string): void {
    this.#openReader();
    super.discard(why);
  }

  override fail(error: unknown): void {
    if (!this.settled) this.#openReader();
    super.fail(error);
  }

  /** Marks the transfer as over. `complete` is the body, if no reader has taken any of it. */
  end(complete: Uint8Array | undefined): void {
    if (!this.settled) this.#complete = complete;
    this.settle();
  }

  #openReader(): void {
    const open = this.#open;
    this.#open = undefined;
    if (open) this.watch(open());
  }
}
