import { setTimeout as sleep } from 'node:timers/promises';
import { Miniflare } from 'miniflare';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../support/server.js';
import { bundle, TARGETS } from './harness/bundle.js';

/** One client for all incoming requests. With `end`, a request aborts its call or leaves it when /end answers. */
const workerWith = (origin, middleware) => `
  import { Client, HandlerStack } from '@handlerstack/core';
  import { httpCache } from '@handlerstack/middleware-cache';
  import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
  import { oauth2 } from '@handlerstack/middleware-oauth2';
  import { rateLimit } from '@handlerstack/middleware-rate-limit';

  const grant = { tokenUrl: '${origin}/token', clientId: 'shop', clientSecret: 'secret' };
  const client = new Client({ baseUrl: '${origin}', handler: HandlerStack.create().push(${middleware}) });

  export default {
    async fetch(request) {
      const { pathname, searchParams } = new URL(request.url);
      const end = searchParams.get('end');
      const controller = new AbortController();
      const call = client.get(pathname, { signal: controller.signal }).text().catch((error) => error.name);
      await fetch('${origin}/started' + pathname);
      if (end) await fetch('${origin}/end');
      if (end === 'leave') return new Response('left');
      if (end === 'abort') controller.abort();
      return new Response(await call);
    },
  };`;

const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 5 });

async function start(middleware, compatibilityDate, target = TARGETS.workers) {
  const held = {};
  const arrivals = [];
  // The test answers these itself. Any other path gets its own authorization header back.
  const server = await serve((req, res, { body }) => {
    if (/^\/(?:token|end|held)/.test(req.url))
      held[req.url] = [...(held[req.url] ?? []), Object.assign(res, { form: new URLSearchParams(`${body}`) })];
    else res.end(req.headers.authorization ?? 'ok');
    if (!/^\/(?:token|end|started)/.test(req.url)) arrivals.push({ path: req.url, at: performance.now() });
  });
  const { code } = await bundle(workerWith(server.url, middleware), target);
  const modules = [{ type: 'ESModule', path: 'main.mjs', contents: code }];
  const worker = new Miniflare({ modules, compatibilityDate, host: '127.0.0.1', cf: false });
  onTestFinished(() => worker.dispose());
  const url = await worker.ready;

  const call = (path) => fetch(new URL(path, url)).then((response) => response.text());
  const asked = (path, count = 1) => until(() => held[path][count - 1] ?? expect.unreachable());
  /** Resolves once the request's call is under way, so that the order of calls is certain. */
  const begin = async (path, end = '') => {
    const started = () => server.requests.filter(({ url }) => url === `/started${path}`).length;
    const before = started();
    const text = call(`${path}?end=${end}`);
    await until(() => expect(started()).toBeGreaterThan(before));
    return { text };
  };
  const issue = async (count, more) =>
    (await asked('/token', count)).end(JSON.stringify({ access_token: `at-${count}`, ...more }));
  const end = async () => (await asked('/end')).end();
  return { call, begin, asked, issue, end, held, arrivals, paths: () => arrivals.map(({ path }) => path) };
}

const ENDINGS = [
  ['abort', 'AbortError'],
  ['leave', 'left'],
];

