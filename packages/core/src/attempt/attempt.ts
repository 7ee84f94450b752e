import type { Handler } from '../message/handler.js';
import { sleep } from '../wait/sleep.js';
import { recordAttempts } from './attempt-event.js';
import { asTransport } from './custom-handler.js';
import { printExchanges } from './debug.js';
import { answerDryRun } from './dry-run.js';
import { reportStats } from './on-stats.js';

/**
 * The centre of a stack. It applies the options that concern one attempt, whichever handler makes it. `isOurs` marks
 * the socket transport, which keeps time limits, buffers the body and records the attempt itself.
 */
export function attemptsThrough(handle: Handler, isOurs: boolean): Handler {
  const send = isOurs ? handle : recordAttempts(asTransport(handle));

  return (request) => {
    const { delay, dryRun, onStats, debug } = request.options;
    let run = dryRun ? answerDryRun : send;
    if (onStats) run = reportStats(run, onStats);
    if (debug) run = printExchanges(run, debug);
    return delay ? sleep(delay, request).then(() => run(request)) : run(request);
  };
}
