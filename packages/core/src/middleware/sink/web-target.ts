import { isBrowser } from '#platform/runtime';
import { StreamTarget } from './stream-target.js';
import type { Target } from './target.js';

/** Treats a WritableStream as a Writable is treated: closes it after a complete body, and aborts it after part of one. */
export class WebTarget extends StreamTarget implements Target {
  readonly name = 'the WritableStream';
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  #written = false;
  #released = false;

  constructor(stream: WritableStream<Uint8Array>) {
    super();
    this.#writer = lockStream(stream);
    this.#writer.closed.catch((reason) => this.#released || this.interrupt(reason));
  }

  write(chunk: Uint8Array): Promise<void> {
    this.#written = true;
    // A copy, since the chunk may be part of an immutable body or of Node's shared pool.
    return this.#wait(() => this.#writer.write(new Uint8Array(chunk)));
  }

  async commit(): Promise<void> {
    await this.#wait(() => this.#writer.close());
    this.#written = false;
  }

  abandon(): void {
    if (this.#released) return;
    this.#released = true;
    // A browser drops what it has received of a body that breaks, so there may have been nothing to write.
    if (this.#written || (isBrowser && this.failure))
      this.#writer.abort(this.failure?.reason ?? new Error('The download failed')).catch(() => {});
    try {
      this.#writer.releaseLock();
    } catch {
      // Workers keep the lock while a write is pending.
    }
  }

  #wait(start: () => Promise<void>): Promise<void> {
    return this.wait((done) => start().then(done, (reason) => this.interrupt(reason)));
  }
}

/** Throws the reason if the stream cannot be written. */
function lockStream(stream: WritableStream<Uint8Array>): WritableStreamDefaultWriter<Uint8Array> {
  if (stream.locked) throw new Error('something else is writing to it');
  const writer = stream.getWriter();
  // It is 0 for a stream that is closed, but also for one that is merely full.
  if (writer.desiredSize !== null) return writer;
  writer.releaseLock();
  throw new Error('it has already failed or been aborted');
}