// Before 2024-10-14, a promise goes on as part of whichever request resolved it.
describe.each(['2026-01-01', '2024-01-01'])('with the compatibility date %s', (date) => {
  describe('oauth2', () => {
    test('gets one token for many requests', async () => {
      const { begin, issue, held } = await start('oauth2(grant)', date);
      const calls = await Promise.all(['/a', '/b', '/c', '/d'].map((path) => begin(path)));
      await issue(1);
      for (const { text } of calls) expect(await text).toBe('Bearer at-1');
      expect(held['/token']).toHaveLength(1);
    });

    test('gives a refusal to every request that waits', async () => {
      const { begin, asked, held } = await start('oauth2(grant)', date);
      const calls = [await begin('/a'), await begin('/b')];
      (await asked('/token')).writeHead(401).end('{"error":"invalid_client"}');
      for (const { text } of calls) expect(await text).toBe('OAuth2Error');
      expect(held['/token']).toHaveLength(1);
    });

    test.each(ENDINGS)('finishes a renewal whose request ends: %s', async (ending, outcome) => {
      const { begin, issue, end, held } = await start('oauth2(grant)', date);
      const [first, second] = [await begin('/a', ending), await begin('/b')];
      await end();
      expect(await first.text).toBe(outcome);
      await issue(1);
      expect(await second.text).toBe('Bearer at-1');
      expect(held['/token']).toHaveLength(1);
    });

    test.each(ENDINGS)('without waitUntil, has one waiter take over: %s', async (ending, outcome) => {
      const { begin, asked, issue, end, held } = await start('oauth2(grant)', date, TARGETS.browser);
      const first = await begin('/a', ending);
      await asked('/token');
      const others = [await begin('/b'), await begin('/c')];
      await end();
      expect(await first.text).toBe(outcome);
      await issue(2);
      for (const { text } of others) expect(await text).toBe('Bearer at-2');
      expect(held['/token']).toHaveLength(2);
    });

    test('serves the next request with a renewal that nobody waited for', async () => {
      const { begin, asked, issue, end, held } = await start('oauth2(grant)', date);
      const first = await begin('/a', 'abort');
      await asked('/token');
      await end();
      expect(await first.text).toBe('AbortError');
      const second = await begin('/b');
      await issue(1);
      expect(await second.text).toBe('Bearer at-1');
      expect(held['/token']).toHaveLength(1);
    });

    test.each(ENDINGS)('goes on with the renewal when a waiter ends: %s', async (ending, outcome) => {
      const { begin, issue, end } = await start('oauth2(grant)', date);
      const [first, second, third] = [await begin('/a'), await begin('/b', ending), await begin('/c')];
      await end();
      expect(await second.text).toBe(outcome);
      await issue(1);
      expect([await first.text, await third.text]).toEqual(['Bearer at-1', 'Bearer at-1']);
    });

    test.each([
      ['in the background', TARGETS.workers, 'Bearer at-1'],
      ['without waitUntil, in the request that starts it', TARGETS.browser, 'Bearer at-2'],
    ])('finishes an early renewal %s', async (_name, target, used) => {
      const { begin, call, asked, issue, held } = await start('oauth2(grant)', date, target);
      const first = await begin('/a');
      await issue(1, { expires_in: 6 });
      await first.text;
      await sleep(3100);
      const renewing = await begin('/b');
      await asked('/token', 2);
      expect(await call('/c')).toBe('Bearer at-1');
      await issue(2);
      expect(await renewing.text).toBe(used);
      await until(async () => expect(await call('/d')).toBe('Bearer at-2'));
      expect(held['/token']).toHaveLength(2);
    });

    test.each(ENDINGS)('keeps a rotated refresh token: %s', async (ending, outcome) => {
      const { begin, asked, issue, end } = await start("oauth2({ ...grant, refreshToken: 'rt-0' })", date);
      const first = await begin('/a', ending);
      await asked('/token');
      await end();
      expect(await first.text).toBe(outcome);
      // Long enough for a request that had ended to be noticed.
      await sleep(2300);
      const second = await begin('/held');
      await issue(1, { refresh_token: 'rt-1' });
      (await asked('/held')).writeHead(401).end();
      expect((await asked('/token', 2)).form.get('refresh_token')).toBe('rt-1');
      await issue(2);
      (await asked('/held', 2)).end('done');
      expect(await second.text).toBe('done');
    });
  });

  describe('rateLimit', () => {
    const store = '{ reserve: () => scheduler.wait(5).then(() => ({ wait: 0, sharers: 1 })), pause: async () => 0 }';
    test.each([
      ['alone', 'undefined'],
      ['with a store', store],
    ])('spaces requests in their order: %s', async (_name, store) => {
      const { begin, arrivals, paths } = await start(`rateLimit({ limit: 5, store: ${store} })`, date);
      const before = performance.now();
      const calls = [await begin('/a'), await begin('/b'), await begin('/c'), await begin('/d')];
      for (const { text } of calls) expect(await text).toBe('ok');
      expect(paths()).toEqual(['/a', '/b', '/c', '/d']);
      for (const [index, { at }] of arrivals.entries()) expect(at - before).toBeGreaterThan(index * 200 - 20);
    });

    test.each(ENDINGS)('serves the queue after the first in line ends: %s', async (ending, outcome) => {
      const { begin, call, end, paths } = await start("rateLimit({ limit: 1, per: '3s' })", date);
      await call('/a');
      const [first, second] = [await begin('/b', ending), await begin('/c')];
      await end();
      expect([await first.text, await second.text]).toEqual([outcome, 'ok']);
      expect(paths()).toEqual(['/a', '/c']);
    });

    test.each(ENDINGS)('frees the place of a request in flight that ends: %s', async (ending, outcome) => {
      const { begin, end } = await start('rateLimit({ limit: Infinity, concurrency: 1 })', date);
      const [first, second] = [await begin('/held', ending), await begin('/b')];
      await end();
      expect([await first.text, await second.text]).toEqual([outcome, 'ok']);
    });

    test('keeps the place of a slow request, and refuses a full queue', async () => {
      const limiter = 'rateLimit({ limit: Infinity, concurrency: 1, maxQueue: 1 })';
      const { begin, call, asked, paths } = await start(limiter, date);
      const [first, second] = [await begin('/held'), await begin('/b')];
      await sleep(2300);
      expect(await call('/c')).toBe('QueueFullError');
      expect(paths()).toEqual(['/held']);
      (await asked('/held')).end('slow');
      expect([await first.text, await second.text]).toEqual(['slow', 'ok']);
    });
  });

  test.each(ENDINGS)('httpCache has one waiter take over a shared request: %s', async (ending, outcome) => {
    const { begin, asked, end, held } = await start('httpCache()', date);
    const first = await begin('/held', ending);
    await asked('/held');
    // Waiters look every 100 ms, so the later one wakes when the other's request has been answered already.
    const others = [await begin('/held'), await sleep(40).then(() => begin('/held'))];
    await end();
    expect(await first.text).toBe(outcome);
    (await asked('/held', 2)).writeHead(200, { 'cache-control': 'max-age=60' }).end('shared');
    for (const { text } of others) expect(await text).toBe('shared');
    expect(held['/held']).toHaveLength(2);
  });

  test('circuitBreaker probes again after a probe was cancelled', async () => {
    const { begin, call, asked, end } = await start('circuitBreaker({ consecutiveFailures: 1, cooldown: 1 })', date);
    const failing = await begin('/held');
    (await asked('/held')).writeHead(500).end();
    expect(await failing.text).toBe('ServerError');
    await sleep(10);
    const probe = await begin('/held-probe', 'leave');
    expect(await call('/a')).toBe('CircuitOpenError');
    await end();
    await probe.text;
    await until(async () => expect(await call('/b')).toBe('ok'));
  });
});
