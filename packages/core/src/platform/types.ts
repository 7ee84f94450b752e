// Of the seams beside this file, `message`, `errors` and `wait` may use only `runtime`, `bytes` and `streams`. The
// others may import from higher layers.

// A browser project has no @types/node. There this import fails, and the two types are `any`.
// biome-ignore lint/suspicious/noTsIgnore: in a Node project the import succeeds, so no error can be expected
/** @ts-ignore */
import type { Readable, Writable } from 'node:stream';

export type { Readable, Writable };

export type Timer = ReturnType<typeof setTimeout>;

/** A body that is being read: on Node, a Readable. */
export interface ByteReader extends AsyncIterable<Uint8Array> {
  /** Closes the source at once, and makes a read that is under way fail. */
  destroy(error?: Error): void;
}

export interface Hash {
  update(bytes: Uint8Array): Hash;
  digest(encoding: 'hex'): string | Promise<string>;
}

/** A stream of Node's oldest kind, which can only be piped. */
export interface Pipeable {
  pipe(destination: Writable): unknown;
  on(event: 'error', listener: (error: Error) => void): void;
}
