import type { Handler, HandlerLike } from '../message/handler.js';
import { sleep } from '../wait/sleep.js';
import { asTransport } from './custom-handler.js';
import { printExchanges } from './debug.js';
import { answerDryRun } from './dry-run.js';
import { reportStats } from './on-stats.js';

/**
 * The centre of a stack. It applies the options that concern one attempt, whichever handler makes it. `isOurs` marks
 * the socket transport, which keeps time limits and buffers the body itself.
 */
export function attemptsThrough(handler: HandlerLike, isOurs?: boolean): Handler {
  const handle: Handler = typeof handler === 'function' ? handler : (request) => handler.handle(request);
  const send = isOurs ? handle : asTransport(handle);

  return (request) => {
    const { delay, signal, dryRun, onStats, debug } = request.options;
    let run = dryRun ? answerDryRun : send;
    if (onStats) run = reportStats(run, onStats);
    if (debug) run = printExchanges(run, debug);
    return delay ? sleep(delay, signal).then(() => run(request)) : run(request);
  };
}
