import type { Format, Store } from './store.js';

/** Roughly what a record's objects cost beside its text. */
const OVERHEAD = 300;

/**
 * The default store. It holds records already parsed, for the sake of a hit, and counts each by its length as text.
 * When it is full, those that were least recently used go first.
 */
export class MemoryStore implements Store {
  readonly #held = new Map<string, { record: unknown; expires: number; size: number }>();
  readonly #maxSize: number;
  #bytes = 0;

  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  get bytes(): number {
    return this.#bytes;
  }

  get<Value>(key: string): Value | undefined {
    const held = this.#held.get(key);
    this.delete(key);
    if (!held || held.expires <= Date.now()) return undefined;
    this.#held.set(key, held);
    this.#bytes += held.size;
    return held.record as Value;
  }

  set<Value>(key: string, format: Format<Value>, record: Value, ttl: number): true {
    this.delete(key);
    const text = format.write(record);
    const size = key.length + text.length + OVERHEAD;
    if (size > this.#maxSize) return true;
    // Read back, it is what any store would give, and keeps nothing of its call in memory.
    this.#held.set(key, { record: format.read(text), expires: Date.now() + ttl, size });
    this.#bytes += size;
    for (const oldest of this.#held.keys()) {
      if (this.#bytes <= this.#maxSize) break;
      this.delete(oldest);
    }
    return true;
  }

  delete(key: string): true {
    this.#bytes -= this.#held.get(key)?.size ?? 0;
    this.#held.delete(key);
    return true;
  }
}
