import type { Readable } from 'node:stream';
import { type ByteStream, iterate, toChunk } from '../../message/body/byte-source.js';
import { holdErrors } from '../../message/node-interop.js';
import type { ByteReader, Pipeable } from '../types.js';
import { inCallersContext } from './runtime.js';

/** Loaded on first use: a buffered call needs no stream. */
export function nodeStream(): typeof import('node:stream') {
  return process.getBuiltinModule('node:stream');
}

/** A Readable of bytes that closes `source`, and calls `onDestroy`, as soon as it is destroyed. */
export function openReader(source: ByteStream, onDestroy?: () => void): ByteReader {
  const chunks = iterate(source);
  const readable = new (nodeStream().Readable)({
    async read() {
      try {
        for (let step = await chunks.next(); !step.done; step = await chunks.next()) {
          const chunk = toChunk(step.value);
          if (chunk.length > 0) return void this.push(chunk);
        }
        this.push(null);
      } catch (error) {
        failAfterBuffered(this, error);
      }
    },
    destroy(error, done) {
      onDestroy?.();
      chunks.return?.();
      done(error);
    },
  });
  holdErrors(readable);
  return readable;
}

/** Destroying a Readable drops what it holds. A loop that has fallen behind gets those bytes first, and then the error. */
export function failAfterBuffered(readable: Readable, error: unknown): void {
  const failIfEmpty = (): void => {
    if (readable.readableLength === 0) readable.destroy(error as Error);
  };
  // With a `readable` listener, as an iterator has, `data` follows each read and does not start the flow.
  if (readable.readableLength > 0 && readable.listenerCount('readable') > 0) readable.on('data', failIfEmpty);
  else readable.destroy(error as Error);
}

/** Calls `listener` when the reader has ended, failed or been destroyed. It may be called twice. */
export function whenClosed(reader: ByteReader, listener: (error: unknown) => void): void {
  const readable = reader as Readable;
  holdErrors(readable);
  if (readable.closed) listener(readable.errored ?? undefined);
  readable.once('end', () => listener(undefined));
  readable.once('close', () => listener(readable.errored ?? undefined));
}

/** A Readable's listeners, and whatever it is piped to, would run in the context of the socket or of whoever aborts. */
export function bindToCaller(reader: ByteReader): void {
  const readable = reader as Readable;
  readable.emit = inCallersContext(readable.emit.bind(readable));
}

/** What `stream()` gives. It takes a function so that the web can refuse before the body is claimed. */
export function nodeReadable(open: () => ByteReader): Readable {
  return open() as Readable;
}

/** A Readable that starts the pipe at its first read. */
export function readPiped(source: Pipeable): Readable {
  const { PassThrough, Readable } = nodeStream();
  const piped = new PassThrough();
  holdErrors(piped);
  source.on('error', (error) => piped.destroy(error));
  async function* read(): AsyncGenerator<Uint8Array> {
    source.pipe(piped);
    yield* piped;
  }
  return Readable.from(read(), { objectMode: false });
}
