import type { ClientHttp2Session, ClientHttp2Stream, IncomingHttpStatusHeader } from 'node:http2';
import { statusPhrase } from '#platform/runtime';
import { nodeStream } from '../../../platform/node/streams.js';
import { UnprocessedError } from '../../failure.js';
import type { WireController, WireListener, WireRequest } from '../wire.js';
import {
  HTTP_1_1_REQUIRED,
  invalidRequest,
  lengthMismatch,
  protocolError,
  REFUSED_STREAM,
  silence,
  streamReset,
} from './errors.js';
import { isPieces, requestHeaders, responseHeaders } from './headers.js';
import { holdChunks } from './hold-chunks.js';

const WITH_BODY = { endStream: false };
const WITHOUT_BODY = { endStream: true };

/** What a call needs of its connection. */
export interface CallOwner {
  /** Counts the headers and data that have come on any stream. */
  heard: number;
  /** The server has reset a stream with this code. */
  onReset(code: number): void;
  /** The caller has given up on a request that was sent. */
  onAbandoned(timedOut: boolean, heardNothing: boolean): void;
  /** `isComplete` says that its response came whole. */
  release(call: Call, isComplete: boolean): void;
}

/** One request on one stream. Its listener gets exactly one end or error, and no callback after that. */
export class Call implements WireController {
  paused = false;
  /** Whether the final response has begun. */
  answered = false;
  readonly #owner: CallOwner;
  readonly #request: WireRequest;
  readonly #listener: WireListener;
  readonly #heardBefore: number;
  #stream: ClientHttp2Stream | undefined;
  #over = false;
  #silentFor = 0;
  #awaitsSource = false;
  #releaseChunks: (() => void) | undefined;

  constructor(owner: CallOwner, request: WireRequest, listener: WireListener) {
    this.#owner = owner;
    this.#request = request;
    this.#listener = listener;
    this.#heardBefore = owner.heard;
  }

  /** A stream that has no id yet comes after all that have one. */
  get id(): number {
    return this.#stream?.id ?? Number.POSITIVE_INFINITY;
  }

  /** Whether the connection has been silent since this request was sent. */
  get heardNothing(): boolean {
    return this.#owner.heard === this.#heardBefore;
  }

