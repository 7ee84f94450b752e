import { hasSockets, isBrowser } from '#platform/runtime';
import { isBuiltIn } from '../../errors/built-ins.js';
import type { NetworkError } from '../../errors/network-errors.js';
import { ClientError } from '../../errors/response-errors.js';
import { messageOf, TransferError } from '../../errors/transfer-error.js';
import { bufferResponse } from '../../message/body/buffer-response.js';
import { lengthOf } from '../../message/body/declared-length.js';
import { StreamedBody } from '../../message/body/streamed-body.js';
import type { Handler } from '../../message/handler.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import type { Writable } from '../../platform/types.js';
import { onAbort } from '../../wait/on-abort.js';
import { sleep } from '../../wait/sleep.js';
import { SinkProgress } from './progress.js';
import { isInterruption, refuseUnaskedPart, restOf, sizeIfContinues, validatorOf } from './resume.js';
import type { Sink, Target } from './target.js';
import { WebTarget } from './web-target.js';

const MOST_RESUMES = 5;

export async function download(next: Handler, request: HttpRequest, sink: Sink): Promise<HttpResponse> {
  return await new Download(next, request, await openTarget(request, sink)).run();
}

/** A sink that cannot be written fails here, before anything is sent. */
async function openTarget(request: HttpRequest, sink: Sink): Promise<Target> {
  const isPath = typeof sink === 'string' || isBuiltIn(sink, 'URL');
  const isWeb = !isPath && 'getWriter' in sink;
  // Loaded on first use, so that a program with no sink does not pay for it at start-up.
  const { openPath, openWritable } = await import('#platform/files');
  request.throwIfAborted();
  try {
    return isPath ? openPath(sink) : isWeb ? new WebTarget(sink) : openWritable(sink as Writable);
  } catch (cause) {
    // A kind of sink that the runtime lacks is bad input, not a failed transfer.
    if (!hasSockets && !isWeb) throw cause;
    throw sinkError(request, isPath ? String(sink) : isWeb ? 'the WritableStream' : 'the Writable', cause);
  }
}

/** Writes one body to a sink, over as many requests as it takes. */
class Download {
  readonly #next: Handler;
  readonly #request: HttpRequest;
  readonly #target: Target;
  readonly #progress: SinkProgress | undefined;
  /** The response with which the bytes in the sink began. */
  #first!: HttpResponse;
  /** The response that brought the latest bytes. */
  #last!: HttpResponse;
  #size: number | undefined;
  #written = 0;
  #resumable = false;
  /**
   * The error with which we interrupted the target. Any other that it gives is a fault of the sink, even a
   * `TransferError`, which a Writable that feeds another upload may fail with.
   */
  #interruption: TransferError | undefined;
  /** The retries that the requests after the first have taken. */
  #retries = 0;

  constructor(next: Handler, request: HttpRequest, target: Target) {
    this.#target = target;
    this.#next = next;
    this.#progress = request.options.progress && new SinkProgress(request.options.progress);
    this.#request = request.withOptions({ sink: null, stream: true, progress: this.#progress?.onTransfer ?? null });
  }

