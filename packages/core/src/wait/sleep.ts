import { unref } from '#platform/runtime';
import type { Timer } from '../platform/types.js';
import { type Duration, LONGEST_TIMER, parseDuration } from './duration.js';
import { type AbortSource, letsProcessExit, onAbort } from './on-abort.js';

/**
 * Waits, and rejects with the reason if the signal or the request is aborted first. It leaves no timer and no listener.
 *
 * Pass the request, since its signal alone does not tell of `close({ timeout })`. Do not use the `setTimeout` of
 * `node:timers/promises` in a middleware: it rejects with an error of its own, not the reason.
 *
 * @example await sleep('250ms', request);
 */
export function sleep(duration: Duration, source?: AbortSource): Promise<void> {
  return new Promise((resolve, reject) => {
    let left = Math.ceil(parseDuration(duration, 'The time to sleep'));
    source?.throwIfAborted();
    let timer: Timer | undefined;
    const stop = onAbort(source, (reason) => {
      clearTimeout(timer);
      reject(reason);
    });
    const wait = (): void => {
      const step = Math.min(left, LONGEST_TIMER);
      left -= step;
      timer = setTimeout(left > 0 ? wait : wake, step);
      if (letsProcessExit(source)) unref(timer);
    };
    const wake = (): void => {
      stop();
      resolve();
    };
    wait();
  });
}
