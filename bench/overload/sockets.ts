// Offers each client more calls than a real server can take, and counts the answers that come in time.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Child } from '../child.js';
import { prepareMachine } from '../machine.js';
import { figure, table } from '../table.js';
import { drawChart } from './chart.js';
import { CONTENDERS, DEADLINE, WORKERS } from './contenders.js';

const SERVICE_MS = 100;
const CAPACITY = (WORKERS * 1000) / SERVICE_MS;
const OFFERED = [0.5, 1, 2, 3].map((share) => share * CAPACITY);

/** Half of the capacity at first. The count begins 2 s into the load, when a queue has had time to fill. */
const [LOAD_FROM, COUNT_FROM, END] = [1000, 3000, 7000];

async function goodput(get: (url: string) => Promise<unknown>, rate: number): Promise<number> {
  const server = new Child(new URL('server.js', import.meta.url), []);
  await server.answer();
  const { port } = await server.ask<{ port: number }>({ workers: WORKERS, serviceMs: SERVICE_MS });
  const start = performance.now();
  const now = (): number => performance.now() - start;
  const calls: Promise<unknown>[] = [];
  let timely = 0;
  for (let due = 0; due < END; due += 1000 / (due < LOAD_FROM ? CAPACITY / 2 : rate)) {
    if (due > now()) await sleep(due - now());
    const count = (): void => {
      if (now() >= COUNT_FROM && now() <= END && now() - due <= DEADLINE + 10) timely++;
    };
    calls.push(get(`http://127.0.0.1:${port}/`).then(count, () => {}));
  }
  await Promise.all(calls);
  await server.end();
  return (timely * 1000) / (END - COUNT_FROM);
}

const { chart } = parseArgs({ options: { chart: { type: 'string' } } }).values;
console.log(prepareMachine());
const lines = new Map<string, number[]>();
for (const [name, make] of Object.entries(CONTENDERS)) {
  lines.set(name, []);
  for (const rate of OFFERED) lines.get(name)?.push(await goodput(make(), rate));
}
const rows = [...lines].map(([name, rates]) => [name, ...rates.map((rate) => figure(rate))]);
console.log(`\nTimely answers a second:\n\n${table([['Calls offered a second', ...OFFERED.map(String)], ...rows])}`);
if (chart) writeFileSync(resolve('..', chart), drawChart(OFFERED, lines));
