import { inCallersContext } from '#platform/runtime';
import { isTypeError } from '../../errors/built-ins.js';
import { timedOut } from '../../errors/network-errors.js';
import { codeOf } from '../../errors/transfer-error.js';
import type { HeaderFields } from '../../message/headers.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { noteFailure } from '../../platform/node/failure-stats.js';
import { onAbort } from '../../wait/on-abort.js';
import { startLimit } from '../../wait/timer.js';
import { type Stage, toFailure } from '../failure.js';
import type { Upload, UploadListener } from '../upload.js';
import { IncomingResponse } from './incoming-response.js';
import { ReadTimer } from './read-timer.js';
import { Resends } from './resend.js';
import type { WireController, WireListener, WireRequest } from './wire.js';
import { toWireRequest, uploadFor } from './wire-request.js';

const { AsyncResource } = process.getBuiltinModule('node:async_hooks');

/** What an exchange needs of its channel. */
interface Sender {
  acquire(): void;
  dispatch(request: WireRequest, listener: WireListener): void;
  release(unconnected: boolean): void;
}

/** One attempt: the listener that a wire, or a user's dispatcher, calls back. Any callback may come at any time. */
export class Exchange implements WireListener, UploadListener {
  readonly #request: HttpRequest;
  readonly #channel: Sender;
  readonly #resolve: (response: HttpResponse | Promise<HttpResponse>) => void;
  readonly #reject: (error: unknown) => void;
  readonly #start = performance.now();
  /** The caller's async context, for a resend. `inCallersContext` costs too much for every request. */
  readonly #context = new AsyncResource('handlerstack');
  readonly #stats = { wait: 0, firstByte: 0, duration: 0, bytesSent: 0, bytesReceived: 0 };
  #stage: Stage = 'connecting';
  #over = false;
  #controller: WireController | undefined;

  #timer: NodeJS.Timeout | undefined;
  #readTimer: ReadTimer | undefined;
  #stopListening: (() => void) | undefined;
  #progress: ((...counts: [number, number, number, number]) => void) | undefined;
  #upload: Upload | undefined;
  #resends: Resends | undefined;
  #leaveQueue: (() => void) | undefined;
  #incoming: IncomingResponse | undefined;

  constructor(
    request: HttpRequest,
    channel: Sender,
    resolve: (response: HttpResponse | Promise<HttpResponse>) => void,
    reject: (error: unknown) => void,
  ) {
    this.#request = request;
    this.#channel = channel;
    this.#resolve = resolve;
    this.#reject = reject;
  }

  /** `spent` is the milliseconds of the attempt that have passed already. */
  send(spent: number): void {
    const request = this.#request;
    const { timeout, readTimeout, signal, progress } = request.options;
    this.#channel.acquire();
    if (timeout)
      this.#timer = startLimit(Math.max(1, timeout - spent), () =>
        this.fail(timedOut(request, 'attempt', timeout, this.#mayHaveArrived)),
      );
    if (readTimeout)
      this.#readTimer = new ReadTimer(readTimeout, () => this.fail(timedOut(request, 'read', readTimeout, true)));
    if (signal) this.#stopListening = onAbort(signal, (reason) => this.fail(reason));
    if (progress) this.#progress = inCallersContext(progress);

    this.#dispatch();
  }

  get #mayHaveArrived(): boolean {
    return this.#stage !== 'connecting' || this.#resends?.mayHaveArrived === true;
  }

