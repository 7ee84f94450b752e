import { unavailable } from '../../errors/unavailable.js';
import { type ByteStream, iterate, toChunk } from '../../message/body/byte-source.js';
import type { ByteReader, Pipeable, Readable } from '../types.js';

/** As much of a Node Readable as core needs. It reads its source only on demand. */
class ChunkReader implements ByteReader {
  #destroyed = false;
  #error: unknown;
  #onClose: ((error: unknown) => void) | undefined;
  readonly #chunks: AsyncIterator<Uint8Array | string>;
  readonly #onDestroy: (() => void) | undefined;
  #failRead: ((error: unknown) => void) | undefined;

  constructor(source: ByteStream, onDestroy: (() => void) | undefined) {
    this.#chunks = iterate(source);
    this.#onDestroy = onDestroy;
  }

  destroy(error?: Error): void {
    if (this.#destroyed) return;
    this.#destroyed = true;
    this.#error = error;
    this.#failRead?.(this.#failure());
    this.#onDestroy?.();
    this.#chunks.return?.();
    this.#onClose?.(error);
  }

  whenClosed(listener: (error: unknown) => void): void {
    if (this.#destroyed) listener(this.#error);
    else this.#onClose = listener;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    try {
      for (let step = await this.#read(); !step.done; step = await this.#read()) {
        const chunk = toChunk(step.value);
        if (chunk.length > 0) yield chunk;
      }
    } catch (error) {
      this.destroy(error as Error);
      throw error;
    } finally {
      this.destroy();
    }
  }

  #read(): Promise<IteratorResult<Uint8Array | string>> {
    return new Promise<IteratorResult<Uint8Array | string>>((resolve, reject) => {
      if (this.#destroyed) throw this.#failure();
      this.#failRead = reject;
      this.#chunks.next().then(resolve, reject);
    }).finally(() => {
      this.#failRead = undefined;
    });
  }

  #failure(): unknown {
    return this.#error ?? new Error('The body was discarded while it was being read');
  }
}

export function openReader(source: ByteStream, onDestroy?: () => void): ByteReader {
  return new ChunkReader(source, onDestroy);
}

export function whenClosed(reader: ByteReader, listener: (error: unknown) => void): void {
  (reader as ChunkReader).whenClosed(listener);
}

/** The web has no async context to keep. */
export function bindToCaller(_reader: ByteReader): void {}

export function nodeReadable(_open: () => ByteReader): Readable {
  throw unavailable('stream(), which gives a Node Readable,', 'use webStream()');
}

export function readPiped(_source: Pipeable): Readable {
  throw unavailable('A form of the form-data package with a stream in it', 'pass a FormData');
}
