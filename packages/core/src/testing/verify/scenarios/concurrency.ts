import type { HttpHeaders } from '../../../message/headers.js';
import { Call, newUrlMark } from '../call.js';
import { failFirstAttempt, UNAUTHORIZED, UNAVAILABLE } from '../failures.js';
import { forGetAndPost, type Scenario, type ScenarioRun } from '../scenario-run.js';
import type { Mistake } from '../violation.js';

const MIXES_CALLS: Mistake = {
  rule: 'isolation',
  fix: 'keep what belongs to one call in variables inside (request) => …, since all calls share those outside it, and key anything shared by the method and the whole URL',
};

/** A shorter header value, such as a count, may be in two messages by chance. */
const MIN_FINGERPRINT_LENGTH = 16;

function textOf(headers: HttpHeaders, body: unknown): string {
  return [...[...headers].map(([, value]) => value), Buffer.isBuffer(body) ? body : ''].join('\n');
}

/** What tells a call from the others: its mark, and what the middleware gave it alone, such as an id. */
function fingerprintsOf({ server }: ScenarioRun, call: Call): string[] {
  const others = server.requests.filter((incoming) => incoming.call !== call);
  const elsewhere = others.map(({ request }) => textOf(request.headers, undefined)).join('\n');
  const values = server.attemptsAt(call).flatMap(({ request }) => [...request.headers].map(([, value]) => value));
  // A time is no fingerprint: one call's request and another's response may bear the same.
  const isTime = (value: string): boolean => /^[\d.]+$|\d\d:\d\d:\d\d/.test(value);
  const own = values.filter(
    (value) => value.length >= MIN_FINGERPRINT_LENGTH && !isTime(value) && !elsewhere.includes(value),
  );
  return [call.mark, ...own];
}

async function overlap(run: ScenarioRun, method: string): Promise<void> {
  const calls = [1, 2, 3].map(() => run.start(run.request(method)));
  await run.finish(calls);
  for (const call of calls) {
    const others = calls.filter((other) => other !== call);
    const sent = run.server.attemptsAt(call).map(({ request, received }) => textOf(request.headers, received));
    if (others.some(({ mark }) => sent.some((text) => text.includes(mark))))
      return run.addViolation(MIXES_CALLS, "one call's request went out with another's header or body");
    const got = call.response ? textOf(call.response.headers, call.response.content) : '';
    if (others.flatMap((other) => fingerprintsOf(run, other)).some((fingerprint) => got.includes(fingerprint)))
      return run.addViolation(MIXES_CALLS, "one call got another's response, or a part of it");
  }
}

const MIXES_CALLERS: Mistake = {
  rule: 'isolation',
  fix: 'share a response only between requests with the same credentials, as httpCache() does',
};

const twoCallers: Scenario = {
  name: 'two GETs of one URL at once, with different credentials',
  async execute(run) {
    const urlMark = newUrlMark();
    const from = (user: string): Call =>
      run.start(new Call(run.request('GET', { headers: { authorization: `Bearer of-${user}` } }), urlMark));
    const [first, second] = [from('one-caller'), from('another-caller')];
    await run.finish([first, second]);
    if (second.response && textOf(second.response.headers, second.response.content).includes(first.mark))
      run.addViolation(MIXES_CALLERS, "one caller got another's response");
  },
};

export const concurrentCalls: Scenario[] = forGetAndPost((method) => [
  { name: `three ${method}s at once, answered out of order`, execute: (run) => overlap(run, method) },
  ...[UNAVAILABLE, UNAUTHORIZED].map(
    (failure): Scenario => ({
      name: `three ${method}s at once that each meet ${failure.name}`,
      execute(run) {
        run.server.script = failFirstAttempt(failure);
        return overlap(run, method);
      },
    }),
  ),
]).concat(twoCallers);
