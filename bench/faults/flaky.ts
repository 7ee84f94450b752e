// 30% of attempts fail, in equal parts with a 503, a reset connection and a body cut in half. Every client meets the
// same faults, and every body is compared with the right one. For a POST, each fault comes after the server has done
// the work, and the server recognises an `Idempotency-Key` that it has seen.
import { isDeepStrictEqual } from 'node:util';
import { retry } from '@handlerstack/middleware-retry';
import { figure } from '../table.js';
import { bodyFor, FlakyApi } from './flaky-api.js';
import type { Report } from './report.js';
import { ADJUSTED_PEERS, BACKOFF_MS, type Call, handlerstack, PEERS, plainRetry, type Retrier } from './retriers.js';
import { whileServing } from './serve.js';

const CALLS = 10_000;
const IN_FLIGHT = 50;
const RETRIES = 10;

interface Tally {
  right: number;
  wrong: number;
  failed: number;
  attempts: number;
  repeated: number;
}

export async function flakyGets(): Promise<Report> {
  const ours = await run(plainRetry(RETRIES), 'GET');
  const tallies = { handlerstack: ours, ...(await runPeers({ ...PEERS, ...ADJUSTED_PEERS }, 'GET')) };
  return {
    title: 'A flaky server: GET',
    rows: [
      ['Client', 'Right body', 'Wrong body', 'Failed', 'Attempts a call'],
      ...Object.entries(tallies).map(([name, tally]) => [name, ...cells(tally)]),
    ],
    goals: { 'At least 99.99% succeed': ours.right >= CALLS * 0.9999, 'No wrong body': ours.wrong === 0 },
  };
}

export async function flakyPosts(): Promise<Report> {
  const plain = await run(plainRetry(RETRIES), 'POST');
  const keyed = await run(
    handlerstack(retry({ maxRetries: RETRIES, delay: BACKOFF_MS, idempotencyKey: true })),
    'POST',
  );
  const tallies = { handlerstack: plain, 'handlerstack, `idempotencyKey`': keyed, ...(await runPeers(PEERS, 'POST')) };
  return {
    title: 'A flaky server: POST',
    rows: [
      ['Client', 'Right body', 'Wrong body', 'Failed', 'Attempts a call', 'Work done twice'],
      ...Object.entries(tallies).map(([name, tally]) => [name, ...cells(tally), figure(tally.repeated)]),
    ],
    goals: { 'No work is done twice': plain.repeated + keyed.repeated === 0 },
  };
}

async function runPeers(peers: Record<string, Retrier>, method: 'GET' | 'POST'): Promise<Record<string, Tally>> {
  const tallies: Record<string, Tally> = {};
  for (const [name, create] of Object.entries(peers)) tallies[name] = await run(create(RETRIES), method);
  return tallies;
}

function run(call: Call, method: 'GET' | 'POST'): Promise<Tally> {
  const api = new FlakyApi();
  return whileServing(api.listener, async (baseUrl) => {
    const outcomes = { right: 0, wrong: 0, failed: 0 };
    const ids = new Array(CALLS).keys();
    async function oneAfterAnother(): Promise<void> {
      for (const id of ids) {
        const outcome = await call(method, `${baseUrl}/${id}`).then(
          (body) => (isDeepStrictEqual(body, bodyFor(id)) ? 'right' : 'wrong'),
          () => 'failed' as const,
        );
        outcomes[outcome]++;
      }
    }
    await Promise.all(Array.from({ length: IN_FLIGHT }, oneAfterAnother));
    return { ...outcomes, attempts: api.attempts, repeated: api.repeated.size };
  });
}

function cells({ right, wrong, failed, attempts }: Tally): string[] {
  return [figure(right), figure(wrong), figure(failed), figure(attempts / CALLS, 2)];
}
