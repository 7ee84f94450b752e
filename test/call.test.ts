import { inspect } from 'node:util';
import {
  Client,
  HandlerStack,
  HttpRequest,
  HttpResponse,
  named,
  SharedWork,
  sleep,
  stateOf,
  TransferError,
} from '@handlerstack/core';
import { httpCache } from '@handlerstack/middleware-cache';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { failover, fallback, hedge } from '@handlerstack/middleware-failover';
import { log } from '@handlerstack/middleware-log';
import { oauth2 } from '@handlerstack/middleware-oauth2';
import { rateLimit } from '@handlerstack/middleware-rate-limit';
import { retry } from '@handlerstack/middleware-retry';
import { events } from '@handlerstack/sse';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { gate } from '#test/cache';
import { until } from '#test/client';
import { serve } from '#test/server';

const baseUrl = 'https://shop.example.com';
const never = () => new Promise(() => {});
const ok = async () => new HttpResponse(200);
const stackOf = (handler, ...all) => all.reduce((stack, each) => stack.push(each), HandlerStack.create(handler));
const clientOf = (handler, all = [], options = {}) =>
  new Client({ handler: stackOf(handler, ...all), baseUrl, ...options });
const brief = (timeline) =>
  [...timeline].map((each) => `${each.type} ${each.status ?? each.code ?? each.result ?? each.reason ?? ''}`.trim());
const tokens = (options) =>
  oauth2({ tokenUrl: `${baseUrl}/token`, clientId: 'shop', clientSecret: 'client-secret', ...options });

/** A handler that gives these answers in turn, and the last for good. */
function answers(...all) {
  const handler = async (request) => {
    const answer = all[Math.min(handler.requests.push(request), all.length) - 1];
    return typeof answer === 'function' ? await answer(request) : new HttpResponse(...[answer].flat());
  };
  return Object.assign(handler, { requests: [] });
}

function useFakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] });
  onTestFinished(() => vi.useRealTimers());
}

async function after(ms, call) {
  const settled = call.settled();
  await vi.advanceTimersByTimeAsync(ms);
  return await settled;
}