  get uploading(): boolean {
    return Boolean(this.#request.body && this.#stream?.writableLength);
  }

  start(session: ClientHttp2Session, authority: string): void {
    const { body } = this.#request;
    let stream: ClientHttp2Stream;
    let length: unknown;
    try {
      const headers = requestHeaders(this.#request, authority);
      length = headers['content-length'];
      this.#listener.onRequestStart(this);
      if (this.#over) return;
      stream = session.request(headers, body ? WITH_BODY : WITHOUT_BODY);
    } catch (error) {
      this.fail(invalidRequest(error as Error));
      return;
    }
    this.#stream = stream;
    // RECHECK(Node): it passes the raw headers in every version, though its types do not say so.
    const onHeaders = this.#onHeaders.bind(this) as () => void;
    stream.on('headers', onHeaders).on('response', onHeaders);
    stream.on('end', () => this.#onEnd(stream));
    stream.on('error', ignore).on('close', () => this.#onClose(stream));
    if (!body) return;
    if (isPieces(body)) this.#upload(stream, body, Number(length)).catch((error) => this.fail(error));
    else stream.end(body);
  }

  pause(): void {
    this.paused = true;
    if (this.#stream) this.#releaseChunks ??= holdChunks(this.#stream.pause());
  }

  resume(): void {
    this.paused = false;
    this.#releaseChunks?.();
    this.#releaseChunks = undefined;
    this.#stream?.resume();
  }

  abort(reason: Error): void {
    if (this.#over) return;
    if (this.#stream) this.#owner.onAbandoned(reason?.name === 'TimeoutError', this.heardNothing);
    this.fail(reason);
  }

  fail(error: Error): void {
    if (this.#over) return;
    this.#over = true;
    this.#cancel();
    this.#owner.release(this, false);
    this.#listener.onResponseError(this, error);
  }

  /** The connection is ending. A response that has all arrived, and waits for a slow reader, is still delivered. */
  interrupt(error: Error): void {
    const stream = this.#stream;
    if (!this.answered || !stream?.closed || stream.destroyed || stream.rstCode) {
      this.fail(error);
      return;
    }
    this.#releaseChunks?.();
    // Each read emits its chunk as data.
    while (!this.#over && stream.read() !== null);
    this.#complete();
  }

  /** Applies the request's limits on silence, which do not run while our own side holds things up. */
  tick(elapsed: number): void {
    const limit = this.answered ? this.#request.bodyTimeout : this.#request.headersTimeout;
    this.#silentFor = this.paused || this.#awaitsSource ? 0 : this.#silentFor + elapsed;
    if (!limit || this.#silentFor <= limit) return;
    this.#owner.onAbandoned(true, this.heardNothing);
    this.fail(silence(this.answered));
  }

  #onHeaders(headers: IncomingHttpStatusHeader, _flags: number, raw: string[]): void {
    if (this.#over || this.answered) return;
    const status = headers[':status'] ?? 0;
    this.#hear();
    if (status >= 200) {
      this.answered = true;
      this.#stream?.on('data', (chunk: Buffer) => this.#onData(chunk));
    }
    try {
      // HTTP/2 has no status text, and the cache stores no response without one.
      this.#listener.onResponseStart(this, status, responseHeaders(raw), statusPhrase(status) ?? '');
    } catch (error) {
      // A user's cache store has thrown.
      this.fail(error as Error);
    }
  }

  #onData(chunk: Buffer): void {
    if (this.#over) return;
    this.#hear();
    this.#listener.onResponseData(this, chunk);
  }

  #hear(): void {
    this.#owner.heard++;
    this.#silentFor = 0;
  }

  /** RECHECK(Node): it also ends a stream that was reset or lost its connection. That one is left to `#onClose`. */
  #onEnd(stream: ClientHttp2Stream): void {
    if (stream.destroyed || stream.rstCode) return;
    if (this.answered) this.#complete();
    else if (!this.#over) {
      this.#owner.onReset(0);
      this.fail(streamReset(0));
    }
  }

  #onClose(stream: ClientHttp2Stream): void {
    // A closed stream outlasts the minor collections, and its listeners would keep the request and response with it.
    stream.removeAllListeners().on('error', ignore);
    if (this.#over) return;
    // RECHECK(Node): what a stream reports when it ends by a reset.
    const code = stream.rstCode ?? 0;
    const error = stream.errored as NodeJS.ErrnoException | null;
    this.#owner.onReset(code);
    if ((code === REFUSED_STREAM || code === HTTP_1_1_REQUIRED) && !this.answered)
      this.fail(new UnprocessedError(streamReset(code)));
    else if (error?.code === 'ERR_HTTP2_ERROR') this.fail(Object.assign(protocolError(), { cause: error }));
    // Node reports a reset under an upload by a code of its streams, which differs by version.
    else this.fail(error && !/^ERR_(?:HTTP2_|STREAM_)/.test(error.code ?? '') ? error : streamReset(code));
  }

  #complete(): void {
    if (this.#over) return;
    this.#over = true;
    // An early response leaves the upload's half of the stream open.
    if (this.#request.body && !this.#stream?.writableFinished) this.#cancel();
    this.#owner.release(this, true);
    this.#listener.onResponseEnd();
  }

  /** Sends CANCEL. `close(CANCEL)` would first end the upload, and the server would take it for complete. */
  #cancel(): void {
    const stream = this.#stream;
    if (stream && !stream.destroyed) nodeStream().addAbortSignal(AbortSignal.abort(), stream);
  }

  /** `length` is NaN where the request states none. */
  async #upload(stream: ClientHttp2Stream, pieces: AsyncIterable<Uint8Array>, length: number): Promise<void> {
    let sent = 0;
    let wake = ignore;
    stream.on('drain', () => wake()).on('close', () => wake());
    this.#awaitsSource = true;
    for await (const piece of pieces) {
      // Node ends the writable side of a stream that the server has closed.
      if (this.#over || !stream.writable) return;
      sent += piece.length;
      if (sent > length) throw lengthMismatch();
      this.#awaitsSource = false;
      if (!stream.write(piece)) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
        if (this.#over || !stream.writable) return;
      }
      this.#silentFor = 0;
      this.#awaitsSource = true;
    }
    this.#awaitsSource = false;
    if (this.#over || !stream.writable) return;
    if (sent < length) throw lengthMismatch();
    stream.end();
  }
}

function ignore(): void {}
