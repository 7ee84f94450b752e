import { listenForAbort } from '#platform/abort';

function nothing(): void {}

/**
 * Calls `listener` when the signal aborts, and returns the function that stops listening. On Node, all callers share
 * one event listener, so it does not warn when 500 requests wait on one signal. It does not fire for a signal that has
 * already aborted: check that first.
 *
 * @example const stop = onAbort(request.options.signal, (reason) => leaveQueue(reason));
 */
export function onAbort(signal: AbortSignal | undefined, listener: (reason: unknown) => void): () => void {
  return signal && !signal.aborted ? listenForAbort(signal, listener) : nothing;
}

/** As `onAbort`, but for a signal that has already aborted it calls `listener` at once. */
export function whenAborted(signal: AbortSignal | undefined, listener: (reason: unknown) => void): () => void {
  if (signal?.aborted) listener(signal.reason);
  return onAbort(signal, listener);
}

/**
 * Waits for a promise, but rejects with the signal's reason as soon as it aborts. The work itself goes on.
 *
 * @example const token = await abortable(sharedRefresh, request.options.signal);
 */
export function abortable<T>(work: T | PromiseLike<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return Promise.resolve(work);
  return new Promise((resolve, reject) => {
    const stop = whenAborted(signal, reject);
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