describe('the timeline', () => {
  test('prints as a waterfall', async () => {
    useFakeClock();
    const late =
      (ms, ...reply) =>
      () =>
        sleep(ms).then(() => new HttpResponse(...reply));
    const hang = ({ options }) => sleep('1h', options.signal);
    const handler = answers(hang, late(48, 429, { headers: { 'retry-after': 1 } }), late(3, 200));
    const { response } = await after(2000, clientOf(handler, [retry({ delay: 200 })], { timeout: 500 }).get('/items'));
    expect(String(response.timeline).split('\n')).toEqual([
      'GET https://shop.example.com/items: 1,751 ms',
      '    0 ms  ██████░░░░░░░░░░░░░░  attempt  ETIMEDOUT after 500 ms',
      '  500 ms  ░░░░░░██░░░░░░░░░░░░  backoff  200 ms',
      '  700 ms  ░░░░░░░░█░░░░░░░░░░░  attempt  429',
      '  748 ms  ░░░░░░░░░███████████  backoff  1,000 ms, as Retry-After asks',
      '1,748 ms  ░░░░░░░░░░░░░░░░░░░█  attempt  200',
    ]);
  });

  test('is printed with an error, and by debug', async () => {
    const debug = vi.fn();
    const { error } = await clientOf(answers(503), [retry({ delay: 1, maxRetries: 1 })], { debug })
      .get('/')
      .settled();
    expect(brief(error.timeline)).toEqual(['attempt 503', 'backoff', 'attempt 503', 'giveUp attempts']);
    expect(inspect(error)).toMatch(/giveUp +attempts/);
    expect(JSON.parse(JSON.stringify(error)).timeline.events).toHaveLength(4);
    expect(debug).toHaveBeenLastCalledWith(`${error.timeline}\n`);
    expect([...new TransferError('made by hand').timeline, ...new HttpResponse().timeline]).toEqual([]);
  });

  test.each([
    ['unsafe', {}, { method: 'POST' }],
    ['deadline', { delay: '1h' }, { totalTimeout: '1m' }],
    ['budget', { delay: 0, budget: { reserve: 1 } }, {}],
  ])('says that retry gave up for the reason %s', async (reason, options, { method = 'GET', ...rest }) => {
    const { error } = await clientOf(answers(503), [retry(options)])
      .request(method, '/', rest)
      .settled();
    expect(brief(error.timeline).at(-1)).toBe(`giveUp ${reason}`);
  });

  test('has what each of our middleware decided', async () => {
    const handler = async ({ url }) => {
      if (url.pathname === '/token') return HttpResponse.json({ access_token: 'token-1' });
      const isDown = url.host === 'shop.example.com' || url.pathname === '/down';
      return new HttpResponse(isDown ? 503 : 200, { headers: isDown ? {} : { 'cache-control': 'max-age=60' } });
    };
    const client = clientOf(handler, [
      fallback(() => new HttpResponse(204)),
      httpCache(),
      tokens(),
      failover({ endpoints: [baseUrl, 'https://eu.example.com'] }),
      circuitBreaker({ consecutiveFailures: 1 }),
    ]);
    const seen = async (path) => brief((await client.get(path)).timeline);
    expect(await seen('/a')).toEqual([
      'cache miss',
      'token first',
      'attempt 503',
      'circuit opened',
      'failover next',
      'attempt 200',
    ]);
    expect(await seen('/a')).toEqual(['cache hit']);
    expect(await seen('/down')).toEqual([
      'cache miss',
      'circuit open',
      'failover next',
      'attempt 503',
      'circuit opened',
      'fallback substituted',
    ]);
  });

  test('shows a hedge beside the attempt that it replaced', async () => {
    const client = clientOf(answers(never, 200), [hedge({ delay: 5, budget: 1 })]);
    const { timeline } = await client.get('/');
    expect([...timeline]).toMatchObject([{ type: 'attempt' }, { type: 'hedge', result: 'sent' }, { status: 200 }]);
  });

  test('has the connection of an attempt, and both the status and the code of a body that broke', async () => {
    const server = await serve((request, response) => {
      if (request.url === '/') response.end();
      else response.writeHead(200, { 'content-length': 9 }).write('half', () => response.destroy());
    });
    const client = new Client({
      baseUrl: server.url.replace('127.0.0.1', 'localhost'),
      forceIpResolve: 'v4',
    });
    const number = expect.any(Number);
    expect([...(await client.get('/')).timeline]).toMatchObject([
      { address: '127.0.0.1', wait: number, dns: number, tcp: number },
    ]);
    await sleep(20);
    const streamed = await client.get('/cut', { stream: true });
    await expect(streamed.text()).rejects.toHaveProperty('timeline', streamed.timeline);
    expect([...streamed.timeline]).toMatchObject([{ status: 200, code: 'UND_ERR_SOCKET', address: '127.0.0.1' }]);
    expect([...streamed.timeline][0]).not.toHaveProperty('tcp');
    await client.close();
  });

  test('belongs to the call that gets a response, and counts an attempt once through a wrapped stack', async () => {
    let kept = null;
    const memo = (next) => async (request) => {
      kept ??= await next(request);
      return kept;
    };
    const inner = stackOf(answers(503, 200), retry({ delay: 0 }));
    const client = clientOf((request) => inner.handle(request), [memo]);
    expect(brief((await client.get('/')).timeline)).toEqual(['attempt 503', 'backoff', 'attempt 200']);
    expect(brief((await client.get('/')).timeline)).toEqual([]);
  });

  test('takes and prints details of any shape, under one of our own types too', async () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const odd = { toString: 1, valueOf: 1 };
    const noisy = (next) => (request) => {
      request.call.record('revoked', proxy);
      request.call.record('attempt', { status: odd, url: odd, resends: odd, wait: odd });
      return next(request);
    };
    const { timeline } = await clientOf(ok, [noisy]).get('/');
    expect(String(timeline)).toMatch(/revoked\n.*attempt +\{"toString":1/);
  });

  test('survives details that are huge, circular or unreadable, and keeps its first and last events', async () => {
    const circular = { list: Array(1e5).fill('x') };
    circular.self = circular;
    const hostile = [
      circular,
      { text: 'x'.repeat(1e6), bytes: new Uint8Array(1e6), big: 1n, type: 'other', start: 'now' },
      Object.defineProperty({}, 'broken', { enumerable: true, get: () => JSON.parse('') }),
      new Proxy({}, { ownKeys: () => JSON.parse('') }),
      'text',
    ];
    const noisy = (next) => (request) => {
      for (const details of hostile) request.call.record('odd', details);
      for (let index = 0; index < 1000; index++) request.call.record('count', { index });
      request.call.begin('open');
      return next(request);
    };
    const { timeline } = await clientOf(ok, [noisy]).get('/');
    const all = [...timeline];
    expect([all.length, timeline.dropped, all[1].type, all[1].start < 1e4, all.at(-3).index]).toEqual([
      100,
      907,
      'odd',
      true,
      999,
    ]);
    expect(JSON.stringify(timeline).length).toBeLessThan(20_000);
    expect(String(timeline)).toContain('… 907 more');
    await sleep(2);
    expect([...timeline]).toEqual(all);
  });

  test('and the state show no secret', async () => {
    const secret = 'sk-live-0123456789';
    const chatty = named(
      'chatty',
      (next) => (request) => {
        request.call.record('note', { password: 'hunter22', said: `got ${secret}`, next: `${baseUrl}/?token=abc` });
        return next(request.withOptions({ headers: { 'x-api-key': secret }, query: { access_token: 'abc' } }));
      },
      { state: () => ({ apiKey: secret }) },
    );
    const key = (request) => request.headers.get('x-api-key');
    const client = clientOf(answers(500), [chatty, circuitBreaker({ key }), rateLimit({ limit: 10, key })]);
    const { error } = await client.get('https://ada:hunter22@shop.example.com/').settled();
    const printed = [
      error.timeline,
      JSON.stringify([error.timeline, [...error.timeline], stateOf(client)]),
      inspect(error),
    ];
    expect(printed.join()).not.toMatch(/hunter22|0123456789|=abc/);
  });
});

