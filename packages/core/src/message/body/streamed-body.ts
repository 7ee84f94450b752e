import { bindToCaller, whenClosed } from '#platform/streams';
import type { ByteReader } from '../../platform/types.js';
import { type AbortSource, whenAborted } from '../../wait/on-abort.js';

export const ALREADY_READ =
  'it is streamed, and has already been read. Leave `stream` off to read a body more than once';

/** A response body that is still arriving. Every copy of the response shares it, and one of them can read it. */
export class StreamedBody {
  #reader: ByteReader | undefined;
  /** Why the body can no longer be read; undefined while it can. */
  #gone: string | undefined;
  #settled = false;
  #error: unknown;
  #waiting: ((error: unknown) => void)[] = [];

  /** A string makes an unreadable body, and says where its bytes went. */
  constructor(source?: ByteReader | string) {
    if (typeof source === 'string') {
      this.#gone = source;
      this.#settled = true;
    } else if (source) this.watch(source);
  }

  protected watch(reader: ByteReader): void {
    this.#reader = reader;
    whenClosed(reader, (error) => this.settle(error));
  }

  get claimed(): boolean {
    return this.#gone !== undefined;
  }

  get settled(): boolean {
    return this.#settled;
  }

  claim(): ByteReader {
    if (this.#gone !== undefined) throw new TypeError(`The response's body cannot be read: ${this.#gone}`);
    this.#gone = ALREADY_READ;
    bindToCaller(this.#reader as ByteReader);
    return this.#reader as ByteReader;
  }

  discard(why = 'it was discarded'): void {
    this.#gone ??= why;
    this.#reader?.destroy();
  }

  /** Makes the reader fail, unless the complete body has arrived. */
  fail(error: unknown): void {
    if (!this.#settled) this.#reader?.destroy(error as Error);
  }

  /** Makes the reader fail at an abort before the body has settled. */
  failOnAbort(source: AbortSource): void {
    this.whenSettled(whenAborted(source, (reason) => this.fail(reason)));
  }

  /** Marks the transfer as over. The transport knows that before the reader does. */
  settle(error?: unknown): void {
    if (this.#settled) return;
    this.#settled = true;
    this.#error = error;
    for (const listener of this.#waiting.splice(0)) listener(error);
  }

  whenSettled(listener: (error: unknown) => void): void {
    if (this.#settled) listener(this.#error);
    else this.#waiting.push(listener);
  }
}
