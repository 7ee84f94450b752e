import { hasSockets } from '#platform/runtime';
import { unavailable } from '../../errors/unavailable.js';
import type { Middleware } from '../../message/handler.js';
import { type Scenario, ScenarioRun } from './scenario-run.js';
import {
  abortOfSharedUrl,
  abortPendingCalls,
  abortsInBackoff,
  abortsInFlight,
  abortsInQueue,
  abortsUpFront,
} from './scenarios/aborts.js';
import { oneShotBodies } from './scenarios/bodies.js';
import { concurrentCalls } from './scenarios/concurrency.js';
import { crossOriginCalls } from './scenarios/credentials.js';
import { checkLeaks } from './scenarios/leaks.js';
import { plainCall } from './scenarios/plain-call.js';
import { secretsInErrors } from './scenarios/secrets.js';
import { checkStreams, streamedFailures, streamedSuccesses } from './scenarios/streams.js';
import { declaredCredentials } from './scenarios/traits.js';
import { readSubject, type Subject, type VerifyOptions } from './subject.js';
import { timersAreFake } from './timer-watch.js';
import { report, type Violation } from './violation.js';

const GROUPS: readonly (readonly Scenario[])[] = [
  streamedSuccesses,
  streamedFailures,
  oneShotBodies,
  crossOriginCalls,
  declaredCredentials,
  secretsInErrors,
  abortsUpFront,
  abortsInFlight,
  abortsInBackoff,
  abortsInQueue,
  [abortOfSharedUrl],
  concurrentCalls,
];

/** A test runner's own time limit must not come before the report. */
const MAX_TICKS_AFTER_FAILURE = 1000;

/**
 * Tests a middleware against the five rules and its trait `credentials`, and rejects with one error that gives the
 * rule, the scenario and the fix for each violation. It calls the factory once for each scenario, opens no socket, and
 * works under any test runner.
 *
 * The calls are GETs, POSTs and PUTs. A scripted server answers with 307, 401, 403, 404, 429, 500 and 503, and resets a
 * connection. That catches a middleware that:
 *
 * - reads or truncates a streamed response, or drops one without `discard()`;
 * - sends a one-shot stream again, or consumes it before sending;
 * - adds credentials or a signature for another origin, or follows a redirect with them;
 * - throws an error that shows a secret of the URL or headers, its own included;
 * - waits on, retries, answers, or rejects with anything but `signal.reason` after an abort, whether that comes up
 *   front, in flight, in a backoff or in a queue;
 * - gives one call another's request, response or abort;
 * - leaves a listener, or a timer of over a second that keeps the process alive.
 *
 * Its limits:
 *
 * - It needs real timers, and says so if they are fake. It fires the middleware's timers early, so a backoff costs no
 *   time. Give the middleware test doubles for outside services, whose time limits would fire early too.
 * - It looks for no leftover timer while a request of the middleware's own, with a `timeout`, is still in flight, since
 *   a token request may run on for the next call.
 * - It does not move the clock or fire an `unref()`ed timer. A call that waits for either is aborted after about a
 *   quarter of a second, and what it would do next goes unchecked. So give a limiter a generous limit.
 * - It tries two callers on one URL only at once, so it misses a cache that keeps a response for later by URL alone.
 * - It sees what passes through `next` and what the caller gets, but not your logs or whether a signature is right.
 *
 * @example test('sign keeps the rules', () => verifyMiddleware(() => sign({ secret: 'for-tests' })));
 */
export async function verifyMiddleware(
  factory: () => Middleware | Promise<Middleware>,
  options: VerifyOptions = {},
): Promise<void> {
  if (!hasSockets) throw unavailable('verifyMiddleware', 'run that test on Node');
  const subject = readSubject(factory, options);
  if (timersAreFake()) {
    throw new Error(
      'verifyMiddleware needs real timers, and skips long waits by itself. Turn the fake ones off for this test, as with vi.useRealTimers(), jest.useRealTimers() or mock.timers.reset()',
    );
  }
  const first = await runScenario(subject, plainCall);
  const violations = [...first.violations];
  // Every other scenario would pass a middleware that gets nothing through, or wait for it in vain.
  const complete =
    !violations.some(({ mistake }) => mistake.rule === 'contract') && (await runGroups(subject, violations));
  if (violations.length > 0) throw new Error(report(first.name, violations, complete));
}

/** Adds to `violations`. False if it stopped early. */
async function runGroups(subject: Subject, violations: Violation[]): Promise<boolean> {
  let ticks = 0;
  for (const group of GROUPS) {
    if (violations.length > 0 && ticks > MAX_TICKS_AFTER_FAILURE) return false;
    for (const scenario of group) {
      const run = await runScenario(subject, scenario);
      violations.push(...run.violations);
      if (!run.stalled) continue;
      ticks += run.ticksSpent;
      // The rest of the group would take as long, to say the same.
      break;
    }
  }
  return true;
}

async function runScenario(subject: Subject, scenario: Scenario): Promise<ScenarioRun> {
  const run = new ScenarioRun(subject, scenario.name);
  try {
    await run.open();
    await scenario.execute(run);
    await abortPendingCalls(run);
    // A call that is still in flight may hold resources without leaking them.
    if (run.calls.every((call) => call.settled)) {
      await checkStreams(run);
      await checkLeaks(run);
    }
    return run;
  } finally {
    run.close();
  }
}
