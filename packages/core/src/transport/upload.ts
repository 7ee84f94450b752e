import { inCallersContext } from '#platform/runtime';
import { codeOf, messageOf, TransferError } from '../errors/transfer-error.js';
import { readAll } from '../message/body/bytes.js';
import type { RequestBody } from '../message/body/request-body.js';
import type { HttpRequest } from '../message/request.js';
import type { ByteReader } from '../platform/types.js';
import { withCode } from './failure.js';

export interface UploadListener {
  /** The source is being read, so the server is not to blame for a silence. */
  onUploadWaiting(): void;
  onUploadResumed(): void;
  onUploaded(bytes: number): void;
  fail(error: unknown): void;
}

/**
 * A body up to this size goes in one write. If a server answers at the headers and closes, a second write fails, and
 * Node then drops the answer.
 */
const ONE_WRITE = 65_536;

/** Feeds a body to undici piece by piece. The source opens only when there is a connection to take it. */
export class Upload {
  /** What undici iterates. */
  readonly chunks: AsyncGenerator<Uint8Array>;
  #source: ByteReader | undefined;
  #closed = false;

  /** With `length`, a body of another length fails the upload. */
  constructor(request: HttpRequest, body: RequestBody, listener: UploadListener, length?: number) {
    const isSmall = body.replayable && body.length !== undefined && body.length <= ONE_WRITE;
    let iterator: AsyncIterator<Uint8Array> | undefined;
    const read = inCallersContext(() => {
      this.#source ??= body.reader();
      iterator ??= isSmall ? joined(this.#source) : this.#source[Symbol.asyncIterator]();
      return iterator.next();
    });
    this.chunks = this.#feed(request, read, listener, length);
  }

  /** undici never closes a source that stalls, nor one that an early response has made pointless. */
  close(): void {
    this.#closed = true;
    this.#source?.destroy();
  }

  async *#feed(
    request: HttpRequest,
    read: () => Promise<IteratorResult<Uint8Array>>,
    listener: UploadListener,
    length: number | undefined,
  ): AsyncGenerator<Uint8Array> {
    for (let size = 0; ; ) {
      // Ending normally would tell the server that a truncated body is complete.
      if (this.#closed) throw new Error('The upload was abandoned');
      listener.onUploadWaiting();
      const step = await read().catch((cause) => {
        if (!this.#closed) listener.fail(unreadableBody(request, cause));
        throw cause;
      });
      // The request may be under way again, with another upload.
      if (this.#closed) continue;
      listener.onUploadResumed();
      if (!step.done) size += step.value.length;
      if (length !== undefined && (step.done ? size < length : size > length)) {
        const found = step.done ? `only ${size}` : 'more';
        const error = new TypeError(
          `${request} cannot be sent: its content-length is ${length}, but the body has ${found} bytes`,
        );
        listener.fail(error);
        throw error;
      }
      if (step.done) return;
      yield step.value;
      if (!this.#closed) listener.onUploaded(step.value.length);
    }
  }
}

async function* joined(source: ByteReader): AsyncGenerator<Uint8Array> {
  yield await readAll(source);
}

export function unreadableBody(request: HttpRequest, cause: unknown): TransferError {
  const hint = (cause as Error | undefined)?.name === 'NotReadableError' ? '; its file has changed or is gone' : '';
  const detail = withCode(messageOf(cause), codeOf(cause));
  return new TransferError(`${request} could not read its body: ${detail}${hint}`, {
    request,
    cause,
    code: 'ERR_BODY_SOURCE',
  });
}