  #dispatch(): void {
    const request = this.#request;
    this.#upload = uploadFor(request, this);
    try {
      this.#channel.dispatch(toWireRequest(request, this.#upload, this), this);
    } catch (error) {
      if (isTypeError(error)) this.fail(error);
      else this.onResponseError(undefined, error as Error);
    }
  }

  /** The attempt's timer and its place in the channel carry over. */
  #resend(): void {
    this.#upload?.close();
    this.#readTimer?.suspend();
    this.#stage = 'connecting';
    this.#stats.bytesSent = 0;
    // The wire is still inside its callback, and has yet to let go of the connection.
    queueMicrotask(() => this.#over || this.#context.runInAsyncScope(this.#dispatch, this));
  }

  get needsNewSocket(): boolean {
    return this.#resends?.mayHaveArrived === true;
  }

  onQueued(leave: () => void): void {
    this.#leaveQueue = leave;
    // It may have ended on its way here, during a DNS lookup.
    if (this.#over && this.#stage === 'connecting') leave();
  }

  onRequestStart(controller: WireController): void {
    this.#controller = controller;
    // A request has no controller until it has a connection, so one that ended before then is aborted only now.
    if (this.#over) {
      controller.abort(new Error('The request was abandoned'));
      return;
    }
    if (this.#stage === 'connecting') this.#stats.wait = performance.now() - this.#start;
    this.#stage = 'sent';
    this.#readTimer?.restart();
    const buffer = this.#upload ? undefined : this.#request.body?.buffer;
    if (buffer) this.onUploaded(buffer.length - this.#stats.bytesSent);
  }

  onUploadWaiting(): void {
    this.#readTimer?.suspend();
  }

  onUploadResumed(): void {
    if (!this.#controller?.paused) this.#readTimer?.restart();
  }

  onUploaded(bytes: number): void {
    this.#stats.bytesSent += bytes;
    if (this.#progress) this.#reportProgress();
  }

  onResponseStart(controller: WireController, status: number, fields: object, statusText?: string): void {
    this.#readTimer?.restart();
    if (this.#over || status < 200) return;
    const { options } = this.#request;
    const incoming = new IncomingResponse(this.#request, status, statusText, fields as HeaderFields, this.#stats);
    this.#incoming = incoming;
    this.#controller = controller;
    this.#stage = 'receiving';
    this.#stats.firstByte = performance.now() - this.#start;
    if (options.openEnded && options.stream && status < 300) clearTimeout(this.#timer);
    if (options.stream || options.onHeaders) this.#beginStream(incoming, controller);
    const tooLarge = incoming.overLimit(incoming.expected);
    if (tooLarge) this.fail(tooLarge);
  }

  onResponseData(controller: WireController, chunk: Buffer): void {
    const incoming = this.#incoming;
    if (this.#over || !incoming) return;
    this.#stats.bytesReceived += chunk.length;
    this.#readTimer?.restart();
    const tooLarge = incoming.overLimit(this.#stats.bytesReceived);
    if (tooLarge) this.fail(tooLarge);
    // Paused on the last byte, undici would take the server's closing for a truncation.
    else if (!incoming.write(chunk) && this.#stats.bytesReceived !== incoming.expected) {
      controller.pause();
      this.#readTimer?.suspend();
    }
    if (this.#progress) this.#reportProgress();
  }

  onResponseEnd(): void {
    if (this.#over) return;
    const incoming = this.#incoming;
    // A user's dispatcher may take an HTTP/2 stream that was cancelled for one that ended.
    if (!incoming || this.#stats.bytesReceived < incoming.expected) {
      const early = Object.assign(new Error('the stream ended early'), { code: 'ECONNRESET' });
      this.fail(toFailure(early, this.#request, this.#stage));
      return;
    }
    this.#finish();
    if (incoming.isStreamed) incoming.endStream();
    else this.#resolve(incoming.complete());
  }

  onResponseError(_controller: WireController | undefined, error: Error): void {
    if (this.#over) return;
    this.#controller = undefined;
    this.#resends ??= new Resends();
    // A 304 may give the length of the body that it leaves out, which undici then misses.
    if (this.#incoming?.hasBody === false && codeOf(error) === 'UND_ERR_RES_CONTENT_LENGTH_MISMATCH')
      this.onResponseEnd();
    else if (!this.#incoming && this.#resends.allow(this.#request, error)) this.#resend();
    else this.fail(toFailure(error, this.#request, this.#stage, this.#resends.mayHaveArrived));
  }

  /** Ends the exchange early, and frees its connection. */
  fail(error: unknown): void {
    if (this.#over) return;
    // A timeout, ours or a signal's, tells a wire that the connection may have gone silent.
    this.#abandon((error as Error | undefined)?.name === 'TimeoutError' ? (error as Error) : undefined);
    if (this.#request.options.onStats) noteFailure(this.#request, error, this.#stats);
    if (this.#incoming?.isStreamed) this.#incoming.failStream(error);
    else this.#reject(error);
  }

  #abandon(reason = new Error('The request was abandoned')): void {
    this.#finish();
    this.#leaveQueue?.();
    this.#controller?.abort(reason);
  }

  #finish(): void {
    this.#over = true;
    this.#stats.duration = performance.now() - this.#start;
    clearTimeout(this.#timer);
    this.#readTimer?.end();
    this.#stopListening?.();
    this.#upload?.close();
    this.#channel.release(this.#stage === 'connecting');
  }

  #beginStream(incoming: IncomingResponse, controller: WireController): void {
    const resume = (): void => {
      if (this.#over) return;
      this.#readTimer?.restart();
      controller.resume();
    };
    this.#resolve(
      incoming.stream(
        // Resuming inside another response's callback trips an assertion in undici's parser.
        () => controller.paused && queueMicrotask(resume),
        // The reader has given up, and its own stream, which may be a decoder's, says why.
        () => this.#over || this.#abandon(),
      ),
    );
  }

  #reportProgress(): void {
    if (this.#over) return;
    const { bytesReceived, bytesSent } = this.#stats;
    const { body, headers } = this.#request;
    try {
      this.#progress?.(
        this.#incoming?.expected || 0,
        bytesReceived,
        body?.length ?? Number(headers.get('content-length') ?? 0),
        bytesSent,
      );
    } catch (error) {
      this.fail(error);
    }
  }
}
