// A hash of the call and the attempt decides which answers are slow, and `hedge` has its default budget. Where every
// answer is slow, a fixed delay spends the budget for nothing, while a percentile follows the load.
import { createHash } from 'node:crypto';
import { Client, type Middleware } from '@handlerstack/core';
import { hedge } from '@handlerstack/middleware-failover';
import { quantile } from '../statistics.js';
import { figure } from '../table.js';
import type { Report } from './report.js';
import { whileServing } from './serve.js';

const FAST_MS = 2;
const SLOW_MS = 200;
const TAIL = { slowShare: 0.02, calls: 4000, callers: 4 };
const ALL_SLOW = { slowShare: 1, calls: 1000, callers: 50 };

interface Outcome {
  p50: number;
  p99: number;
  /** The requests that the server saw beyond one a call, as a share of the calls. */
  extra: number;
}

export async function slowTail(): Promise<Report> {
  const plain = await run(TAIL);
  const fixed = await run(TAIL, hedge({ delay: 15 }));
  const adaptive = await run(TAIL, hedge({ delay: 'p95' }));
  const slowFixed = await run(ALL_SLOW, hedge({ delay: 15 }));
  const slowAdaptive = await run(ALL_SLOW, hedge({ delay: 'p95' }));
  const row = (slow: string, name: string, { p50, p99, extra }: Outcome): string[] => [
    slow,
    name,
    figure(p50, 1),
    figure(p99, 1),
    `${figure(extra * 100, 1)}%`,
  ];
  return {
    title: 'A slow tail',
    rows: [
      ['Slow answers', 'Client', 'p50, ms', 'p99, ms', 'Extra requests'],
      row('2%', 'no hedging', plain),
      row('2%', '`delay: 15`', fixed),
      row('2%', "`delay: 'p95'`", adaptive),
      row('all', '`delay: 15`', slowFixed),
      row('all', "`delay: 'p95'`", slowAdaptive),
    ],
    goals: {
      'Hedging cuts p99 at least fivefold': Math.max(fixed.p99, adaptive.p99) * 5 <= plain.p99,
      'It adds at most 5% more requests': Math.max(fixed.extra, adaptive.extra) <= 0.05,
      'So it does when every answer is slow': Math.max(slowFixed.extra, slowAdaptive.extra) <= 0.05,
    },
  };
}

function run({ slowShare, calls, callers }: typeof TAIL, ...middleware: Middleware[]): Promise<Outcome> {
  const client = new Client({ middleware });
  const attempts = new Map<string | undefined, number>();
  let requests = 0;
  return whileServing(
    ({ url }, response) => {
      requests++;
      const attempt = (attempts.get(url) ?? 0) + 1;
      attempts.set(url, attempt);
      const draw = createHash('sha256').update(`${url} ${attempt}`).digest().readUInt32BE() / 2 ** 32;
      setTimeout(() => response.end('{}'), draw < slowShare ? SLOW_MS : FAST_MS);
    },
    async (baseUrl) => {
      const times = new Float64Array(calls);
      let started = 0;
      async function oneAfterAnother(): Promise<void> {
        while (started < calls) {
          const index = started++;
          const start = performance.now();
          await client.get(`${baseUrl}/${index}`);
          times[index] = performance.now() - start;
        }
      }
      await Promise.all(Array.from({ length: callers }, oneAfterAnother));
      times.sort();
      return { p50: quantile(times, 0.5), p99: quantile(times, 0.99), extra: (requests - calls) / calls };
    },
  );
}
