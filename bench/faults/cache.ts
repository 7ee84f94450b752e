// The stack is `httpCache({ staleIfError: '1h' })`, `retry()` and `circuitBreaker()`. The cold URL takes 50 ms to
// answer. In an outage, the calls start at once for 100 URLs whose entries have gone stale. The four processes have the
// cache alone, on one Redis through keyv 5.6 and @keyv/redis 5.1. Each gets all of the URLs, a different quarter at a
// time, since processes that miss at the same moment each ask the server.
import type { RequestListener } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, HandlerStack } from '@handlerstack/core';
import { httpCache } from '@handlerstack/middleware-cache';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { retry } from '@handlerstack/middleware-retry';
import { startRedis } from '../../test/services/redis.js';
import { Child } from '../child.js';
import { figure } from '../table.js';
import type { Batch, BatchLog } from './cache-worker.js';
import type { Report } from './report.js';
import { whileServing } from './serve.js';

const CALLS = 1000;
const URLS = 100;
const PROCESSES = 4;

interface Tally {
  calls: number;
  /** The GETs that the server saw. */
  requests: number;
  failed: number;
}

export async function caching(): Promise<Report> {
  const cold = await coldUrl();
  const [unavailable, refused] = await outage();
  const [filled, invalidated] = await sharedThroughRedis();
  const row = (name: string, { calls, requests, failed }: Tally): string[] => [
    name,
    ...[calls, requests, failed].map((count) => figure(count)),
  ];
  return {
    title: 'A cache',
    rows: [
      ['Case', 'Calls', 'Requests', 'Failed calls'],
      row('One cold URL, all at once', cold),
      row('Stale entries, and every answer is a 503', unavailable),
      row('Stale entries, and the port is closed', refused),
      row('Four processes on Redis', filled),
      row('The same, after one PUT to each URL', invalidated),
    ],
    goals: {
      'Concurrent calls for a cold URL make one request': cold.requests === 1 && cold.failed === 0,
      'No cached GET fails in an outage': unavailable.failed + refused.failed === 0,
      'Four processes fetch each URL once, and once more after it changes': [filled, invalidated].every(
        ({ requests, failed }) => requests === URLS && failed === 0,
      ),
    },
  };
}

/** Answers with the path. */
class Origin {
  isDown = false;
  #requests = 0;
  readonly listener: RequestListener;

  constructor(maxAge: number, delay = 0) {
    this.listener = (req, res) => {
      if (req.method === 'GET') this.#requests++;
      if (this.isDown) res.writeHead(503).end();
      else setTimeout(() => res.writeHead(200, { 'cache-control': `max-age=${maxAge}` }).end(req.url), delay);
    };
  }

  /** The GETs since it was last asked. */
  takeCount(): number {
    const count = this.#requests;
    this.#requests = 0;
    return count;
  }
}

function resilientClient(): Client {
  const stack = HandlerStack.create().push(httpCache({ staleIfError: '1h' }));
  return new Client({ handler: stack.push(retry()).push(circuitBreaker()), timeout: '5s' });
}

async function getAll(client: Client, origin: Origin, urls: string[]): Promise<Tally> {
  const succeeds = async (url: string): Promise<boolean> => (await client.get(url).text()) === new URL(url).pathname;
  const results = await Promise.all(urls.map((url) => succeeds(url).catch(() => false)));
  return { calls: urls.length, requests: origin.takeCount(), failed: results.filter((ok) => !ok).length };
}

function urlsAt(baseUrl: string, count: number, distinct: number): string[] {
  return Array.from({ length: count }, (_, index) => `${baseUrl}/items/${index % distinct}`);
}

function coldUrl(): Promise<Tally> {
  const origin = new Origin(60, 50);
  return whileServing(origin.listener, (url) => getAll(resilientClient(), origin, urlsAt(url, CALLS, 1)));
}

async function outage(): Promise<[Tally, Tally]> {
  const origin = new Origin(1);
  // Two clients, so that the second does not start with the first one's open circuit.
  const [first, second] = [resilientClient(), resilientClient()];
  const { urls, unavailable } = await whileServing(origin.listener, async (baseUrl) => {
    const urls = urlsAt(baseUrl, CALLS, URLS);
    for (const url of new Set(urls)) await Promise.all([first.get(url), second.get(url)]);
    origin.takeCount();
    await sleep(1100);
    origin.isDown = true;
    return { urls, unavailable: await getAll(first, origin, urls) };
  });
  return [unavailable, await getAll(second, origin, urls)];
}

async function sharedThroughRedis(): Promise<[Tally, Tally]> {
  const origin = new Origin(600);
  const redis = await startRedis();
  const script = new URL('cache-worker.js', import.meta.url);
  const fleet = Array.from({ length: PROCESSES }, () => new Child<Batch>(script, []));
  try {
    await Promise.all(fleet.map((child) => child.answer()));
    return await whileServing(origin.listener, async (baseUrl) => {
      const urls = urlsAt(baseUrl, URLS, URLS);
      /** All processes at once, each for a quarter of the URLs, which `turn` chooses. */
      const round = async (method: string, turn: number): Promise<number> => {
        const logs = fleet.map((child, place) => {
          const own = urls.filter((_url, index) => index % PROCESSES === (place + turn) % PROCESSES);
          return child.ask<BatchLog>({ redisPort: redis.port, method, urls: own });
        });
        return (await Promise.all(logs)).reduce((sum, log) => sum + log.failed, 0);
      };
      const everyoneGetsAll = async (): Promise<Tally> => {
        let failed = 0;
        for (let turn = 0; turn < PROCESSES; turn++) failed += await round('GET', turn);
        return { calls: URLS * PROCESSES, requests: origin.takeCount(), failed };
      };
      const filled = await everyoneGetsAll();
      await round('PUT', 1);
      return [filled, await everyoneGetsAll()];
    });
  } finally {
    await Promise.all([...fleet.map((child) => child.end()), redis.stop()]);
  }
}
