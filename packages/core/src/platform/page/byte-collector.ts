import { concat } from '../web/bytes.js';

/** Keeps each chunk as it came: a browser has already gathered what arrived between two reads. */
export class ByteCollector {
  size = 0;
  readonly #parts: Uint8Array[] = [];

  add(chunk: Uint8Array): void {
    this.#parts.push(chunk);
    this.size += chunk.length;
  }

  copy(): Uint8Array {
    return concat(this.#parts);
  }
}