  async run(): Promise<HttpResponse> {
    const request = this.#request;
    const { dryRun } = request.options;
    const stopListening = onAbort(request, (reason) => {
      this.#target.interrupt(reason);
      this.#target.abandon();
    });
    try {
      const response = await this.#next(request);
      // An error page, a HEAD's empty body or a dry run's answer must not replace the user's file.
      if (!response.ok || request.method === 'HEAD' || dryRun) return await bufferResponse(request, response);
      const failed = await this.#fill(response);
      if (failed) return await bufferResponse(request, failed);
      request.throwIfAborted();
      await this.#onTarget(this.#target.commit());
      return this.#first.withState({
        body: new StreamedBody(`it went to the sink, ${this.#target.name}`),
        stats: this.#last.stats,
        retries: response.retries + this.#retries,
      });
    } finally {
      stopListening();
      this.#target.abandon();
    }
  }

  /** Resolves when the sink holds the complete body, or with an error response that ended the attempt. */
  async #fill(response: HttpResponse): Promise<HttpResponse | undefined> {
    const request = this.#request;
    const repeatable = request.method === 'GET' && request.body?.replayable !== false;
    let failure = await this.#begin(response);
    for (let resumes = 0; failure; resumes++) {
      // In a browser, the headers that ask for the rest would need a preflight.
      if (isBrowser) this.#target.interrupt(failure);
      if (isBrowser || !repeatable) throw failure;
      if (resumes === MOST_RESUMES) throw givenUp(failure, `${MOST_RESUMES} more requests did not finish the download`);
      const resume = this.#resumable && this.#written > 0;
      if (!resume) this.#checkCanStartOver(failure);
      if (resumes > 0) await sleep(25 * 2 ** resumes, request);

      const part = await this.#ask(resume);
      if (!part) continue;
      if (resume && (part.status === 206 || part.status === 416)) failure = await this.#resume(part, failure);
      else if (part.ok) failure = await this.#startOver(part, failure);
      else return part;
    }
    return undefined;
  }

  /** Undefined if the server cannot be reached just now. */
  async #ask(resume: boolean): Promise<HttpResponse | undefined> {
    try {
      const response = await this.#next(resume ? restOf(this.#request, this.#first, this.#written) : this.#request);
      this.#retries += Math.max(0, response.retries - this.#request.retries);
      return response;
    } catch (error) {
      if (resume && error instanceof ClientError && error.response.status === 416) return error.response;
      if (isInterruption(error)) return undefined;
      throw error;
    }
  }

  async #begin(response: HttpResponse): Promise<NetworkError | undefined> {
    await refuseUnaskedPart(this.#request, response);
    this.#first = response;
    this.#size = lengthOf(response);
    this.#resumable = validatorOf(response) !== undefined;
    this.#written = 0;
    return await this.#copy(response);
  }

  async #resume(part: HttpResponse, failure: NetworkError): Promise<NetworkError | undefined> {
    const size = sizeIfContinues(part, this.#first, this.#written);
    if (size === undefined) {
      this.#resumable = false;
      await part.discard();
      return failure;
    }
    this.#size = size;
    const nextFailure = await this.#copy(part, size);
    return nextFailure ?? (this.#resumable && this.#written === size ? undefined : failure);
  }

  async #startOver(response: HttpResponse, failure: NetworkError): Promise<NetworkError | undefined> {
    try {
      // A 202 or a 204 is a success, but not the file.
      if (![200, 206, this.#first.status].includes(response.status))
        throw givenUp(failure, `Asked again, the server answered ${response.status}`);
      this.#checkCanStartOver(failure);
      await this.#onTarget(this.#target.rewind?.());
    } catch (error) {
      await response.discard();
      throw error;
    }
    return await this.#begin(response);
  }

  #checkCanStartOver(failure: NetworkError): void {
    if (this.#written === 0 || this.#target.rewind) return;
    throw givenUp(failure, 'The body can only be sent from the start, and a Writable sink cannot take bytes twice');
  }

  /** Resolves with the error if the body was interrupted. A body that would exceed `size` cannot be resumed. */
  async #copy(response: HttpResponse, size = Number.POSITIVE_INFINITY): Promise<NetworkError | undefined> {
    this.#last = response;
    if (response.content instanceof StreamedBody) {
      // A timeout must end the call even while a write is stalled.
      response.content.whenSettled((error) => {
        if (!(error instanceof TransferError) || isInterruption(error)) return;
        this.#interruption = error;
        this.#target.interrupt(error);
      });
    }
    const body = response.reader();
    // A sink that breaks while the server is silent has no write to fail.
    this.#target.whenBroken?.((cause) => body.destroy(this.#failureOf(cause) as Error));
    try {
      for await (const chunk of body) {
        if (this.#written + chunk.length > size) {
          this.#resumable = false;
          break;
        }
        await this.#onTarget(this.#target.write(chunk));
        this.#written += chunk.length;
        this.#progress?.onWritten(response, this.#size, this.#written);
      }
      // The end of a compressed body can arrive after its last decoded byte.
      this.#progress?.onWritten(response, this.#size, this.#written);
      return undefined;
    } catch (error) {
      if (isInterruption(error)) return error as NetworkError;
      throw error;
    }
  }

  async #onTarget(operation: Promise<void> | undefined): Promise<void> {
    try {
      await operation;
    } catch (cause) {
      throw this.#failureOf(cause);
    }
  }

  #failureOf(cause: unknown): unknown {
    if (this.#request.aborted) return this.#request.abortReason;
    return cause && cause === this.#interruption ? cause : sinkError(this.#request, this.#target.name, cause);
  }
}

/** The same error, so that its class and code still say what went wrong. */
function givenUp(failure: NetworkError, why: string): NetworkError {
  failure.message = `${failure.message.replace(/\.$/, '')}. ${why}`;
  return failure;
}

/** The error for a sink that cannot be opened or written. `name` says which sink it is. */
function sinkError(request: HttpRequest, name: string, cause: unknown): TransferError {
  return new TransferError(`${request} cannot write to its sink, ${name}: ${messageOf(cause)}`, {
    request,
    cause,
    code: 'ERR_SINK',
  });
}
