import { newAbortController } from '#platform/abort';
import { nextTask, unref } from '#platform/runtime';
import { FAST_PATHS } from '#platform/scale';
import { timedOut } from '../errors/network-errors.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { Handler } from '../message/handler.js';
import { mergeOptions } from '../message/options/read-options.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { onAbort } from '../wait/on-abort.js';
import { startLimit } from '../wait/timer.js';

/**
 * Runs a handler, and ends it when the request's signal aborts or `ms` have passed, even if it ignores both. The
 * handler gets both as one signal, which lasts until the last byte of a streamed body. With `openEnded`, `ms` applies
 * only until the headers.
 */
export function withinLimit(
  handler: Handler,
  request: HttpRequest,
  phase: 'attempt' | 'total',
  ms: number | undefined,
): Promise<HttpResponse> {
  const callerSignal = request.options.signal;
  if (FAST_PATHS && !ms && !callerSignal) return handler(request);
  if (callerSignal?.aborted) return Promise.reject(callerSignal.reason);

  return new Promise((resolve, reject) => {
    const controller = ms ? newAbortController() : undefined;
    let stopped: { reason: unknown } | undefined;
    let streamed: StreamedBody | undefined;
    let cancelRejection: (() => void) | undefined;

    const release = (): void => {
      clearTimeout(timer);
      cancelRejection?.();
      stopListening();
    };
    const stop = (reason: unknown): void => {
      release();
      stopped = { reason };
      controller?.abort(reason);
      // Waiting one event loop iteration lets middleware that watches the signal log and clean up before the caller
      // continues.
      if (streamed) streamed.fail(reason);
      else cancelRejection = nextTask(() => reject(reason));
    };
    const timer = startLimit(ms, () => stop(timedOut(request, phase, ms as number, true)));
    const stopListening = onAbort(callerSignal, stop);

    const onResponse = (response: HttpResponse): void => {
      if (stopped) {
        response.discard();
        onError(stopped.reason);
        return;
      }
      if (response.content instanceof StreamedBody) {
        streamed = response.content;
        if (request.options.openEnded && response.ok) clearTimeout(timer);
        else unref(timer);
        streamed.whenSettled(release);
      } else release();
      resolve(response);
    };
    const onError = (error: unknown): void => {
      release();
      reject(stopped ? stopped.reason : error);
    };
    let limited = request;
    if (controller) {
      const options = mergeOptions(request.options, { signal: controller.signal });
      limited = request.withState(
        phase === 'total' ? { options, deadline: performance.now() + (ms as number) } : { options },
      );
    }
    handler(limited).then(onResponse, onError);
  });
}
