import 'reflect-metadata';
import { Writable } from 'node:stream';
import { Client, check, checkOrder, HttpResponse, named, sleep, stackOf, stateOf } from '@handlerstack/core';
import {
  clientToken,
  configureStack,
  registerClients,
  registerMiddleware,
  validateClients,
} from '@handlerstack/core/di';
import { MockHandler } from '@handlerstack/core/testing';
import { retry } from '@handlerstack/middleware-retry';
import { events } from '@handlerstack/sse';
import { createClient, createClients } from '@handlerstack/standard';
import { registerStandardClients } from '@handlerstack/standard/di';
import { container } from 'tsyringe';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '#test/server';

const url = 'https://api.example.com/';
const OAUTH2 = { tokenUrl: 'https://auth.example.com/token', clientId: 'shop', clientSecret: 'only-for-tests' };
const added = (client) => stackOf(client).names().slice(6);
const passing = (name) => named(name, (next) => next);
const statuses = (...list) => new MockHandler(list.map((status) => new HttpResponse(status)));

function fakeClock() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance', 'Date'] });
  onTestFinished(() => vi.useRealTimers());
}

async function outcomeAfter(ms, call) {
  const settled = call.settled();
  await vi.advanceTimersByTimeAsync(ms);
  return await settled;
}

describe('the stack', () => {
  test('has retry, a breaker and a limiter, on an ordinary client', () => {
    const client = createClient();
    expect([client.constructor, added(client)]).toEqual([Client, ['retry', 'circuitBreaker', 'rateLimit']]);
  });

  test('is in the right order however it is written', () => {
    const stack = {
      log: true,
      oauth2: OAUTH2,
      failover: { endpoints: [url] },
      hedge: true,
      httpCache: 'yes',
      fallback() {},
    };
    const middleware = [
      passing('a'),
      { use: passing('b'), before: 'retry' },
      { name: 'c', middleware: (next) => next },
    ];
    const client = createClient({ stack, middleware });
    expect(added(client).join(' ')).toBe(
      'fallback httpCache b retry hedge failover circuitBreaker oauth2 rateLimit log a c',
    );
    expect(checkOrder(client)).toEqual([]);
  });

  test('can be changed afterwards', async () => {
    const client = createClient({ handler: statuses(404, 200), stack: { retry: false } });
    stackOf(client).before(
      'circuitBreaker',
      retry(
        (_retries, _request, response) => response.status === 404,
        () => 0,
      ),
    );
    expect((await client.get(url)).retries).toBe(1);
  });

  test("logs a short message, also to Nest's logger", async () => {
    const [info, log] = [vi.fn(), vi.fn()];
    await createClient({ handler: statuses(200), stack: { log: { info } } }).get(url);
    await createClient({ handler: statuses(200), stack: { log: { log, warn() {}, verbose() {} } } }).get(url);
    expect(info).toHaveBeenCalledWith('GET 200', expect.objectContaining({ url, status: 200 }));
    expect(log.mock.calls).toEqual([[expect.stringContaining(`GET 200 {"method":"GET","url":"${url}"`)]]);
  });
});

