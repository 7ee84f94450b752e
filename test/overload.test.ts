import { Client, HandlerStack, HttpResponse, sleep, stateOf } from '@handlerstack/core';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { failover, hedge } from '@handlerstack/middleware-failover';
import { rateLimit } from '@handlerstack/middleware-rate-limit';
import { retry } from '@handlerstack/middleware-retry';
import { describe, expect, test } from 'vitest';
import { gate } from '#test/cache';
import { serve } from '#test/server';
import { simulate, through } from './overload/model.js';
import { SCENARIOS } from './overload/scenarios.js';
import { VirtualClock } from './overload/virtual-clock.js';

const url = 'https://api.example.com/';
const auto = () => rateLimit({ concurrency: 'auto' });
const queueOf = (client) => stateOf(client).middleware.at(-1).state.queues[0];

/** Capacity for 80 calls a second; 40 are offered, and then 240. */
const SMALL = { title: '', target: 0, workers: 4, rate: (time) => (time < 3 ? 40 : 240), window: [6, 12] };

describe('goodput under overload', () => {
  const store = () => {
    let next = 0;
    return {
      pause: async () => 0,
      async reserve(_key, interval) {
        next = Math.max(next + interval, performance.now());
        return { wait: next - performance.now(), sharers: 1 };
      },
    };
  };
  const endpoints = [url, 'https://eu.example.com/'];

  test.each([
    ['a fixed concurrency', 0.85, [() => rateLimit({ concurrency: 4 })], {}],
    ['a rate', 0.85, [() => rateLimit({ limit: 60 })], { quota: 60 }],
    ['a rate in a store', 0.85, [() => rateLimit({ limit: 60, store: store() })], { quota: 60 }],
    ["'auto'", 0.9, [auto], {}],
    ["'auto', after a stall of the event loop", 0.85, [auto], { stall: [6, 2], window: [8, 14] }],
    [
      "'auto' under retry, hedge, failover and a breaker",
      0.8,
      [retry, () => hedge({ delay: 'p95' }), () => failover({ endpoints }), circuitBreaker, auto],
      {},
    ],
  ])('holds with %s', async (_what, least, middleware, more) => {
    const { goodput } = await simulate({ ...SMALL, ...more, client: through(...middleware) }, 1);
    expect(goodput).toBeGreaterThan(least);
  });

  test('collapses with no limiter, so the model is a fair test', async () => {
    expect((await simulate({ ...SMALL, client: through() }, 1)).goodput).toBeLessThan(0.1);
  });

  test.each(['mixed', 'refused', 'slower'])("'auto' sets no limit on a healthy server: %s", async (name) => {
    const { limits } = await simulate({ ...SCENARIOS[name], rate: 150, window: [0, 13] }, 1);
    expect(limits.filter(Boolean)).toEqual([]);
  });

  test('createClient as it comes keeps delivering, whether the server queues its load or sheds it', async () => {
    const { client } = SCENARIOS.standard;
    expect((await simulate({ ...SMALL, client }, 1)).goodput).toBeGreaterThan(0.85);
    expect((await simulate({ ...SMALL, backlog: 4, client }, 1)).goodput).toBeGreaterThan(0.85);
  });

  test("a rate beside 'auto' keeps the calls in order while the server is healthy", async () => {
    const sent = [];
    const handler = async (request) => new HttpResponse(200, { body: String(sent.push(request.url.search)) });
    const client = new Client({
      handler,
      totalTimeout: '30s',
      middleware: [rateLimit({ limit: 50, concurrency: 'auto' })],
    });
    const queries = ['?1', '?2', '?3', '?4', '?5'];
    await Promise.all(queries.map((query) => client.get(url + query)));
    expect(sent).toEqual(queries);
  });

  test("'auto' finds the limit of a server that sheds its load, so that no circuit opens", async () => {
    const opened = [];
    const breaker = () => circuitBreaker({ failingFor: '5s', onStateChange: ({ to }) => opened.push(to) });
    const { goodput } = await simulate({ ...SMALL, backlog: 4, client: through(breaker, auto) }, 1);
    expect(opened).toEqual([]);
    expect(goodput).toBeGreaterThan(0.85);
  });

  test("'auto' cuts straight to below what was last answered in time, however many more are in flight", async () => {
    // 80 can be answered within the deadline, and 600 go out before the first times out.
    const { limits } = await simulate({ ...SMALL, client: through(auto), rate: 600, window: [0, 3] }, 1);
    expect(limits[2]).toBeLessThan(60);
  });

  test("'auto' stays above 0 while a server never answers, and lets go when it is back", async () => {
    const { limits, goodput } = await simulate(
      { ...SCENARIOS.outage, rate: 40, lost: (time) => Number(time < 40), window: [45, 50] },
      1,
    );
    expect([limits[39], limits.at(-1), goodput > 0.95]).toEqual([1, null, true]);
  });
});

