// Three processes serve one API behind `failover`, with no retry. Ten callers send GETs and ten send POSTs, without
// rest. The first process gets a SIGKILL, and is later started again. A POST that was under way may have been done, so
// without an `Idempotency-Key` it is not sent again.
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, HandlerStack } from '@handlerstack/core';
import { failover } from '@handlerstack/middleware-failover';
import { Child } from '../child.js';
import { figure } from '../table.js';
import type { Order } from './endpoint-server.js';
import type { Report } from './report.js';

const CALLERS = 20;
const COOLDOWN_MS = 1000;
/** Before the crash, while the endpoint is down, and after its restart. */
const PHASE_MS = 2500;

interface Tally {
  GET: { calls: number; failed: number };
  POST: { calls: number; failed: number };
  /** Milliseconds from the restart to the endpoint's first answer. */
  usedAgain: number;
}

export async function killedEndpoint(): Promise<Report> {
  const outcomes = Object.entries({ '`failover`': await run(false), '`failover`, `balance`': await run(true) });
  return {
    title: 'One of three endpoints is killed',
    rows: [
      ['Client', 'GETs', 'Failed', 'POSTs', 'Failed', 'Done twice', 'Used again after, ms'],
      ...outcomes.map(([name, { GET, POST, twice, usedAgain }]) => [
        name,
        ...[GET.calls, GET.failed, POST.calls, POST.failed, twice, usedAgain].map((value) => figure(value)),
      ]),
    ],
    goals: {
      'No GET fails': outcomes.every(([, { GET }]) => GET.failed === 0),
      'No POST is done twice': outcomes.every(([, { twice }]) => twice === 0),
      'The endpoint is used again': outcomes.every(([, { usedAgain }]) => Number.isFinite(usedAgain)),
    },
  };
}

async function run(balance: boolean): Promise<Tally & { twice: number }> {
  const folder = await mkdtemp(join(tmpdir(), 'handlerstack-failover-'));
  const ledger = join(folder, 'ledger');
  const children: Child<Order>[] = [];
  const start = async (port = 0): Promise<{ child: Child<Order>; port: number }> => {
    const child = new Child<Order>(new URL('endpoint-server.js', import.meta.url), []);
    children.push(child);
    await child.answer();
    return { child, ...(await child.ask<{ port: number }>({ port, ledger })) };
  };

  try {
    const servers = await Promise.all([start(), start(), start()]);
    const endpoints = servers.map(({ port }) => `http://127.0.0.1:${port}`);
    const tally = await underLoad(endpoints, balance, async () => {
      // It dies without an answer.
      await servers[0].child.ask({ crash: true }).catch(() => {});
      await sleep(PHASE_MS);
      await start(servers[0].port);
    });
    const done = (await readFile(ledger, 'utf8')).trim().split('\n');
    return { ...tally, twice: done.length - new Set(done).size };
  } finally {
    await Promise.all(children.map((child) => child.end()));
    await rm(folder, { recursive: true });
  }
}

/** Keeps calling before, during and after an outage of the first endpoint. */
async function underLoad(endpoints: string[], balance: boolean, outage: () => Promise<void>): Promise<Tally> {
  const handler = HandlerStack.create().push(failover({ endpoints, balance, cooldown: COOLDOWN_MS }));
  const client = new Client({ handler, baseUrl: endpoints[0], timeout: '5s' });
  const tally: Tally = { GET: { calls: 0, failed: 0 }, POST: { calls: 0, failed: 0 }, usedAgain: Infinity };
  let restartedAt: number | undefined;
  let running = true;

  async function oneAfterAnother(method: 'GET' | 'POST'): Promise<void> {
    while (running) {
      const response = await client.request(method, `/${tally[method].calls++}`).catch(() => undefined);
      if (!response) tally[method].failed++;
      else if (restartedAt && response.url.startsWith(`${endpoints[0]}/`))
        tally.usedAgain = Math.min(tally.usedAgain, performance.now() - restartedAt);
    }
  }

  const callers = Array.from({ length: CALLERS }, (_, index) => oneAfterAnother(index % 2 ? 'POST' : 'GET'));
  try {
    await sleep(PHASE_MS);
    await outage();
    restartedAt = performance.now();
    await sleep(PHASE_MS);
  } finally {
    running = false;
    await Promise.all(callers);
    await client.close();
  }
  return tally;
}