describe('a call', () => {
  test('keeps its record and its deadline when a middleware rebuilds the request', async () => {
    const seen = [];
    const rebuild = (next) => async (request) => {
      await sleep(1);
      seen.push(request);
      return await next(new HttpRequest(request.method, request.url, { options: request.options }));
    };
    const handler = answers(200);
    const client = clientOf(handler, [rebuild], { clientName: 'shop' });
    const [first] = await Promise.all([client.get('/', { totalTimeout: '1m' }), client.get('/')]);
    expect(handler.requests.map(({ call }, index) => call === seen[index].call)).toEqual([true, true]);
    expect(handler.requests.map(({ timeLeft }) => timeLeft < 60_000)).toEqual([true, false]);
    expect([brief(first.timeline), seen[0].call.clientName, seen[0].call.id === seen[1].call.id]).toEqual([
      ['attempt 200'],
      'shop',
      false,
    ]);
  });

  test('has one id in all of its log records', async () => {
    const records = [];
    const logged = () => log({ info: (_message, fields) => records.push(fields) });
    const { request } = await clientOf(answers(503, 200), [logged(), retry({ delay: 0 }), logged()], {
      clientName: 'shop',
    }).get('/');
    expect(records).toMatchObject(Array(3).fill({ callId: request.call.id, client: 'shop' }));
  });

  test.each([
    ['after 4 attempts', true, 3, () => [retry({ delay: 0, maxRetries: 9 })], { timeout: 300 }],
    ['waiting for a slot', false, 0, () => [rateLimit({ limit: 1, per: '1h' })], {}],
    ['waiting for a token', false, 0, () => [tokens()], {}],
  ])('that runs out of time says that it was %s', async (where, sent, retries, make, options) => {
    useFakeClock();
    const client = clientOf(({ options }) => sleep('1h', options.signal), make(), { totalTimeout: 1000, ...options });
    const [, { error }] = await Promise.all([client.get('/').settled(), after(1000, client.get('/'))]);
    expect([error.message.split(', ')[1], error.sent, error.request.retries]).toEqual([where, sent, retries]);
  });
});

