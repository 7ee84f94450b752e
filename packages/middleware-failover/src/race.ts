import { browserOrigin, type Handler, type HttpRequest, onAbort } from '@handlerstack/core';
import { attempt, type Outcome } from './outcome.js';

const STALL_MS = 2;

/** Whether the outcome is the server's final answer, as a 404 is. For any other, another attempt may do better. */
export function isGood({ response }: Outcome): boolean {
  return response !== undefined && response.status < 500 && response.status !== 408 && response.status !== 429;
}

/** Sends a request, and again after `delay` if `mayHedge` agrees. Gives the first good outcome, or else the last. */
export function race(next: Handler, request: HttpRequest, delay: number, mayHedge: () => boolean): Promise<Outcome> {
  return new Promise((resolve) => {
    const running = new Set<AbortController>();

    const due = performance.now() + delay;
    const sendAgain = (): void => {
      const isAllowed = mayHedge();
      request.call.record('hedge', isAllowed ? { result: 'sent' } : { result: 'skipped', reason: 'budget' });
      if (isAllowed) start(pastBrowserCache(request));
    };
    let timer = setTimeout(() => {
      // After a stall of the event loop, timers run before I/O, and the answer may be waiting to be read.
      if (performance.now() - due > STALL_MS) timer = setTimeout(sendAgain, STALL_MS);
      else sendAgain();
    }, delay);
    let winner: AbortController | undefined;
    const stopListening = onAbort(request, (reason) => {
      clearTimeout(timer);
      for (const controller of winner ? [winner] : running) controller.abort(reason);
    });

    async function start(sent: HttpRequest): Promise<void> {
      const controller = new AbortController();
      running.add(controller);
      const outcome = await attempt(next, sent.withOptions({ signal: controller.signal }));
      running.delete(controller);
      // A bad response is not kept for later: the other attempt may be waiting for its connection.
      if (winner || (running.size > 0 && !isGood(outcome))) return await outcome.response?.discard();

      winner = controller;
      clearTimeout(timer);
      for (const loser of running) loser.abort(new DOMException('Another attempt answered first', 'AbortError'));
      // The caller's signal must reach a streamed body until its end.
      if (!outcome.threw && outcome.response.streamed) outcome.response.finished().then(stopListening);
      else stopListening();
      resolve(outcome);
    }
    start(request);
  });
}

/** A browser's cache holds a request back while an equal one is under way. */
function pastBrowserCache(request: HttpRequest): HttpRequest {
  // A call's own cache mode is kept.
  return browserOrigin() !== undefined && !request.options.fetchOptions?.cache
    ? request.withOptions({ fetchOptions: { cache: 'no-store' } })
    : request;
}