describe('createClients', () => {
  test('merges by key and by option, reads text, and shares no state', async () => {
    const delays = [];
    const onRetry = ({ delay }) => delays.push(delay);
    await using clients = createClients({
      defaults: {
        handler: async () => new HttpResponse(503),
        stack: { retry: { maxRetries: '1', delay: { base: '2', max: '5ms', jitter: '0' }, onRetry } },
      },
      clients: {
        a: { stack: { retry: { maxRetries: 3 }, circuitBreaker: { consecutiveFailures: '4' } } },
        b: { extends: 'a', stack: { retry: 'false' } },
      },
    });
    await clients.get('a').get(url).settled();
    expect(delays).toEqual([2, 4, 5]);
    expect(added(clients.get('b'))).toEqual(['circuitBreaker', 'rateLimit']);
    await expect(clients.get('a').get(url)).rejects.toHaveProperty('code', 'ERR_CIRCUIT_OPEN');
    await expect(clients.get('b').get(url)).rejects.toHaveProperty('response.status', 503);
    expect(clients.names().map((name) => stateOf(clients.get(name)).name)).toEqual(['a', 'b']);
    expect(() => clients.get('c')).toThrow('no client is named "c"; the clients are: a, b');
    await clients.close();
    await expect(clients.get('b').get(url)).rejects.toHaveProperty('code', 'ERR_CLIENT_CLOSED');
  });

  test.each([
    [{ stack: { retyr: true } }, 'clients.a.stack.retyr is not known; stack takes fallback, httpCache, retry,'],
    [{ stack: { retry: { maxRetrys: 1 } } }, 'clients.a.stack.retry.maxRetrys is not known; retry takes maxRetries,'],
    [{ stack: { retry: { delay: { base: 'soon' } } } }, 'clients.a.stack.retry.delay.base must be'],
    [{ stack: { retry: 3 } }, 'clients.a.stack.retry must be true, false or its options'],
    [{ stack: { httpCache: null } }, 'clients.a.stack.httpCache must be true, false or its options'],
    [{ stack: { failover: true } }, 'clients.a.stack.failover.endpoints'],
    [{ stack: { log: { levle: 'info' } } }, 'clients.a.stack.log.levle is not known'],
    [{ stack: ['retry'] }, 'clients.a.stack must be a record'],
    [{ httpCache: true }, 'clients.a.httpCache is not an option; put it under stack'],
    [{ oauth2: OAUTH2 }, 'its options go in clients.a.stack.oauth2'],
    [{ retry: { maxRetrys: 1 } }, 'clients.a.retry.maxRetrys is not known'],
    [{ middleware: ['audit'] }, 'clients.a.middleware[0]: "audit" is a name'],
    [{ baseUrl: undefined }, 'clients.a.baseUrl is undefined. Is an environment variable not set?'],
    [{ baseUrl: '' }, 'clients.a.baseUrl is ""'],
    [{ auth: { bearer: '' } }, 'clients.a.auth.bearer is ""'],
    [{ headers: { 'X-Api-Key': undefined } }, 'clients.a.headers.X-Api-Key is undefined'],
    [{ headers: { authorization: 'Bearer undefined' } }, 'clients.a.headers.authorization is "Bearer undefined"'],
    [{ stack: { oauth2: { ...OAUTH2, clientSecret: '' } } }, 'clients.a.stack.oauth2.clientSecret is ""'],
  ])('finds the mistake in %j, as a container does', (a, message) => {
    expect(() => createClients({ clients: { a } })).toThrow(message);
    if (a.middleware) return;
    const app = container.createChildContainer();
    registerStandardClients(app, { clients: { a } });
    expect(() => validateClients(app)).toThrow(message);
  });

  test('names the block that has the mistake, once, beside the mistakes of other clients', () => {
    const clients = { a: { stack: { retry: { budget: false } } }, b: {}, c: { timeout: 'long' } };
    expect(() => createClients({ defaults: { stack: { retry: { maxRetries: -1 } } }, clients })).toThrow(
      /^defaults.stack.retry.maxRetries must be [^\n]+\nclients.c.timeout must be [^\n]+$/,
    );
  });

  test('reports all the mistakes of one client together', () => {
    const pathsIn = (a) => {
      try {
        createClients({ clients: { a } });
      } catch ({ message }) {
        return message.split('\n').map((line) => /^clients\.a\.(\S+)/.exec(line)[1]);
      }
    };
    const oauth2 = { ...OAUTH2, clientId: undefined, clientSecret: '' };
    const stack = { retyr: true, httpCache: { tll: 1 }, retry: 3, oauth2 };
    expect(pathsIn({ timeuot: 1, baseUrl: '', connections: 'many', middleware: [1, 2], stack })).toEqual([
      'timeuot',
      'baseUrl',
      'connections',
      'middleware[0]',
      'middleware[1]',
      'stack.retyr',
      'stack.httpCache.tll',
      'stack.retry',
      'stack.oauth2.clientId',
      'stack.oauth2.clientSecret',
    ]);
    expect(pathsIn({ tenant: 1, log: true, retry: { tries: 1 } })).toEqual(['tenant', 'log', 'retry.tries']);
  });
});

test('between a key of stack and a registered middleware of that name, the stronger block wins', async () => {
  const app = container.createChildContainer();
  registerMiddleware(app, 'retry', () => () => async () => new HttpResponse(299));
  registerStandardClients(app, {
    defaults: { handler: async () => new HttpResponse(503), httpErrors: false, stack: { retry: { delay: 0 } } },
    clients: {
      own: { middleware: ['retry'] },
      off: { extends: 'own', stack: { retry: false } },
      standard: { extends: 'own', stack: { retry: { maxRetries: 2 } } },
      both: { middleware: ['retry'], stack: { retry: { maxRetries: 2 } } },
    },
  });
  const call = (name) => app.resolve(clientToken(name)).get(url);
  expect(await call('own')).toMatchObject({ status: 299 });
  expect(await call('off')).toMatchObject({ status: 503, retries: 0 });
  expect(await call('standard')).toMatchObject({ status: 503, retries: 2 });
  expect(() => call('both')).toThrow('clients.both.stack.retry would be ignored');
});

test('in a container, a registered middleware takes the place of ours, and a child swaps the transport', async () => {
  const app = container.createChildContainer();
  registerStandardClients(app, { clients: { a: { middleware: ['retry'] } } });
  registerMiddleware(app, 'retry', () =>
    retry(
      (retries) => retries < 1,
      () => 0,
    ),
  );
  configureStack(app, '*', (stack) => stack.push(passing('audit')));
  const child = app.createChildContainer();
  registerClients(child, { clients: { a: { handler: statuses(200, 201) } } });
  const client = child.resolve(clientToken('a'));
  expect(added(client)).toEqual(['retry', 'circuitBreaker', 'rateLimit', 'audit']);
  expect((await client.get(url)).status).toBe(201);
});

test('check.shape can require a field', () => {
  const read = check.shape({ key: check.text, age: check.duration }, { required: ['key'] });
  expect(read({ key: 'k' }, 'sign')).toEqual({ key: 'k' });
  expect(() => read({ key: undefined }, 'sign')).toThrow('sign.key is required; sign takes key, age');
});