describe('stateOf', () => {
  test('shows calls, connections and queues as they are now', async () => {
    const held = gate();
    const server = await serve((_request, response) => held.then(() => response.end()));
    const handler = stackOf(undefined, retry({ budget: true }), rateLimit({ limit: Infinity, concurrency: 3 }));
    const client = new Client({ handler, baseUrl: server.url, connections: 2, clientName: 'shop' });
    const calls = [1, 2, 3, 4, 5].map(() => client.with({}).get('/'));
    await until(() => stateOf(client).connections[server.url]?.open === 2);
    const state = stateOf(client);
    expect(JSON.parse(JSON.stringify(state))).toEqual(state);
    expect(state).toMatchObject({
      name: 'shop',
      inFlight: 5,
      connections: { [server.url]: { open: 2, busy: 2, queued: 1 } },
    });
    expect(state.middleware.map(({ name }) => name)).toEqual(handler.names());
    expect(state.middleware.at(-1).state.queues).toEqual([
      { key: server.url, inFlight: 3, queued: 2, concurrency: 3, pausedFor: 0 },
    ]);
    held.open();
    await Promise.all([...calls, client.close()]);
    expect(stateOf(client)).toMatchObject({ inFlight: 0, connections: {} });
  });

  test('lets a readiness probe recover with no traffic', async () => {
    useFakeClock();
    const broken = named('broken', (next) => next, { state: () => JSON.parse('') });
    const client = clientOf(answers(503), [broken, circuitBreaker({ consecutiveFailures: 1, cooldown: '5s' })]);
    const circuit = () => stateOf(client).middleware.at(-1).state.circuits[0].state;
    await client.get('/').settled();
    expect(circuit()).toBe('open');
    await vi.advanceTimersByTimeAsync(5000);
    expect(circuit()).toBe('half-open');
  });
});

describe('shared work', () => {
  const FRESH = [200, { headers: { 'cache-control': 'max-age=60' } }];
  const STALE = [200, { headers: { 'cache-control': 'max-age=0, stale-while-revalidate=600' } }];

  test('a request that is never answered fails only the calls that were younger than it', async () => {
    useFakeClock();
    const client = clientOf(
      answers(({ options }) => sleep('1h', options.signal), FRESH),
      [httpCache()],
      { totalTimeout: 1000 },
    );
    const calls = [];
    for (let index = 0; index < 4; index++) {
      calls.push(client.get('/').settled());
      await new Promise(setImmediate);
      await vi.advanceTimersByTimeAsync(600);
    }
    const outcomes = await Promise.all(calls);
    expect(outcomes.map(({ error }) => error?.code)).toEqual(['ETIMEDOUT', 'ETIMEDOUT', undefined, undefined]);
  });

  test('calls that share a failure get errors of their own, and share nothing if they retry differently', async () => {
    const server = await serve((request) => setTimeout(() => request.socket.destroy(), 20));
    const client = new Client({
      handler: stackOf(undefined, httpCache(), retry({ maxRetries: 0 })),
      baseUrl: server.url,
    });
    const errors = await Promise.all(
      [{}, {}, { retry: false }].map((options) => client.get('/', options).catch((error) => error)),
    );
    expect(
      errors.map((error) => [error.name, brief(error.timeline)[0], error.request.call.timeline === error.timeline]),
    ).toEqual([
      ['NetworkError', 'cache miss', true],
      ['NetworkError', 'cache shared', true],
      ['NetworkError', 'cache miss', true],
    ]);
  });

  test('a refresh in the background ends with the last client that it is for', async () => {
    const handler = answers(STALE, never);
    const client = clientOf(handler, [httpCache()]);
    await client.get('/');
    expect(brief((await client.get('/')).timeline)).toEqual(['cache stale']);
    const { signal } = handler.requests[1].options;
    await client.with({}).close();
    expect(signal.aborted).toBe(false);
    await client.close();
    expect(signal.reason.code).toBe('ERR_CLIENT_CLOSED');
  });

  test('a token request outlives its callers, and ends with the last of their clients', async () => {
    const handler = answers(never);
    const shared = tokens();
    const clients = [1, 2].map(() => clientOf(handler, [shared], { totalTimeout: 20 }));
    await Promise.all(clients.map((client) => client.get('/').settled()));
    const aborted = [];
    for (const client of clients) aborted.push(await client.close().then(() => handler.requests[0].aborted));
    expect([handler.requests.length, aborted]).toEqual([1, [false, true]]);
  });

  test('close() waits for a refresh-token request, and for its answer to be stored', async () => {
    const [answer, store] = [gate(), { get: () => undefined, set: vi.fn() }];
    const handler = answers(() => answer.then(() => HttpResponse.json({ access_token: 'a', refresh_token: 'second' })));
    const client = clientOf(handler, [tokens({ refreshToken: 'first', store })], { totalTimeout: 20 });
    await client.get('/').settled();
    setTimeout(answer.open, 20);
    await client.close();
    expect(store.set).toHaveBeenCalledWith({ accessToken: 'a', refreshToken: 'second' });
  });

  test("a middleware's own has a time limit", async () => {
    const work = new SharedWork(new HttpRequest('GET', baseUrl), { timeout: 5 });
    const error = await stackOf(never)
      .handle(work.adopt(new HttpRequest('GET', baseUrl)))
      .catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'ETIMEDOUT', phase: 'total' });
  });
});

