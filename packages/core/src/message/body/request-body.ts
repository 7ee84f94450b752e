import { nodeReadable, openReader } from '#platform/streams';
import { isBuiltIn } from '../../errors/built-ins.js';
import { wrongKind } from '../../errors/invalid-input.js';
import { keepName } from '../../errors/keep-name.js';
import type { ByteReader, Readable } from '../../platform/types.js';
import { holdErrors, inspectAsJson } from '../node-interop.js';
import { type ByteStream, closeSource, isByteStream, isSpent, iterate, toChunk } from './byte-source.js';
import { isBytes, readAll } from './bytes.js';
import { decodeText } from './charset.js';
import { toWebStream } from './web-stream.js';

/** One piece of a body. A function opens a fresh stream each time, and a one-shot stream is read only once. */
export type Segment = Uint8Array | Blob | ByteStream | (() => ByteStream | Promise<ByteStream>);

const SPENT = 'The body is a stream that has already been read. Pass a function that opens a fresh stream each time';

/**
 * What a request sends. A stream that is passed directly as the body is a one-shot stream: it can be read only once. A
 * function that opens a new stream for each attempt is replayable.
 */
export class RequestBody {
  static {
    keepName(RequestBody, 'RequestBody');
    inspectAsJson(RequestBody);
  }

  readonly #type: string | undefined;
  #length: number | undefined;
  #replayable: boolean;
  #segments: readonly Segment[];
  #opened: WeakSet<object> | undefined;
  #readAt = Number.NEGATIVE_INFINITY;
  /** The one read of a one-shot stream, which every caller of `text()` and `bytes()` shares. */
  #reading: { source: ByteReader; complete: Promise<Uint8Array> } | undefined;

  /** @internal */
  constructor(segments: readonly Segment[], type?: string) {
    let length: number | undefined = 0;
    let replayable = true;
    for (const segment of segments) {
      const size = isBytes(segment) ? segment.length : isBlob(segment) ? segment.size : undefined;
      length = length === undefined || size === undefined ? undefined : length + size;
      if (size !== undefined || !isByteStream(segment)) continue;
      if (isSpent(segment)) throw new TypeError(SPENT);
      holdErrors(segment);
      replayable = false;
    }
    this.#segments = segments;
    this.#type = type;
    this.#length = length;
    this.#replayable = replayable;
  }

  /** The media type that goes out unless a `content-type` header is set. */
  get type(): string | undefined {
    return this.#type;
  }

  /** The size in bytes; undefined for a stream. */
  get length(): number | undefined {
    return this.#length;
  }

  /** Whether it can be sent again, byte for byte. A one-shot stream cannot. */
  get replayable(): boolean {
    return this.#replayable;
  }

  /** @internal The complete body, if it is in memory in one piece. */
  get buffer(): Uint8Array | undefined {
    const first = this.#segments[0];
    return this.#segments.length === 1 && isBytes(first) ? first : undefined;
  }

  /** @internal When a piece of it was last read, by `performance.now()`. */
  get readAt(): number {
    return this.#readAt;
  }

  /** @internal */
  get segments(): readonly Segment[] {
    return this.#segments;
  }

  /** @internal For a body with a length. A file among its parts is not read. */
  toBlob(): Blob {
    return new Blob(this.#segments as Blob[]);
  }

  /** As `bytes()`, decoded. */
  async text(): Promise<string> {
    return decodeText(await this.#read(), this.type);
  }

  /** Reads the complete body. A stream is then kept in memory, so that it can still be sent. */
  async bytes(): Promise<Uint8Array> {
    return new Uint8Array(await this.#read());
  }

  /**
   * Opens the body as a Node Readable; destroying that closes its source. Unless the body is `replayable`, this works
   * once. On the web it throws: use `webStream()`.
   */
  stream(): Readable {
    return nodeReadable(() => this.reader());
  }

  /** As `stream()`, on every runtime. Cancelling the stream closes its source. */
  webStream(): ReadableStream<Uint8Array> {
    return toWebStream(this.reader());
  }

  /** @internal */
  reader(): ByteReader {
    let current: AsyncIterator<unknown> | undefined;
    let closed = false;
    const open = async (segment: Exclude<Segment, Uint8Array>): Promise<AsyncIterableIterator<unknown>> => {
      const chunks = iterate(await this.open(segment));
      current = chunks;
      if (closed) chunks.return?.();
      return chunks;
    };
    const note = (): void => {
      this.#readAt = performance.now();
    };
    async function* read(segments: readonly Segment[]): AsyncGenerator<Uint8Array> {
      for (const segment of segments) {
        if (isBytes(segment)) yield* slices(segment, note);
        else for await (const chunk of await open(segment)) yield* slices(toChunk(chunk), note);
      }
    }
    return openReader(read(this.#segments), () => {
      closed = true;
      current?.return?.();
    });
  }

  /** Closes any one-shot stream that is not being sent. The client does this when a call ends. */
  discard(): void {
    if (this.replayable) return;
    this.#reading?.source.destroy();
    this.#opened ??= new WeakSet();
    for (const segment of this.#segments) {
      if (!isByteStream(segment) || this.#opened.has(segment)) continue;
      this.#opened.add(segment);
      closeSource(segment);
    }
  }

  toJSON(): { type: string | undefined; length: number | undefined; replayable: boolean } {
    return { type: this.type, length: this.length, replayable: this.replayable };
  }

  async #read(): Promise<Uint8Array> {
    if (this.replayable) return this.buffer ?? (await readAll(this.reader()));
    if (!this.#reading) {
      const source = this.reader();
      this.#reading = { source, complete: readAll(source) };
    }
    const complete = await this.#reading.complete;
    this.#segments = [complete];
    return complete;
  }

  /** @internal Refuses a stream that this body has opened before. */
  async open(segment: Exclude<Segment, Uint8Array>): Promise<ByteStream> {
    if (isBlob(segment)) return segment.stream();
    const source = typeof segment === 'function' ? await segment() : segment;
    if (!isByteStream(source)) throw wrongKind("What the body's function returns", 'a stream', source);
    this.#opened ??= new WeakSet();
    // A spent stream reads as empty, and the server would take that for the body.
    if (this.#opened.has(source) || isSpent(source)) throw new TypeError(SPENT);
    this.#opened.add(source);
    return source;
  }
}

export function isBlob(value: unknown): value is Blob {
  // jsdom's Blob has the tag, but no way to be read.
  return (isBuiltIn(value, 'Blob') || isBuiltIn(value, 'File')) && typeof value.stream === 'function';
}

/** Small pieces let progress and the read timeout see a large buffer move. */
function* slices(buffer: Uint8Array, onRead: () => void): Generator<Uint8Array> {
  for (let at = 0; at < buffer.length; at += 1 << 18) {
    onRead();
    yield buffer.subarray(at, at + (1 << 18));
  }
}
