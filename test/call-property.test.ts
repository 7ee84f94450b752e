import { Client, HandlerStack, HttpResponse, sleep, stateOf } from '@handlerstack/core';
import { httpCache } from '@handlerstack/middleware-cache';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { failover, fallback, hedge } from '@handlerstack/middleware-failover';
import { oauth2 } from '@handlerstack/middleware-oauth2';
import { rateLimit } from '@handlerstack/middleware-rate-limit';
import { retry } from '@handlerstack/middleware-retry';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { until } from '#test/client';
import { serve } from '#test/server';

const FAULTS = {
  ok: (response) => response.end('ok'),
  slow: (response) => setTimeout(() => response.end('ok'), 15),
  busy: (response) => response.writeHead(503).end(),
  unauthorized: (response) => response.writeHead(401).end(),
  redirect: (response) => response.writeHead(307, { location: '?again' }).end(),
  reset: (response) => response.socket.destroy(),
  cut: (response) => response.writeHead(200, { 'content-length': 9 }).write('half', () => response.destroy()),
  hang: () => {},
};

const LAYERS = {
  fallback: () => fallback(() => new HttpResponse(204)),
  httpCache: () => httpCache(),
  retry: () => retry({ delay: 2 }),
  hedge: () => hedge({ delay: 5, budget: 1 }),
  failover: (url) => failover({ endpoints: [`${url}/a`, `${url}/b`] }),
  circuitBreaker: () => circuitBreaker({ consecutiveFailures: 4, cooldown: 10 }),
  oauth2: (url) => oauth2({ tokenUrl: `${url}/token`, clientId: 'a', clientSecret: 'b' }),
  rateLimit: () => rateLimit({ limit: 1000, concurrency: 2 }),
};

const scenario = fc.record({
  layers: fc.shuffledSubarray(Object.keys(LAYERS)),
  connections: fc.constantFrom(undefined, 1, 2),
  closeAfter: fc.constantFrom(undefined, undefined, 1, 15),
  calls: fc.array(
    fc.record({
      method: fc.constantFrom('GET', 'GET', 'POST'),
      faults: fc.array(fc.constantFrom(...Object.keys(FAULTS)), { maxLength: 4 }),
      abortAfter: fc.constantFrom(undefined, undefined, 0, 3, 12),
      totalTimeout: fc.constantFrom(10, 100),
    }),
    { minLength: 1, maxLength: 6 },
  ),
});

test("a timeline's attempts are the requests that went out, and nothing goes out or waits after close()", async () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  const scripts = new Map();
  let seenInAll = 0;
  const server = await serve(({ url }, response) => {
    seenInAll++;
    if (url === '/token') return response.end('{"access_token":"t"}');
    const script = scripts.get(/\d+/.exec(url)[0]);
    FAULTS[script.faults[script.seen++] ?? 'ok'](response);
  });
  let exact = 0;

  const property = fc.asyncProperty(scenario, async ({ layers, connections, closeAfter, calls }) => {
    const handler = layers.reduce((stack, name) => stack.push(LAYERS[name](server.url)), HandlerStack.create());
    const records = new Map();
    handler.unshift((next) => (request) => {
      records.set(request.options.number, request.call);
      return next(request);
    });
    const client = new Client({ handler, baseUrl: `${server.url}/a/`, connections, timeout: 30 });
    const settled = calls.map(({ method, faults, abortAfter, totalTimeout }) => {
      const number = String(scripts.size);
      scripts.set(number, { faults, seen: 0 });
      const signal = abortAfter === undefined ? undefined : AbortSignal.timeout(abortAfter);
      return client.request(method, number, { signal, totalTimeout, number }).settled();
    });
    await client.close({ timeout: closeAfter });
    const { inFlight, middleware } = stateOf(client);
    const queues = middleware.flatMap(({ state }) => state?.queues ?? []);
    expect([inFlight, ...queues.flatMap((each) => [each.inFlight, each.queued])].filter(Boolean)).toEqual([]);
    await Promise.all(settled);
    await until(() => server.sockets.size === 0);
    const seenAtClose = seenInAll;
    await sleep(8);
    expect([seenInAll, stateOf(client).connections]).toEqual([seenAtClose, {}]);

    for (const [number, { timeline }] of records) {
      const sent = [...timeline].filter((event) => event.type === 'attempt' && event.sent);
      const wentOut = sent.reduce((sum, { resends = 0 }) => sum + 1 + resends, 0);
      // The server may not have read a request whose connection was dropped before any answer.
      const mayBeLost = sent.reduce((sum, { status, resends = 0 }) => sum + resends + (status ? 0 : 1), 0);
      const { seen } = scripts.get(number);
      expect(seen).toBeLessThanOrEqual(wentOut);
      expect(seen).toBeGreaterThanOrEqual(wentOut - mayBeLost);
      if (seen === wentOut && seen > 0) exact++;
    }
  });
  await fc.assert(property, { seed: 21, numRuns: 70 });
  expect(exact).toBeGreaterThan(30);
});
