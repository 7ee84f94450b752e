import { inCallersContext } from '#platform/runtime';
import { beginAttempt, endAttempt } from '../../attempt/attempt-event.js';
import { noteFailure } from '../../attempt/failure-stats.js';
import { isTypeError } from '../../errors/built-ins.js';
import { timedOut } from '../../errors/network-errors.js';
import { codeOf } from '../../errors/transfer-error.js';
import type { Entry } from '../../message/call/timeline.js';
import type { HeaderFields } from '../../message/headers.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { letsProcessExit, onAbort } from '../../wait/on-abort.js';
import { TimeLimit } from '../../wait/timer.js';
import { type Stage, toFailure } from '../failure.js';
import type { Upload, UploadListener } from '../upload.js';
import { AttemptSender } from './attempt-sender.js';
import { IncomingResponse } from './incoming-response.js';
import { ReadTimer } from './read-timer.js';
import { Resends } from './resend.js';
import type { WireController, WireListener, WireRequest } from './wire.js';
import { toWireRequest, uploadFor } from './wire-request.js';

const { AsyncResource } = process.getBuiltinModule('node:async_hooks');

/** What an exchange needs of its channel. */
interface Outlet {
  acquire(): void;
  dispatch(request: WireRequest, listener: WireListener): void;
  release(unconnected: boolean): void;
}

/** One attempt: the listener that a wire, or a user's dispatcher, calls back. Any callback may come at any time. */
export class Exchange implements WireListener, UploadListener {
  readonly #request: HttpRequest;
  readonly #event: Entry;
  readonly #sender: AttemptSender;
  readonly #channel: Outlet;
  readonly #resolve: (response: HttpResponse | Promise<HttpResponse>) => void;
  readonly #reject: (error: unknown) => void;
  /** The caller's async context, for a resend. `inCallersContext` costs too much for every request. */
  readonly #context = new AsyncResource('handlerstack');
  readonly #stats = { wait: 0, firstByte: 0, duration: 0, bytesSent: 0, bytesReceived: 0 };
  #stage: Stage = 'connecting';
  #over = false;
  #controller: WireController | undefined;

  #timer: TimeLimit | undefined;
  #readTimer: ReadTimer | undefined;
  #stopListening: (() => void) | undefined;
  #progress: ((...counts: [number, number, number, number]) => void) | undefined;
  #upload: Upload | undefined;
  #resends: Resends | undefined;
  #incoming: IncomingResponse | undefined;

  constructor(
    request: HttpRequest,
    channel: Outlet,
    resolve: (response: HttpResponse | Promise<HttpResponse>) => void,
    reject: (error: unknown) => void,
  ) {
    this.#request = request;
    this.#event = beginAttempt(request, { status: undefined, sent: false, address: undefined, wait: undefined });
    this.#sender = new AttemptSender(request, this.#event, this);
    this.#channel = channel;
    this.#resolve = resolve;
    this.#reject = reject;
  }

  /** `spent` is the milliseconds of the attempt that have passed already. */
  send(spent: number): void {
    const request = this.#request;
    const { timeout, readTimeout, progress } = request.options;
    this.#channel.acquire();
    if (timeout) {
      const expire = (): void => this.fail(timedOut(request, 'attempt', timeout, this.#mayHaveArrived));
      const movedAt = request.renews('timeout') ? (): number => this.#movedAt() : undefined;
      this.#timer = new TimeLimit(timeout, expire, movedAt, timeout - spent);
    }
    if (readTimeout)
      this.#readTimer = new ReadTimer(readTimeout, () => this.fail(timedOut(request, 'read', readTimeout, true)));
    if (letsProcessExit(request)) this.#timer?.unref();
    this.#stopListening = onAbort(request, (reason) => this.fail(reason));
    if (progress) this.#progress = inCallersContext(progress);

    this.#dispatch();
  }

  /** While the reader has paused the response, the server is not to blame for the silence. */
  #movedAt(): number {
    if (this.#controller?.paused) this.#noteProgress();
    return this.#request.call.movedAt;
  }

  #noteProgress(): void {
    this.#request.call.noteReceived(this.#event.details.status as number);
  }

  get #mayHaveArrived(): boolean {
    return this.#stage !== 'connecting' || this.#resends?.mayHaveArrived === true;
  }

  #dispatch(): void {
    const request = this.#request;
    this.#upload = uploadFor(request, this);
    try {
      this.#channel.dispatch(toWireRequest(request, this.#upload, this.#sender), this);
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
    this.#sender.needsNewSocket = this.#resends?.mayHaveArrived === true;
    // The wire is still inside its callback, and has yet to let go of the connection.
    queueMicrotask(() => this.#over || this.#context.runInAsyncScope(this.#dispatch, this));
  }

  onRequestStart(controller: WireController): void {
    this.#controller = controller;
    // A request has no controller until it has a connection, so one that ended before then is aborted only now.
    if (this.#over) {
      controller.abort(new Error('The request was abandoned'));
      return;
    }
    if (this.#stage === 'connecting') {
      const { details } = this.#event;
      this.#stats.wait = performance.now() - this.#event.start;
      if (details.sent) details.resends = Number(details.resends ?? 0) + 1;
      details.sent = true;
      details.wait = this.#stats.wait;
    }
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
    this.#event.details.status = status;
    this.#stats.firstByte = performance.now() - this.#event.start;
    if (options.openEnded && options.stream && status < 300) this.#timer?.clear();
    if (options.stream) this.#sender.times?.answered(this.#stats.firstByte - this.#stats.wait);
    if (options.stream || options.onHeaders) this.#beginStream(incoming, controller);
    const tooLarge = incoming.overLimit(incoming.expected);
    if (tooLarge) this.fail(tooLarge);
  }

  onResponseData(controller: WireController, chunk: Buffer): void {
    const incoming = this.#incoming;
    if (this.#over || !incoming) return;
    this.#stats.bytesReceived += chunk.length;
    this.#noteProgress();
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
    if (!this.#request.options.stream) this.#sender.times?.answered(this.#stats.duration - this.#stats.wait);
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
    endAttempt(this.#event, error ?? null);
    // A timeout, ours or a signal's, tells a wire that the connection may have gone silent.
    const isTimeout = (error as Error | undefined)?.name === 'TimeoutError';
    this.#abandon(isTimeout ? (error as Error) : undefined);
    if (isTimeout && this.#stage === 'sent') this.#sender.times?.timedOut(this.#stats.duration - this.#stats.wait);
    if (this.#request.options.onStats) noteFailure(this.#request, error, this.#stats);
    if (this.#incoming?.isStreamed) this.#incoming.failStream(error);
    else this.#reject(error);
  }

  #abandon(reason = new Error('The request was abandoned')): void {
    this.#finish();
    this.#sender.giveUp(this.#stage === 'connecting');
    this.#controller?.abort(reason);
  }

  #finish(): void {
    this.#over = true;
    this.#stats.duration = endAttempt(this.#event) - this.#event.start;
    this.#sender.end();
    this.#timer?.clear();
    this.#readTimer?.end();
    this.#stopListening?.();
    this.#upload?.close();
    this.#channel.release(this.#stage === 'connecting');
  }

  #beginStream(incoming: IncomingResponse, controller: WireController): void {
    const resume = (): void => {
      if (this.#over) return;
      this.#readTimer?.restart();
      this.#noteProgress();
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
