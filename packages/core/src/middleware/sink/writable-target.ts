import { holdErrors } from '../../message/node-interop.js';
import type { Writable } from '../../platform/types.js';
import { StreamTarget } from './stream-target.js';
import type { Target } from './target.js';

/** Streams that hold a truncated body. A retry from further out must not append to them. */
const spoiled = new WeakSet<Writable>();
const inUse = new WeakSet<Writable>();

/** Treats a Writable as `pipeline` does: ends it after a complete body, and destroys it after a truncated one. */
export class WritableTarget extends StreamTarget implements Target {
  readonly name: string;
  readonly #writable: Writable;
  readonly #isOurs: boolean;
  /** stdout or stderr, which is never ended or destroyed. */
  readonly #isStdio: boolean;
  #written = false;
  #released = false;
  readonly #onError = (error: unknown): void => this.interrupt(error);
  readonly #onClose = (): void => this.interrupt(new Error('it was closed before the body ended'));

  /** `path` is given for a stream that we opened. */
  constructor(writable: Writable, path?: string) {
    super();
    if (spoiled.has(writable)) throw new Error('it already holds part of a body, and would get those bytes twice');
    if (inUse.has(writable)) throw new Error('another call is writing to it');
    if (writable.destroyed || writable.writableEnded) throw writable.errored ?? new Error('it is already closed');
    this.name = path ?? 'the Writable';
    this.#writable = writable;
    this.#isOurs = path !== undefined;
    this.#isStdio = [1, 2].includes((writable as { fd?: number }).fd as number);
    inUse.add(writable);
    writable.on('error', this.#onError).on('close', this.#onClose);
  }

  write(chunk: Uint8Array): Promise<void> {
    this.#written = true;
    return this.#wait((done) => this.#writable.write(chunk, done));
  }

  async commit(): Promise<void> {
    if (!this.#isStdio) await this.#wait((done) => this.#writable.end(done));
    this.#written = false;
    this.#letGo();
  }

  abandon(): void {
    if (this.#released) return;
    this.#letGo();
    if (this.#written) spoiled.add(this.#writable);
    if (this.#isStdio || !(this.#written || this.#isOurs)) return;
    holdErrors(this.#writable);
    this.#writable.destroy();
  }

  #letGo(): void {
    this.#released = true;
    inUse.delete(this.#writable);
    // A write's callback can report a failure before the event does, and closing a file can fail after its end.
    if (this.failure || this.#writable.writableEnded) holdErrors(this.#writable);
    this.#writable.off('error', this.#onError).off('close', this.#onClose);
  }

  #wait(start: (done: (error?: Error | null) => void) => void): Promise<void> {
    return this.wait((done) => start((error) => (error ? this.interrupt(error) : done())));
  }
}
