/** How a record is written as text. */
export interface Format<Value> {
  write(record: Value): string;
  /** Undefined for a value that is corrupt, or of another version. */
  read(value: unknown): Value | undefined;
}

/** Where the cache keeps its records: in memory, or in a user's store. It neither throws nor hangs. */
export interface Store {
  /** How much it holds; null if only its owner can tell. */
  readonly bytes: number | null;
  get<Value>(key: string, format: Format<Value>): Value | undefined | Promise<Value | undefined>;
  /** Whether it worked. `ttl` is in milliseconds. */
  set<Value>(key: string, format: Format<Value>, record: Value, ttl: number): boolean | Promise<boolean>;
  /** Whether the key is surely gone. */
  delete(key: string): boolean | Promise<boolean>;
}
