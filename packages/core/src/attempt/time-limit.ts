import { nextTask } from '#platform/runtime';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { Handler } from '../message/handler.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { letsProcessExit, onAbort } from '../wait/on-abort.js';
import { TimeLimit } from '../wait/timer.js';

export interface Limit {
  readonly ms: number;
  readonly option: 'timeout' | 'totalTimeout';
  /** Its signal is the one that the handler's request has. It aborts with the request's own, too. */
  readonly controller: AbortController;
  expire(): Error;
}

/**
 * Runs a handler, and ends it when the request is aborted or the limit has passed, even if it ignores both. Both last
 * until the last byte of a streamed body. With `openEnded`, the limit applies only until the headers.
 */
export function withinLimit(handler: Handler, request: HttpRequest, limit?: Limit): Promise<HttpResponse> {
  if (request.aborted) return Promise.reject(request.abortReason);
  return new Promise((resolve, reject) => {
    const run = new Run(request, limit, reject);
    handler(request).then(
      (response) => (run.accept(response) ? resolve(response) : run.fail(undefined)),
      (error) => run.fail(error),
    );
  });
}

/** One run of a handler, from its start to the last byte of its response. */
class Run {
  readonly #request: HttpRequest;
  readonly #limit: Limit | undefined;
  readonly #reject: (error: unknown) => void;
  readonly #timer: TimeLimit | undefined;
  readonly #stopListening: () => void;
  #stopped: { reason: unknown } | undefined;
  #streamed: StreamedBody | undefined;
  #cancelRejection: (() => void) | undefined;

  constructor(request: HttpRequest, limit: Limit | undefined, reject: (error: unknown) => void) {
    this.#request = request;
    this.#limit = limit;
    this.#reject = reject;
    if (limit) {
      const movedAt = request.renews(limit.option) ? (): number => request.call.movedAt : undefined;
      this.#timer = new TimeLimit(limit.ms, () => this.#stop(limit.expire()), movedAt);
      if (letsProcessExit(request)) this.#timer.unref();
    }
    this.#stopListening = onAbort(request, (reason) => this.#stop(reason));
  }

  /** Whether the response has come in time. */
  accept(response: HttpResponse): boolean {
    const { content } = response;
    if (this.#stopped) response.discard();
    else if (content instanceof StreamedBody) {
      this.#streamed = content;
      if (this.#request.options.openEnded && response.ok) this.#timer?.clear();
      else this.#timer?.unref();
      content.whenSettled(() => this.#release());
    } else this.#release();
    return !this.#stopped;
  }

  /** Once it has been stopped, that reason is the error. */
  fail(error: unknown): void {
    this.#release();
    this.#reject(this.#stopped ? this.#stopped.reason : error);
  }

  #stop(reason: unknown): void {
    this.#release();
    this.#stopped = { reason };
    this.#limit?.controller.abort(reason);
    // Waiting one event loop iteration lets middleware that watches the signal log and clean up before the caller
    // continues.
    if (this.#streamed) this.#streamed.fail(reason);
    else this.#cancelRejection = nextTask(() => this.#reject(reason));
  }

  #release(): void {
    this.#timer?.clear();
    this.#cancelRejection?.();
    this.#stopListening();
  }
}
