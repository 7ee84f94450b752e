import { Call, newUrlMark } from '../call.js';
import { FAILURES } from '../failures.js';
import { forGetAndPost, inRealTime, type Scenario, type ScenarioRun } from '../scenario-run.js';
import type { WatchedTimer } from '../timer-watch.js';
import type { Mistake } from '../violation.js';

const IGNORES_ABORT: Mistake = {
  rule: 'waits',
  fix: 'wait with sleep(ms, signal), abortable(promise, signal) or onAbort(signal, …), where signal is request.options.signal, and keep that option on the request that you pass to next',
};
const RETRIES_AFTER_ABORT: Mistake = {
  rule: 'waits',
  fix: 'call request.options.signal?.throwIfAborted() before you try again',
};
const MASKS_ABORT: Mistake = {
  rule: 'waits',
  fix: 'reject with signal.reason itself: begin each catch with request.options.signal?.throwIfAborted(), and use the sleep of @handlerstack/core, not that of node:timers/promises',
};
const SHARES_ABORT: Mistake = {
  rule: 'isolation',
  fix: "do not give one call's signal to work that calls share. Let each wait for it with abortable(work, signal)",
};

/** Milliseconds. A middleware that looks at the signal this often is prompt enough. */
const BRIEF_WAIT = 25;
/** More than most queues let through at once. */
const CONCURRENT_CALLS = 40;

/** A call that is aborted before the middleware sees it may be answered, as from a cache. */
async function expectAbort(run: ScenarioRun, call: Call, mayAnswer = false): Promise<void> {
  const firedBefore = run.timers.fired.length;
  call.abort();
  const ended = await run.until(() => call.settled, { ticks: 400, fastForwardFrom: 200 });
  const waited = run.timers.fired.slice(firedBefore, call.timersFired).find((delay) => delay > BRIEF_WAIT);
  if (!ended || waited) run.stalled = true;

  if (run.server.attemptsAt(call).some(({ afterAbort }) => afterAbort))
    run.addViolation(RETRIES_AFTER_ABORT, 'it sent the request again after next had rejected with the abort');
  else if (!ended) run.addViolation(IGNORES_ABORT, 'the call went on waiting after the abort');
  else if (waited) run.addViolation(IGNORES_ABORT, `after the abort, it sat out a wait of ${Math.round(waited)} ms`);
  else if (call.response && !mayAnswer) run.addViolation(MASKS_ABORT, 'it turned the abort into a response');
  else if (call.failed && call.error !== call.reason)
    run.addViolation(MASKS_ABORT, `it rejected with ${call.failure}, which is not signal.reason`);
}

/** Ends every scenario. A call may take longer than the verifier waits, but then it can be aborted. */
export async function abortPendingCalls(run: ScenarioRun): Promise<void> {
  const pending = run.calls.filter((call) => !call.settled && !call.signal.aborted);
  for (const call of pending) call.abort();
  const last = pending.at(-1);
  if (last && run.violations.length === 0) await expectAbort(run, last);
}

async function abortWhen(run: ScenarioRun, method: string, waiting: (call: Call) => boolean): Promise<void> {
  const call = run.start(run.request(method));
  // If it comes to no such point, it is waiting for something else, and that must end too.
  if (!(await run.until(() => call.settled || waiting(call)))) run.stalled = true;
  if (!call.settled) await expectAbort(run, call);
}

function sleeps(run: ScenarioRun, except: readonly WatchedTimer[] = []): boolean {
  return run.timersOfCalls.some((timer) => timer.delay > BRIEF_WAIT && !except.includes(timer));
}

export const abortsUpFront: Scenario[] = forGetAndPost((method) => [
  {
    name: `a ${method} whose signal has already aborted`,
    async execute(run) {
      const call = new Call(run.request(method));
      call.abort();
      await expectAbort(run, run.start(call), true);
    },
  },
]);

export const abortsInFlight: Scenario[] = forGetAndPost((method) => [
  {
    name: `a ${method} that is aborted at its first wait`,
    execute(run) {
      run.server.script = () => 'silence';
      return abortWhen(run, method, () => sleeps(run) || run.server.requests.length > 0);
    },
  },
  {
    name: `a ${method} that is aborted while the server is silent`,
    execute(run) {
      run.server.script = ({ call }) => call && 'silence';
      return abortWhen(run, method, (call) => run.server.attemptsAt(call).length > 0);
    },
  },
]);

export const abortsInBackoff: Scenario[] = forGetAndPost((method) =>
  FAILURES.map((failure) => ({
    name: `a ${method} that meets ${failure.name}, and is aborted in the wait that follows`,
    execute(run) {
      const { server } = run;
      /** The timers from before the failure, once it has come. They are time limits, not a backoff. */
      let earlier: WatchedTimer[] | undefined;
      let sentAgain = false;
      server.script = (incoming) => {
        sentAgain = earlier !== undefined;
        if (sentAgain) return 'silence';
        if (!incoming.call) return undefined;
        earlier = run.timersOfCalls;
        return failure.answer(incoming);
      };
      return abortWhen(run, method, () => sentAgain || (earlier !== undefined && sleeps(run, earlier)));
    },
  })),
);

export const abortOfSharedUrl: Scenario = {
  name: 'two GETs of one URL at once, of which the first is aborted',
  async execute(run) {
    run.server.script = ({ call }) => call && 'silence';
    const urlMark = newUrlMark();
    const start = (): Call => run.start(new Call(run.request('GET'), urlMark));
    const [first, second] = [start(), start()];
    await run.until(() => first.settled || run.server.attemptsAt(first).length > 0);
    if (first.settled) return;
    await expectAbort(run, first);
    if (second.error === first.reason) run.addViolation(SHARES_ABORT, 'the abort of one call made the other fail');
  },
};

export const abortsInQueue: Scenario[] = forGetAndPost((method) => [
  {
    name: `${CONCURRENT_CALLS} ${method}s at once to a silent server, of which the last is aborted, and then the first`,
    async execute(run) {
      run.server.script = () => 'silence';
      const calls = Array.from({ length: CONCURRENT_CALLS }, () => run.start(run.request(method)));
      await run.until(() => run.server.requests.length >= CONCURRENT_CALLS, inRealTime(10));
      // A full queue may have refused some.
      const waiting = calls.filter((call) => !call.settled);
      for (const call of [waiting.pop(), waiting.shift()]) {
        if (!call || call.settled || run.stalled) continue;
        await expectAbort(run, call);
        if (waiting.some(({ error }) => error === call.reason))
          run.addViolation(SHARES_ABORT, 'the abort of one call made others fail');
      }
    },
  },
]);