describe('a queue', () => {
  async function onVirtualClock(limiter, calls) {
    const sent = [];
    const client = through(() => limiter)(async (request) => {
      sent.push(request.url.pathname);
      return await sleep(300, request).then(() => new HttpResponse(200));
    });
    let outcomes = [];
    await new VirtualClock().run(() => {
      outcomes = calls.map((totalTimeout, index) => client.get(url + index, { totalTimeout }).settled());
    });
    return { sent, outcomes: await Promise.all(outcomes), client };
  }

  test('passes over the calls that cannot finish, which time out unsent, and keeps the order of the rest', async () => {
    const { sent, outcomes, client } = await onVirtualClock(
      rateLimit({ concurrency: 1 }),
      [1000, 1000, 1000, 1000, 0, 5000],
    );
    expect(sent).toEqual(['/0', '/1', '/2', '/4', '/5']);
    const { error } = outcomes[3];
    expect([error.code, error.phase, error.sent, error.timeline.duration]).toEqual(['ETIMEDOUT', 'total', false, 1000]);
    expect([...error.timeline]).toMatchObject([{ type: 'queue', reason: 'concurrency' }]);
    expect(queueOf(client)).toMatchObject({ inFlight: 0, queued: 0 });
  });

  test('loses nothing of a batch that fits, and always sends a call that found it empty', async () => {
    const batch = await onVirtualClock(rateLimit({ concurrency: 2 }), Array(20).fill(3001));
    expect(batch.outcomes.filter(({ error }) => error)).toEqual([]);
    expect((await onVirtualClock(rateLimit({ concurrency: 1 }), [1000, 400])).sent).toEqual(['/0', '/1']);
  });

  test.each([
    ['timeout', 'attempt'],
    ['totalTimeout', 'total'],
  ])('for connections does so by %s, and its waits open no circuit and rest no endpoint', async (option, phase) => {
    let seen = 0;
    const server = await serve((_request, response) => {
      seen++;
      setTimeout(() => response.end(), 150);
    });
    const handler = HandlerStack.create()
      .push(failover({ endpoints: [server.url] }))
      .push(circuitBreaker({ consecutiveFailures: 3 }));
    const client = new Client({ handler, baseUrl: server.url, connections: 1, [option]: 560 });
    const errors = (await Promise.all(Array.from({ length: 20 }, () => client.get('/').settled()))).flatMap(
      ({ error }) => error ?? [],
    );
    const unsent = errors.filter((error) => !error.sent && error.phase === phase);
    expect([unsent.length, seen < 4]).toEqual([20 - seen, true]);
    const [{ endpoints }, { circuits }] = stateOf(client)
      .middleware.slice(-2)
      .map(({ state }) => state);
    expect([endpoints[0].healthy, circuits[0].state]).toEqual([true, 'closed']);
    await client.close();
  });

  test('does not hide a server that hangs from the breaker', async () => {
    const opened = [];
    const breaker = () => circuitBreaker({ onStateChange: ({ to }) => opened.push(to) });
    await simulate({ ...SMALL, lost: 1, client: through(breaker, () => rateLimit({ concurrency: 4 })) }, 1);
    expect(opened[0]).toBe('open');
  });
});

describe("concurrency: 'auto'", () => {
  test("frees a stream's slot at its headers", async () => {
    const end = gate();
    const body = async function* () {
      yield await end;
    };
    const client = through(auto)(async () => new HttpResponse(200, { body: body() }));
    const response = await client.get(url, { stream: true });
    expect(queueOf(client)).toMatchObject({ inFlight: 0, concurrency: null });
    end.open('done');
    expect(await response.text()).toBe('done');
  });

  test("takes no caller's abort for overload", async () => {
    const client = through(auto)((request) => sleep('1h', request));
    await new VirtualClock().run(() => {
      const controller = new AbortController();
      for (let left = 200; left > 0; left--) client.get(url, { signal: controller.signal }).settled();
      setTimeout(() => controller.abort(), 5000);
    });
    expect(queueOf(client).concurrency).toBeNull();
  });

  test('gives calls with no deadline their turn, in order', async () => {
    const answered = [];
    const client = (handler) => {
      const made = through(auto)(handler);
      for (let index = 0; index < 20; index++)
        setTimeout(() => made.get(url).then(() => answered.push([index, performance.now()])), 8000 + index * 150);
      return made;
    };
    await simulate({ ...SMALL, client }, 1);
    expect(answered.filter(([index, at]) => at - (8000 + index * 150) < 1000)).toHaveLength(20);
  });

  test.each([
    [{ concurrency: 'fast' }, "rateLimit.concurrency must be a whole number, 1 or more, or 'auto'"],
    [{ concurrency: 2, per: '1m' }, 'rateLimit.per is set without a limit'],
    [{}, 'rateLimit.limit must be a number above 0'],
  ])('%j is refused', (options, message) => {
    expect(() => rateLimit(options)).toThrow(message);
  });
});
