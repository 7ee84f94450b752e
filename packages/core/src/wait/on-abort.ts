import type { HttpRequest } from '../message/request.js';
import { listenForAbort } from './abort-listeners.js';

/** A signal, or a request. A request is aborted by its `options.signal`, and also when `close({ timeout })` ends its call. */
export type AbortSource = AbortSignal | HttpRequest | undefined;

function nothing(): void {}

function isRequest(source: AbortSignal | HttpRequest): source is HttpRequest {
  return 'abortReason' in source;
}

/**
 * Calls `listener` at an abort, and returns the function that stops listening, which you call in a `finally`. All
 * callers share one event listener, so Node does not warn when 500 requests wait on one signal. It does not fire for an
 * abort that has already happened: check that first.
 *
 * @example const stop = onAbort(request, (reason) => leaveQueue(reason));
 */
export function onAbort(source: AbortSource, listener: (reason: unknown) => void): () => void {
  if (!source || source.aborted) return nothing;
  if (!isRequest(source)) return listenForAbort(source, listener);
  const { signal } = source.options;
  const owner = source.scope?.owner;
  if (!signal) return owner?.onEnd(() => listener(source.abortReason)) ?? nothing;
  const notify = (): void => {
    stop();
    listener(source.abortReason);
  };
  const leaveSignal = listenForAbort(signal, notify);
  const leaveClient = owner?.onEnd(notify);
  const stop = (): void => {
    leaveSignal();
    leaveClient?.();
  };
  return stop;
}

/** As `onAbort`, but for an abort that has already happened it calls `listener` at once. */
export function whenAborted(source: AbortSource, listener: (reason: unknown) => void): () => void {
  if (source?.aborted) listener(isRequest(source) ? source.abortReason : source.reason);
  return onAbort(source, listener);
}

/**
 * Waits for a promise, but rejects with the reason as soon as there is an abort. The work itself goes on.
 *
 * @example const token = await abortable(sharedRefresh, request);
 */
export function abortable<T>(work: T | PromiseLike<T>, source: AbortSource): Promise<T> {
  if (!source) return Promise.resolve(work);
  return new Promise((resolve, reject) => {
    const stop = whenAborted(source, reject);
    Promise.resolve(work).then(
      (value) => {
        stop();
        resolve(value);
      },
      (error) => {
        stop();
        reject(error);
      },
    );
  });
}

/** Whether the timers and sockets of a request must leave the process free to exit. */
export function letsProcessExit(source: AbortSource): boolean {
  return source != null && isRequest(source) && source.scope?.work?.letsProcessExit === true;
}