describe('close({ timeout })', () => {
  test.each([
    ['an attempt', '/hang', () => []],
    ['a backoff', '/busy', () => [retry({ delay: '1h' })]],
    ['a queue', '/hang', () => [rateLimit({ limit: 1, per: '1h' })]],
    ['a fallback', '/hang', () => [fallback(() => new HttpResponse(200))]],
    ['a shared request', '/hang', () => [httpCache()]],
    ['a middleware that ignores it', '/', () => [() => never]],
    ['a streamed body', '/stream', () => []],
  ])('ends calls that are in %s', async (_where, path, make) => {
    const server = await serve(({ url }, response) => {
      if (url === '/busy') response.writeHead(503).end();
      if (url === '/stream') response.write('a');
    });
    const client = new Client({ handler: stackOf(undefined, ...make()), baseUrl: server.url });
    const calls = [client, client.with({})].map((each) =>
      each
        .get(path, { stream: path === '/stream' })
        .text()
        .catch((error) => error),
    );
    await sleep(30);
    await client.close({ timeout: 20 });
    expect(stateOf(client).inFlight).toBe(0);
    const errors = await Promise.all(calls);
    expect([errors.map(({ code }) => code), errors[0] === errors[1]]).toEqual([
      ['ERR_CLIENT_CLOSED', 'ERR_CLIENT_CLOSED'],
      false,
    ]);
    await until(() => server.sockets.size === 0);
  });

  test('lets a call finish in time, and names a bad option', async () => {
    const client = clientOf(() => sleep(10).then(ok));
    await expect(client.close({ timeout: 'soon' })).rejects.toThrow('close.timeout must be');
    expect((await Promise.all([client.get('/'), client.close({ timeout: '1m' })]))[0].status).toBe(200);
  });
});

test.each([
  ['its signal', (_client, stop) => stop.abort(), { name: 'AbortError' }],
  ['close()', (client) => client.close(), { code: 'ERR_CLIENT_CLOSED' }],
])("an event stream's wait to reconnect ends at %s of the client", async (_what, end, error) => {
  const stop = new AbortController();
  const handler = answers([200, { headers: { 'content-type': 'text/event-stream' }, body: 'retry: 3600000\n\n' }]);
  const client = clientOf(handler, [hedge({ delay: 100 })], { signal: stop.signal, totalTimeout: '1m', timeout: '1m' });
  const next = events(client, '/feed').next();
  await sleep(20);
  end(client, stop);
  await expect(next).rejects.toMatchObject(error);
});
