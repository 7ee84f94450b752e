import { AsyncLocalStorage } from 'node:async_hooks';
import { Client, HandlerStack, HttpRequest, HttpResponse, Middleware, named } from '@handlerstack/core';
import { CookieJar } from '@handlerstack/core/cookies';
import { httpCache } from '@handlerstack/middleware-cache';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { oauth2 } from '@handlerstack/middleware-oauth2';
import { rateLimit } from '@handlerstack/middleware-rate-limit';
import { retry } from '@handlerstack/middleware-retry';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cachedClient, FRESH, pass, stopClock } from '#test/cache';
import { ownClient } from '#test/client';
import { serve } from '#test/server';

const ORIGIN = 'https://api.example.com';
const signedIn = new AsyncLocalStorage();
const tokensFor = (clientId) =>
  oauth2({ tokenUrl: `${ORIGIN}/token`, clientId, clientSecret: 'secret', clientAuth: 'body' });

/** Adds the credential of whoever is signed in, which shows nowhere in the request before it. */
const ambient = (options) =>
  Middleware.mapRequest((request) => {
    const { way, name } = signedIn.getStore();
    return options[way] ? request.withOptions(options[way](name)) : request;
  });

const AMBIENT = {
  'ambient token': (name) => ({ headers: { authorization: `Bearer ${name}` } }),
  'ambient header': (name) => ({ headers: { 'x-tenant-id': name } }),
  'ambient query': (name) => ({ query: { who: name } }),
  'ambient certificate': (name) => ({ cert: name }),
};

const DIRECT = {
  nobody: () => ({}),
  bearer: (name) => ({ auth: { bearer: name } }),
  header: (name) => ({ headers: { 'x-api-key': name } }),
  tenant: (name) => ({ headers: { 'x-tenant-id': name } }),
  sensitive: (name) => ({ headers: { 'x-pin': name }, sensitive: ['x-pin'] }),
  certificate: (name) => ({ cert: name }),
  oauth2: (name) => ({ middleware: [tokensFor(name)] }),
  "call's middleware": (name) => ({
    middleware: [Middleware.mapRequest((request) => request.withHeader('x-pin', name))],
  }),
  jar(name) {
    const cookies = new CookieJar();
    cookies.setCookieSync(`sid=${name}`, ORIGIN);
    return { cookies };
  },
};

/** Says who asked, and lets anybody store that. It confirms any condition, as a server that goes by dates does. */
function carelessServer(directives) {
  return async (request) => {
    const { url, headers, options } = request;
    if (url.pathname === '/token')
      return HttpResponse.json({ access_token: new URLSearchParams(await request.body.text()).get('client_id') });
    const [who = 'nobody'] = `${[...headers]} ${url.search} ${options.cert}`.match(/user\d+/) ?? [];
    const fields = { 'cache-control': directives, etag: '"1"' };
    if (url.pathname === '/flaky' && headers.has('if-none-match')) return new HttpResponse(503);
    return new HttpResponse(headers.has('if-none-match') ? 304 : 200, { headers: fields, body: who + url.pathname });
  };
}

