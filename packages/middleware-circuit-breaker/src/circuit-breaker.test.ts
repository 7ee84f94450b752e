import { Readable } from 'node:stream';
import { Client, ConnectError, HandlerStack, HttpResponse, sleep, TransferError } from '@handlerstack/core';
import { CircuitOpenError, circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { ownClient } from '#test/client';
import { failure } from '#test/failure';
import { cutBody, reset, serve, silent } from '#test/server';

const boom = new Error('boom');
const throws = () => {
  throw boom;
};

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('on a fake clock', () => {
  beforeEach(() => void vi.useFakeTimers());
  const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

  /** `call('503?after=50')` is answered so, and gives the status or the error's name. `sent` counts what got through. */
  function setUp(options = {}, place = 'push') {
    const changes = [];
    const sent = vi.fn(async ({ url, options: { signal } }) => {
      if (url.searchParams.has('after')) await sleep(url.searchParams.get('after'), signal);
      if (url.pathname === '/refused') throw new ConnectError('refused');
      if (url.pathname === '/bug') throw boom;
      return new HttpResponse(Number(url.pathname.slice(1)));
    });
    const breaker = circuitBreaker({ onStateChange: ({ to }) => changes.push(to), ...options });
    const client = new Client({ handler: HandlerStack.create(sent)[place](breaker), baseUrl: 'https://a.example' });
    const call = (url, more) =>
      client.get(String(url), more).then(
        ({ status }) => status,
        (error) => error.response?.status ?? error.name,
      );
    const calls = async (...urls) => {
      for (const url of urls) await call(url);
    };
    return { breaker, client, call, calls, changes, sent };
  }
  const times = (count, ...urls) => Array(count).fill(urls).flat();

  test('with failingFor, a burst of failures opens nothing, and a run that lasts does', async () => {
    const { calls, changes } = setUp({ failingFor: '5s', consecutiveFailures: 3, minimumCalls: 100 });
    await calls(...times(10, 503));
    await pass(4000);
    await calls(200, ...times(10, 503));
    await pass(4999);
    await calls(503);
    expect(changes).toEqual([]);
    await pass(1);
    await calls(503);
    expect(changes).toEqual(['open']);
  });

  test.each(['push', 'unshift'])('added with %s, ten failures in a row open it for ten seconds', async (place) => {
    const { client, calls, changes, sent } = setUp({}, place);
    await calls(...times(3, 500, 503, 'refused'));
    expect(changes).toEqual([]);
    await calls(502);
    await pass(4000);

    const error = await failure(client.get('/200?api_key=hunter2'));
    expect(error).toBeInstanceOf(CircuitOpenError);
    expect(error).toBeInstanceOf(TransferError);
    expect(error).toMatchObject({ name: 'CircuitOpenError', code: 'ERR_CIRCUIT_OPEN', timeLeft: 6000 });
    expect(error.message).toMatch(/^GET https:\/\/a.example\/200.* the circuit is open for another 6000 ms$/);
    expect(JSON.stringify(error)).not.toContain('hunter2');
    expect(sent).toHaveBeenCalledTimes(10);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('a success ends a run of failures, and time does not', async () => {
    const { calls, changes } = setUp({ consecutiveFailures: 3 });
    await calls(500, 500, 200, 500, 500);
    expect(changes).toEqual([]);
    await pass(3_600_000);
    await calls(500);
    expect(changes).toEqual(['open']);
  });

  test('the ratio opens it once the window holds enough calls', async () => {
    const { calls, changes } = setUp();
    await calls(...times(9, 500, 200), 200);
    expect(changes).toEqual([]);
    await calls(500);
    expect(changes).toEqual(['open']);
  });

  test('a ratio under the limit leaves it closed', async () => {
    const { calls, changes } = setUp();
    await calls(...times(30, 200, 200, 500));
    expect(changes).toEqual([]);
  });

  test.each([
    [800, ['open']],
    [1000, []],
  ])('calls %i ms old, in a window of a second, give %j', async (age, expected) => {
    const { calls, changes } = setUp({ window: '1s', minimumCalls: 4, failureRatio: 0.75 });
    await calls(500, 500, 200);
    await pass(age);
    await calls(500);
    expect(changes).toEqual(expected);
  });

  test.each(['push', 'unshift'])('added with %s, a 4xx, an abort and a bug of ours are no failures', async (place) => {
    const { call, calls, changes } = setUp({ consecutiveFailures: 1 }, place);
    await calls(400, 404, 429, 'bug');
    const controller = new AbortController();
    const aborted = call('500?after=50', { signal: controller.signal });
    await pass(10);
    controller.abort(new ConnectError('whatever the reason'));
    expect(await aborted).toBe('ConnectError');
    expect(changes).toEqual([]);
  });

  test('one probe goes after the cool-down, and its success closes the circuit with a clean count', async () => {
    const { client, call, calls, changes, sent } = setUp({ consecutiveFailures: 2, cooldown: '1s' });
    await calls(500, 500);
    await pass(999);
    expect(await call(200)).toBe('CircuitOpenError');
    await pass(1);
    const probe = call('200?after=50');
    expect(await failure(client.get('/200'))).toMatchObject({ timeLeft: 0, message: expect.stringContaining('probe') });
    await pass(50);
    expect([await probe, await call(500), await call(200)]).toEqual([200, 500, 200]);
    expect(changes).toEqual(['open', 'half-open', 'closed']);
    expect(sent).toHaveBeenCalledTimes(5);
  });

  test('a failed probe opens it for another cool-down', async () => {
    const onStateChange = vi.fn();
    const { client, calls } = setUp({ consecutiveFailures: 1, cooldown: '1s', onStateChange });
    await calls(500);
    await pass(1000);
    await calls(500);
    expect((await failure(client.get('/200'))).timeLeft).toBe(1000);
    expect(onStateChange.mock.calls.flat()).toEqual([
      { key: 'https://a.example', from: 'closed', to: 'open' },
      { key: 'https://a.example', from: 'open', to: 'half-open' },
      { key: 'https://a.example', from: 'half-open', to: 'open' },
    ]);
  });

  test('an aborted probe hands its place to the next call', async () => {
    const { call, calls, changes } = setUp({ consecutiveFailures: 1 });
    await calls(500);
    await pass(10_000);
    const controller = new AbortController();
    const probe = call('200?after=50', { signal: controller.signal });
    await pass(10);
    controller.abort();
    expect([await probe, await call(200)]).toEqual(['AbortError', 200]);
    expect(changes).toEqual(['open', 'half-open', 'closed']);
  });

  test('a slow call fails after the breaker opened: it still half-opens on time', async () => {
    const { call, calls, changes } = setUp({ consecutiveFailures: 1, cooldown: '1s' });
    const slow = [call('500?after=900'), call('200?after=950'), call('500?after=1100')];
    await calls(500);
    await pass(999);
    expect(await call(200)).toBe('CircuitOpenError');
    await pass(1);
    expect(await call(200)).toBe(200);
    await pass(100);
    expect(await Promise.all(slow)).toEqual([500, 200, 500]);
    expect(changes).toEqual(['open', 'half-open', 'closed']);
  });

  test('totalTimeout is a failure only if the server answered nobody meanwhile', async () => {
    const { call, calls, changes } = setUp({ consecutiveFailures: 1, cooldown: '1s' });
    const hang = () => call('200?after=1h', { totalTimeout: 100 });
    const amongOthers = hang();
    await calls(200);
    await pass(100);
    expect([await amongOthers, changes]).toEqual(['TimeoutError', []]);
    await Promise.all([hang(), pass(1100)]);
    expect(changes).toEqual(['open']);
    await Promise.all([hang(), pass(100)]);
    expect(changes).toEqual(['open', 'half-open', 'open']);
  });

  test.each([
    ['the origin', undefined, [200, 'CircuitOpenError']],
    ['a name', 'all', ['CircuitOpenError', 'CircuitOpenError']],
    ['a function', ({ url }) => url.pathname, [200, 200]],
  ])('the key can be %s', async (_name, key, expected) => {
    const { call } = setUp({ consecutiveFailures: 1, key });
    await call(500);
    expect([await call('https://b.example/200'), await call(200)]).toEqual(expected);
  });

  test('two stacks with the same breaker share its circuits, and a dry run passes uncounted', async () => {
    const { breaker, call, sent } = setUp({ consecutiveFailures: 1 });
    await call(200, { dryRun: new HttpResponse(500) });
    expect(await call(500)).toBe(500);
    const other = new Client({ handler: HandlerStack.create(sent).push(breaker) });
    expect(await failure(other.get('https://a.example/200'))).toBeInstanceOf(CircuitOpenError);
    expect(await call(200, { dryRun: true })).toBe(200);
  });

  test.each(['push', 'unshift'])('added with %s, isFailure replaces the default', async (place) => {
    const isFailure = (response) => response?.status === 429;
    const { calls, changes } = setUp({ consecutiveFailures: 1, isFailure }, place);
    await calls(500, 'refused');
    expect(changes).toEqual([]);
    await calls(429);
    expect(changes).toEqual(['open']);
  });

  test.each([throws, async () => throws()])('a listener that fails is a warning, not the outcome', async (listener) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const { call } = setUp({ consecutiveFailures: 1, onStateChange: listener });
    expect([await call(500), await call(200)]).toEqual([500, 'CircuitOpenError']);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('boom'), 'HandlerstackWarning');
  });

  test.each([
    [{ isFailure: () => 'yes' }, 'What isFailure returns must be true or false'],
    [{ key: () => undefined }, "What circuitBreaker's key returns must be a string"],
  ])('a function that returns the wrong thing fails the call: %#', async (options, message) => {
    await expect(setUp(options).client.get('/200')).rejects.toThrow(message);
  });
});

test('a reset, a cut body and a silent server each count, and then the server is left alone', async () => {
  const server = await serve(reset, cutBody, silent, 200);
  const client = ownClient({ middleware: [circuitBreaker({ consecutiveFailures: 3 })] });
  const names = [];
  for (const timeout of [0, 0, 100, 0]) names.push((await failure(client.get(server.url, { timeout }))).name);
  expect(names).toEqual(['NetworkError', 'NetworkError', 'TimeoutError', 'CircuitOpenError']);
});

test('a silent server opens it for a client that has only totalTimeout', async () => {
  const server = await serve(silent);
  const client = ownClient({ middleware: [circuitBreaker({ consecutiveFailures: 1 })], totalTimeout: 50 });
  expect((await failure(client.get(server.url))).phase).toBe('total');
  expect(await failure(client.get(server.url))).toBeInstanceOf(CircuitOpenError);
});

test('an isFailure that throws fails the call and frees a streamed body', async () => {
  const body = new Readable({ read() {} });
  const handler = async () => new HttpResponse(200, { body });
  const client = new Client({ handler, middleware: [circuitBreaker({ isFailure: throws })], stream: true });
  expect(await failure(client.get('https://a.example'))).toBe(boom);
  expect(body.destroyed).toBe(true);
});

test('of 100,000 origins it remembers the latest 10,000 of each kind, so healthy ones close no circuit', async () => {
  const [up, down] = [new HttpResponse(200), new HttpResponse(500)];
  const handler = async ({ url }) => (url.hostname.startsWith('up') ? up : down);
  const breaker = circuitBreaker({ consecutiveFailures: 2, cooldown: '1h' });
  const client = new Client({ handler: new HandlerStack(handler).push(breaker) });
  const call = (host) => client.get(`https://${host}.example`).catch((error) => error);

  await call('down-once');
  for (let index = 0; index <= 10_000; index++) await Promise.all([call(`down${index}`), call(`down${index}`)]);
  for (let index = 0; index < 90_000; index++) await call(`up${index}`);

  expect(await call('down1')).toBeInstanceOf(CircuitOpenError);
  expect((await call('down0')).status).toBe(500);
  await call('down-once');
  expect((await call('down-once')).status).toBe(500);
});

test.each([
  [{ failureRatio: 50 }, 'circuitBreaker.failureRatio must be a number above 0, up to 1'],
  [{ failureRatio: 0 }, 'circuitBreaker.failureRatio'],
  [{ window: 0 }, 'circuitBreaker.window'],
  [{ cooldown: 'soon' }, 'circuitBreaker.cooldown'],
  [{ minimumCalls: 1.5 }, 'circuitBreaker.minimumCalls'],
  [{ consecutiveFailures: 0 }, 'circuitBreaker.consecutiveFailures'],
  [{ key: '' }, 'circuitBreaker.key'],
  [{ isFailure: [500] }, 'circuitBreaker.isFailure'],
  [{ onStateChange: 'log' }, 'circuitBreaker.onStateChange'],
  [{ threshold: 5 }, 'circuitBreaker.threshold is not known; circuitBreaker takes key, failureRatio'],
  [5, 'circuitBreaker must be'],
])('the options %j are refused', (options, message) => {
  expect(() => circuitBreaker(options)).toThrow(TypeError);
  expect(() => circuitBreaker(options)).toThrow(message);
});
