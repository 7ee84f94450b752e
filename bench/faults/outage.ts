// Calls start at 200 a second. After one good second the server answers 503 for 5.15 s, and then recovers. The budget
// has its defaults, and so has the breaker, but for its cool-down.
import { setTimeout as sleep } from 'node:timers/promises';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { retry } from '@handlerstack/middleware-retry';
import { figure } from '../table.js';
import type { Report } from './report.js';
import { BACKOFF_MS, type Call, handlerstack, PEERS, plainRetry } from './retriers.js';
import { whileServing } from './serve.js';

const CALLS_A_SECOND = 200;
const HEALTHY_CALLS = 200;
/** It ends soon after a probe has failed, which is the worst moment for the breaker. */
const OUTAGE_CALLS = 1030;
const COOLDOWN_MS = 1000;
const RETRIES = 3;

interface Outcome {
  /** What the server saw, for each call made during the outage. */
  attempts: number;
  /** Milliseconds from the server's return to the start of the calls that all succeed. */
  recovery: number;
}

export async function outage(): Promise<Report> {
  const policy = { maxRetries: RETRIES, delay: BACKOFF_MS };
  const plain = await run(plainRetry(RETRIES));
  const budget = await run(handlerstack(retry({ ...policy, budget: true })));
  const breaker = await run(handlerstack(retry(policy), circuitBreaker({ cooldown: COOLDOWN_MS })));
  const outcomes: Record<string, Outcome> = {
    handlerstack: plain,
    'handlerstack, `budget`': budget,
    'handlerstack, `circuitBreaker`': breaker,
  };
  for (const [name, create] of Object.entries(PEERS)) outcomes[name] = await run(create(RETRIES));
  return {
    title: 'A total outage',
    rows: [
      ['Client', 'Attempts a call', 'Calls succeed again after, ms'],
      ...Object.entries(outcomes).map(([name, { attempts, recovery }]) => [
        name,
        figure(attempts, 3),
        figure(recovery),
      ]),
    ],
    goals: {
      'At most 1.2 attempts a call with a budget': budget.attempts <= 1.2,
      'At most 0.05 with the breaker': breaker.attempts <= 0.05,
      'Calls succeed again within one cool-down': Math.max(budget.recovery, breaker.recovery) <= COOLDOWN_MS,
    },
  };
}

function run(call: Call): Promise<Outcome> {
  let down = false;
  let refused = 0;
  return whileServing(
    (_request, response) => {
      if (down) refused++;
      response.writeHead(down ? 503 : 200, { 'content-type': 'application/json' }).end('{}');
    },
    async (baseUrl) => {
      await steadily(HEALTHY_CALLS, () => call('GET', baseUrl));
      down = true;
      await steadily(OUTAGE_CALLS, () => call('GET', baseUrl));
      down = false;
      const recovery = await steadily((2 * COOLDOWN_MS * CALLS_A_SECOND) / 1000, () => call('GET', baseUrl));
      return { attempts: refused / OUTAGE_CALLS, recovery };
    },
  );
}

/** Starts calls at a fixed rate, as an app's users would. Gives the time of the first after the last that failed. */
async function steadily(count: number, call: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  const startedAt: number[] = [];
  const successes: Promise<boolean>[] = [];
  while (startedAt.length < count) {
    const early = start + (startedAt.length * 1000) / CALLS_A_SECOND - performance.now();
    if (early > 0) await sleep(early);
    startedAt.push(performance.now() - start);
    successes.push(
      call().then(
        () => true,
        () => false,
      ),
    );
  }
  return startedAt[(await Promise.all(successes)).lastIndexOf(false) + 1] ?? Number.POSITIVE_INFINITY;
}