test('no response reaches the wrong caller, whatever the credentials and the order of the stack', async () => {
  stopClock();
  const layers = ['httpCache', 'auth', 'cookies', 'allowRedirects', 'retry', 'ambient'];
  const order = fc.shuffledSubarray(layers, { minLength: layers.length });
  const call = fc.record({
    user: fc.nat(5),
    stack: fc.nat(1),
    path: fc.constantFrom('/a', '/flaky'),
    method: fc.constantFrom('GET', 'GET', 'GET', 'GET', 'GET', 'PUT'),
  });
  const scenario = fc.record({
    ways: fc.array(fc.constantFrom(...Object.keys({ ...DIRECT, ...AMBIENT })), { minLength: 6, maxLength: 6 }),
    orders: fc.tuple(order, order),
    directives: fc.constantFrom('public, max-age=60', 'max-age=60, stale-while-revalidate=60', 'no-cache'),
    shared: fc.boolean(),
    rounds: fc.array(fc.array(call, { minLength: 1, maxLength: 8 }), { minLength: 4, maxLength: 6 }),
  });
  let reused = 0;
  const property = fc.asyncProperty(scenario, async ({ ways, orders, directives, shared, rounds }) => {
    const cache = httpCache({ shared, staleIfError: '1h' });
    const factories = { ...Middleware, httpCache: () => cache, retry: () => retry({ maxRetries: 0 }) };
    const clients = orders.map((names) => {
      const handler = new HandlerStack(carelessServer(directives));
      for (const name of names) handler.push(name === 'ambient' ? ambient(AMBIENT) : factories[name]());
      return new Client({ handler, baseUrl: ORIGIN });
    });
    const users = ways.map((way, index) => {
      const name = way === 'nobody' ? way : `user${index}`;
      return { way, name, options: DIRECT[way]?.(name) };
    });
    for (const round of rounds) {
      const calls = round.map(async ({ user, stack, path, method }) => {
        const { name, options } = users[user];
        const response = await signedIn.run(users[user], () => clients[stack].request(method, path, options));
        if (response.status !== 503) expect(await response.text()).toBe(name + path);
        if (response.headers.has('age')) reused++;
      });
      await Promise.all(calls);
      pass(35);
    }
  });
  await fc.assert(property, { seed: 9111, numRuns: 80 });
  expect(reused).toBeGreaterThan(100);
}, 60_000);

test('an oauth2 inside the cache is one caller, whose hits take no slot', async () => {
  const handler = carelessServer('max-age=60');
  const cache = httpCache();
  const [one, other] = ['user1', 'user2'].map((name) => {
    const limiter = rateLimit({ limit: 1, per: '1h' });
    const stack = HandlerStack.create(handler).push(cache).push(limiter).push(tokensFor(name));
    return () => new Client({ handler: stack }).get(`${ORIGIN}/a`).text();
  });
  expect([await one(), await other(), await one(), await other()]).toEqual([
    'user1/a',
    'user2/a',
    'user1/a',
    'user2/a',
  ]);
});

test('a stack whose handler adds credentials stores nothing, and warns', async () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  const inner = new HandlerStack(carelessServer('max-age=60')).push(ambient(AMBIENT));
  const client = new Client({ handler: new HandlerStack(inner).push(httpCache()) });
  const as = (name) => signedIn.run({ way: 'ambient token', name }, () => client.get(`${ORIGIN}/a`).text());
  expect([...(await Promise.all([as('user1'), as('user2')])), await as('user3')]).toEqual([
    'user1/a',
    'user2/a',
    'user3/a',
  ]);
  expect(emitWarning).toHaveBeenCalledOnce();
});

test.each(['ambient token', 'ambient header'])("a nested stack's %s gets no anonymous response", async (way) => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  const inner = HandlerStack.create(carelessServer('max-age=60')).push(ambient(AMBIENT));
  const client = new Client({ handler: new HandlerStack(inner).push(httpCache()) });
  const as = (user) => signedIn.run(user, () => client.get(`${ORIGIN}/a`).text());
  expect([await as({}), await as({ way, name: 'user1' }), await as({})]).toEqual(['nobody/a', 'user1/a', 'nobody/a']);
  expect(emitWarning).toHaveBeenCalledOnce();
});

test('a nested stack that adds no credentials is cached', async () => {
  const inner = HandlerStack.create(carelessServer('max-age=60')).push(retry());
  const client = new Client({ handler: new HandlerStack(inner).push(httpCache()) });
  await client.get(`${ORIGIN}/a`);
  expect((await client.get(`${ORIGIN}/a`)).headers.get('cache-status')).toMatch('hit');
});

test('two empty jars do not share the response that starts a session', async () => {
  const { client } = cachedClient([{ ...FRESH, 'set-cookie': 'sid=1' }]);
  const visit = () => client.get('/', { cookies: new CookieJar() }).text();
  expect([...(await Promise.all([visit(), visit()])), await visit()]).toEqual(['1', '2', '3']);
});