describe('the default time limits', () => {
  async function* pieces(count, text = 'x') {
    for (let left = count; left > 0; left--) yield await sleep('4s').then(() => text);
  }
  const hanging = (request) => sleep('1h', request);

  test('end an attempt after 10 s and a call after 30 s, whatever a server asks for', async () => {
    fakeClock();
    const { error } = await outcomeAfter(30_001, createClient({ handler: hanging }).get(url));
    expect([error.phase, [...error.timeline][0].duration]).toEqual(['total', 10_000]);
    const busy = async () => new HttpResponse(503, { headers: { 'retry-after': 60 } });
    expect((await outcomeAfter(1, createClient({ handler: busy }).get(url))).response.status).toBe(503);
  });

  test('let a download, an upload and an event stream go on', async () => {
    fakeClock();
    const download = createClient({ handler: async () => new HttpResponse(200, { body: pieces(20) }) });
    expect(await (await outcomeAfter(81_000, download.get(url))).response.text()).toHaveLength(20);

    const upload = createClient({ handler: async ({ body }) => new HttpResponse(200, { body: await body.text() }) });
    expect(await (await outcomeAfter(81_000, upload.post(url, { body: pieces(20) }))).response.text()).toHaveLength(20);

    const headers = { 'content-type': 'text/event-stream' };
    const feed = createClient({
      handler: async () => new HttpResponse(200, { headers, body: pieces(21, 'data: x\n\n') }),
    });
    let count = 0;
    const read = (async () => {
      for await (const _event of events(feed, url)) if (++count === 20) break;
    })();
    await vi.advanceTimersByTimeAsync(85_000);
    await read;
    expect(count).toBe(20);
  });

  test("end a download that stalls; and the user's own limits mean what they say", async () => {
    fakeClock();
    async function* stalling() {
      yield* pieces(10);
      await new Promise(() => {});
    }
    const handler = async () => new HttpResponse(200, { body: stalling() });
    const timeOf = async (options) => {
      const { error } = await outcomeAfter(
        200_000,
        createClient({ handler, stack: { retry: false } }).get(url, options),
      );
      return [error.phase, Math.round(error.timeline.duration / 1000)];
    };
    expect(await timeOf({})).toEqual(['attempt', 50]);
    expect(await timeOf({ timeout: '6s' })).toEqual(['attempt', 6]);
    expect(await timeOf({ totalTimeout: '20s' })).toEqual(['total', 20]);
    const slow = createClient({ handler: () => sleep('50s').then(() => new HttpResponse(200)), timeout: '1m' });
    expect((await outcomeAfter(50_000, slow.get(url))).error).toBeUndefined();
  });

  test('are renewed on a real socket, in both directions and while a sink is slow', async () => {
    const server = await serve(async (request, response) => {
      if (request.url === '/large') return response.end(Buffer.alloc(1 << 22));
      for await (const _piece of request);
      for await (const piece of quick()) response.write(piece);
      response.end();
    });
    async function* quick() {
      for (let left = 8; left > 0; left--) yield await sleep(120).then(() => 'x');
    }
    await using client = createClient({
      timeout: 600,
      totalTimeout: 800,
      renewOnProgress: ['timeout', 'totalTimeout'],
    });
    await client.get(new URL('/large', server.url), { timeout: 0, totalTimeout: 0 });
    let isFirst = true;
    const sink = new Writable({
      write(_chunk, _encoding, done) {
        setTimeout(done, isFirst ? 1500 : 0);
        isFirst = false;
      },
    });
    const [text, { retries }] = await Promise.all([
      client.post(server.url, { body: quick() }).text(),
      client.get(new URL('/large', server.url), { sink }),
    ]);
    expect([text, retries]).toEqual(['xxxxxxxx', 0]);
  });

  test('resume a download that goes silent, where a hard limit ends it', async () => {
    const server = await serve((request, response) => {
      if (request.headers.range) response.writeHead(206, { etag: '"a"', 'content-range': 'bytes 3-5/6' }).end('def');
      else response.writeHead(200, { etag: '"a"', 'content-length': 6 }).write('abc');
    });
    await using client = createClient({ timeout: 500, renewOnProgress: ['timeout'] });
    const chunks = [];
    const sink = () => new Writable({ write: (chunk, _encoding, done) => done(void chunks.push(chunk)) });

    await client.get(server.url, { sink: sink() });
    expect(chunks.join('')).toBe('abcdef');
    await expect(client.get(server.url, { sink: sink(), timeout: 500 })).rejects.toMatchObject({ phase: 'attempt' });
  });
});

test("log's short message gives the code of an attempt that had no response", async () => {
  const messages = [];
  const handler = () => Promise.reject(Object.assign(new Error('down'), { code: 'ECONNREFUSED' }));
  const log = { info: (message) => messages.push(message) };
  await createClient({ handler, stack: { retry: false, log } })
    .get('https://api.example.com/')
    .settled();
  expect(messages).toEqual(['GET ECONNREFUSED']);
});
