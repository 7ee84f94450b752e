// Four processes, each with five callers that never rest, share a limit through Redis and ioredis. nginx enforces the
// same limit with `limit_req`, and nothing is retried. Redis runs for 10 s, is stopped for 10 s, and is then started
// again, empty. A slot that a busy process misses is not made up for, so a machine short of CPU uses less of the quota.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startNginx } from '../../test/services/nginx.js';
import { startRedis } from '../../test/services/redis.js';
import { Child } from '../child.js';
import { figure } from '../table.js';
import type { Shift, ShiftLog } from './quota-worker.js';
import type { Report } from './report.js';

const PROCESSES = 4;
const LIMIT = 200;
const BURST = 10;
const PHASE_MS = 10_000;
const PHASES = ['running', 'stopped', 'back'];

export async function sharedQuota(): Promise<Report> {
  const { start, logs } = await runFleet();
  const calls = logs.flatMap((log) => log.calls);
  const phases = PHASES.map((name, index) => {
    const own = calls.filter(({ endedAt }) => Math.floor((endedAt - start) / PHASE_MS) === index);
    const count = (status: number): number => own.filter((call) => call.status === status).length;
    return {
      name,
      calls: own.length,
      used: count(200) / ((LIMIT * PHASE_MS) / 1000),
      limited: count(429) / own.length,
      lost: own.length - count(200) - count(429),
      slowest: Math.max(...own.map((call) => call.took)),
    };
  });
  const shared = phases.filter(({ name }) => name !== 'stopped');
  const percent = (share: number): string => `${figure(share * 100, 1)}%`;
  return {
    title: 'One quota for four processes',
    rows: [
      ['Redis', 'Calls', 'Quota used', 'Got a 429', 'Lost', 'Slowest call, ms'],
      ...phases.map(({ name, calls, used, limited, lost, slowest }) => [
        name,
        figure(calls),
        percent(used),
        percent(limited),
        figure(lost),
        figure(slowest),
      ]),
    ],
    goals: {
      'Under 1% get a 429': shared.every(({ limited }) => limited < 0.01),
      'At least 90% of the quota is used': shared.every(({ used }) => used >= 0.9),
      'No call hangs or is lost': calls.every(({ status }) => status === 200 || status === 429),
      'Each process reports the outage, and shares again after it': logs.every(
        ({ storeErrors, recoveredAt = 0 }) => storeErrors > 0 && recoveredAt >= start + 2 * PHASE_MS,
      ),
    },
  };
}

async function runFleet(): Promise<{ start: number; logs: ShiftLog[] }> {
  const nginx = await startNginx(({ port, dir }) => {
    // A file, since `return` would answer before `limit_req` is asked.
    writeFileSync(join(dir, 'item'), '{}');
    return `
      limit_req_zone $server_port zone=quota:1m rate=${LIMIT}r/s;
      limit_req_status 429;
      server { listen 127.0.0.1:${port}; root ${dir}; limit_req zone=quota burst=${BURST} nodelay; }`;
  });
  let redis = await startRedis();
  const fleet = Array.from({ length: PROCESSES }, () => new Child(new URL('quota-worker.js', import.meta.url), []));
  try {
    await Promise.all(fleet.map((child) => child.answer()));
    const start = Date.now();
    const url = `http://127.0.0.1:${nginx.port}/item`;
    const shift: Shift = { url, redisPort: redis.port, limit: LIMIT, until: start + PHASES.length * PHASE_MS };
    const logs = Promise.all(fleet.map((child) => child.ask<ShiftLog>(shift)));
    await sleep(PHASE_MS);
    await redis.stop();
    await sleep(start + 2 * PHASE_MS - Date.now());
    redis = await startRedis(redis.port);
    return { start, logs: await logs };
  } finally {
    await Promise.all([...fleet.map((child) => child.end()), redis.stop(), nginx.stop()]);
  }
}