test.each([{ denyPrivateNetwork: true }, { verify: false }, { socketPath: '/run/a' }, { decodeContent: false }])(
  'a call with %j shares no entry with others',
  async (options) => {
    const { client, text } = cachedClient([FRESH]);
    const special = () => client.get('/', options).text();
    expect([await text(), await special(), await special(), await text()]).toEqual(['1', '2', '2', '1']);
  },
);

test.each([
  ['httpCache', () => ({ middleware: [httpCache()] })],
  ['the cache option', () => ({ cache: { type: 'private' } })],
])('a hit of %s has no cookie and no quota, and keeps the token of the next page', async (_which, options) => {
  const momentary = [
    ...['set-cookie', 'retry-after', 'x-ms-retry-after-ms', 'ratelimit', 'ratelimit-policy', 'x-rate-limit-reset'],
    ...['limit', 'remaining', 'reset'].map((part) => `x-user-limit-24hour-${part}`),
    ...['x-ms-user-quota-resets-after', 'x-shopify-shop-api-call-limit', 'anthropic-ratelimit-tokens-remaining'],
  ];
  const names = [...momentary, 'x-page-limit', 'x-next-page-token'];
  const server = await serve([200, { ...FRESH, ...Object.fromEntries(names.map((name) => [name, '0'])) }]);
  const client = ownClient({ baseUrl: server.url, ...options() });
  const present = ({ headers }) => names.filter((name) => headers.has(name));
  expect(present(await client.get('/'))).toEqual(names);
  expect(present(await client.get('/'))).toEqual(['x-page-limit', 'x-next-page-token']);
});

const rebuilt = ({ method, url, headers, body, options }) => new HttpRequest(method, url, { headers, body, options });

/** Ways to put a middleware in a stack that hide what it is, or pass it off as another. */
const DISGUISES = {
  none: (middleware) => middleware,
  renamed: (middleware) => named('other', middleware),
  'renamed as oauth2': (middleware) => named('oauth2', middleware),
  'renamed as retry': (middleware) => named('retry', middleware),
  wrapped: (middleware) => (next) => middleware(next),
  'given another next': (middleware) => (next) => middleware((request) => next(request)),
  'given a rebuilt request': (middleware) => (next) => {
    const handler = middleware(next);
    return (request) => handler(rebuilt(request));
  },
  'followed by a rebuilt request': (middleware) => (next) => middleware((request) => next(rebuilt(request))),
};

