import { concat, encode, view } from '#platform/bytes';
import { isDisturbed } from '#platform/runtime';
import { isBuiltIn, isObject } from '../../errors/built-ins.js';
import { wrongKind } from '../../errors/invalid-input.js';
import { holdErrors, isSpentReadable } from '../node-interop.js';

/** A Node Readable, a web ReadableStream or any async iterable of bytes or strings. */
export type ByteStream = AsyncIterable<Uint8Array | string>;

/** What each of those may have besides an iterator. */
interface StreamTraits {
  locked?: boolean;
  destroy?(): void;
  cancel?(): Promise<void>;
  return?(): Promise<unknown>;
}

/** Generators that have been opened or closed here. One that has finished looks like one that is empty. */
const usedIterators = new WeakSet<object>();

export function isByteStream(value: unknown): value is ByteStream {
  // Safari's ReadableStream has no iterator.
  return isObject(value) && (Symbol.asyncIterator in value || 'getReader' in value);
}

/** A view of a string or of binary data, or undefined for anything else. */
function toBytes(value: unknown): Uint8Array | undefined {
  if (typeof value === 'string') return encode(value);
  return ArrayBuffer.isView(value) || isBuiltIn(value, 'ArrayBuffer') ? view(value) : undefined;
}

/** As `toBytes`, but not a view: the caller may reuse its bytes while a message still holds them. */
export function copyBytes(value: unknown): Uint8Array | undefined {
  const buffer = toBytes(value);
  return buffer && typeof value !== 'string' ? concat([buffer]) : buffer;
}

export function toChunk(value: unknown): Uint8Array {
  const chunk = toBytes(value);
  if (!chunk) throw wrongKind("A chunk of a body's stream", 'bytes or a string', value);
  return chunk;
}

/** Whether reading would give nothing because someone else has read the stream, or is reading it. */
export function isSpent(source: ByteStream): boolean {
  const { locked } = source as StreamTraits;
  if (isSpentReadable(source) || locked || usedIterators.has(source)) return true;
  // Only a web stream has `locked`, and it is unlocked again once it has been read or cancelled.
  return locked === false && isDisturbed(source as ReadableStream);
}

/** Releases what a source holds, such as a file descriptor. */
export function closeSource(source: object): void {
  const traits = source as StreamTraits;
  holdErrors(source);
  if ('next' in source) usedIterators.add(source);
  if (typeof traits.destroy === 'function') traits.destroy();
  else Promise.resolve(typeof traits.cancel === 'function' ? traits.cancel() : traits.return?.()).catch(() => {});
}

/**
 * Opens a source so that `return()` closes it at once. A stream's own iterator would first wait for the read
 * in progress, which on a stalled source never ends.
 */
export function iterate(source: ByteStream): AsyncIterableIterator<Uint8Array | string> {
  const reader = isBuiltIn(source, 'ReadableStream') ? source.getReader() : undefined;
  const iterator = reader ? undefined : source[Symbol.asyncIterator]();
  if (iterator) usedIterators.add(iterator);
  return {
    next: () => (reader ? reader.read() : iterator?.next()) as Promise<IteratorResult<Uint8Array | string>>,
    async return() {
      closeSource(reader ?? source);
      if (iterator && iterator !== (source as object)) closeSource(iterator);
      return { done: true, value: undefined };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