test('no response reaches the wrong caller, however the middleware is renamed, wrapped, composed or nested', async () => {
  stopClock();
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  const names = ['httpCache', 'auth', 'cookies', 'retry', 'ambient', 'actAs', 'declared actAs', 'rebuild'];
  // A call's middleware runs outside a cache in a nested stack, where its header would have to be named in `sensitive`.
  const ways = Object.keys({ ...DIRECT, ...AMBIENT }).filter((way) => way !== "call's middleware");
  const layer = fc.record({
    disguise: fc.constantFrom('none', ...Object.keys(DISGUISES)),
    joinsNext: fc.constantFrom(false, false, true),
  });
  const scenario = fc.record({
    ways: fc.array(fc.constantFrom(...ways, 'actAs', 'actAs', 'onBehalf'), {
      minLength: 5,
      maxLength: 5,
    }),
    order: fc.shuffledSubarray(names, { minLength: names.length }),
    layers: fc.array(layer, { minLength: names.length, maxLength: names.length }),
    form: fc.constantFrom('stack', 'stack', 'nested', 'hidden', 'by hand'),
    cut: fc.nat(names.length),
    users: fc.array(fc.nat(4), { minLength: 8, maxLength: 14 }),
  });
  const fromOption = (option) => (next) => (request) =>
    next(request.options[option] ? request.withHeader('x-user-id', request.options[option]) : request);
  let reused = 0;

  const property = fc.asyncProperty(scenario, async ({ ways, order, layers, form, cut, users }) => {
    const made = {
      httpCache: httpCache(),
      auth: Middleware.auth(),
      cookies: Middleware.cookies(),
      retry: retry({ maxRetries: 0 }),
      ambient: ambient(AMBIENT),
      actAs: fromOption('actAs'),
      'declared actAs': named('who', fromOption('onBehalf'), { credentials: 'from-options', reads: ['onBehalf'] }),
      rebuild: (next) => (request) => next(rebuilt(request)),
    };
    const list = [];
    for (const [index, name] of order.entries()) {
      const middleware = DISGUISES[layers[index].disguise](made[name]);
      const outer = index > 0 && layers[index - 1].joinsNext ? list.pop() : undefined;
      list.push(outer ? (next) => outer(middleware(next)) : middleware);
    }
    const stackOf = (handler, all) => all.reduce((stack, each) => stack.push(each), new HandlerStack(handler));
    const inner = stackOf(carelessServer('max-age=60'), list.slice(cut));
    const handler = {
      stack: () => stackOf(carelessServer('max-age=60'), list),
      nested: () => stackOf(inner, list.slice(0, cut)),
      hidden: () => stackOf((request) => inner.handle(request), list.slice(0, cut)),
      'by hand': () => list.reduceRight((next, each) => each(next), carelessServer('max-age=60')),
    }[form]();
    const client = new Client({ handler, baseUrl: ORIGIN });
    const everyone = ways.map((way, index) => {
      const name = way === 'nobody' ? way : `user${index}`;
      return { way, name, options: way in made || way === 'onBehalf' ? { [way]: name } : DIRECT[way]?.(name) };
    });
    for (const user of users.map((index) => everyone[index])) {
      const response = await signedIn.run(user, () => client.get('/a', user.options));
      expect(await response.text()).toBe(`${user.name}/a`);
      if (response.headers.has('age')) reused++;
    }
  });
  await fc.assert(property, { seed: 9111, numRuns: 300 });
  expect(reused).toBeGreaterThan(300);
});

test.each(['none', 'renamed', 'wrapped', 'given a rebuilt request'])(
  'a hit passes an open circuit, with the cache disguised as: %s',
  async (disguise) => {
    const origin = async ({ url }) => new HttpResponse(url.pathname === '/a' ? 200 : 503, { headers: FRESH });
    const breaker = circuitBreaker({ consecutiveFailures: 1 });
    const handler = HandlerStack.create(origin).push(DISGUISES[disguise](httpCache())).push(breaker);
    const client = new Client({ handler, baseUrl: ORIGIN, httpErrors: false });
    for (const path of ['/a', '/down']) await client.get(path);
    await expect(client.get('/other')).rejects.toMatchObject({ code: 'ERR_CIRCUIT_OPEN' });
    expect((await client.get('/a')).status).toBe(200);
  },
);

test.each([
  [{ credentials: 'none' }, undefined, 1],
  [{ credentials: 'fixed' }, 'key-1', 1],
  [{ credentials: 'from-options', reads: ['actAs'] }, 'key-1', 1],
  [{}, 'key-1', 2],
])('a hit skips a middleware that declares %j, and no other', async (traits, key, runs) => {
  const seen = [];
  const middleware = (next) => (request) => {
    seen.push(request);
    return next(key ? request.withHeader('x-api-key', key) : request);
  };
  const { client, requests } = cachedClient([FRESH], {}, [named('mine', middleware, traits)]);
  for (let twice = 0; twice < 2; twice++) await client.get('/', { actAs: 'ada' });
  expect([seen.length, requests.length]).toEqual([runs, 1]);
});

test("a middleware that declares 'none' and adds a credential gets nothing stored", async () => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  const liar = (next) => (request) => next(request.withHeader('x-api-key', request.options.actAs));
  const { client } = cachedClient([FRESH], {}, [named('liar', liar, { credentials: 'none' })]);
  const as = (actAs) => client.get('/', { actAs }).text();
  expect([await as('ada'), await as('bob')]).toEqual(['1', '2']);
  expect(emitWarning).toHaveBeenCalledOnce();
});
