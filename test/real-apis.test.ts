// What real APIs and stores do to pagination, event streams, the cache and a call's options.
import { Client, ConnectError, HandlerStack, HttpResponse, NetworkError } from '@handlerstack/core';
import { verifyMiddleware } from '@handlerstack/core/testing';
import { httpCache } from '@handlerstack/middleware-cache';
import { failover } from '@handlerstack/middleware-failover';
import { oauth2 } from '@handlerstack/middleware-oauth2';
import { paginate } from '@handlerstack/paginate';
import { events } from '@handlerstack/sse';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { gate } from '#test/cache';
import { serve } from '#test/server';

const baseUrl = 'https://api.example.com';
const { json } = HttpResponse;

function clientOf(answer, middleware = [], options = {}) {
  const sent = [];
  const stack = HandlerStack.create(async (request) => await answer(request, sent.push(request)));
  for (const each of middleware) stack.push(each);
  return { sent, client: new Client({ baseUrl, handler: stack, ...options }) };
}
const inTurn = (...answers) => clientOf((_request, count) => answers[Math.min(count, answers.length) - 1]);

describe('a list', () => {
  const linked = (body, link) => json(body, { headers: { link } });
  const byCursor = { items: 'rows', next: { cursor: 'next', param: 'after' } };
  const byNumber = { next: { page: 'page' } };

  test.each([
    ['no list field', [json({ rows: [1, 2], next: 'a' }), json({})], byCursor],
    [
      'an empty page with the same cursor',
      [json({ rows: [1, 2], next: 'a' }), json({ rows: [], next: 'a' })],
      byCursor,
    ],
    ['the last page again', [json([1]), json([2])], byNumber],
    ['the last page again, by cursor', [json({ rows: [1], next: 'a' }), json({ rows: [2], next: 'b' })], byCursor],
    ['the last page again, by link', [linked([1], '<?p=2>; rel=next'), linked([2], '<?p=3>; rel=next')], {}],
    ['the last page, where page 0 is page 1', [json([1]), json([1]), json([2])], { ...byNumber, query: { page: 0 } }],
    ['a link with no results', [linked([1, 2], '<?c=2>; rel="next"; results="false"'), json([3])], {}],
  ])('ends at %s', async (_end, pages, options) => {
    expect(await paginate(inTurn(...pages).client, '/', options).all()).toEqual([1, 2]);
  });

  test.each([
    ['"rows" holds nothing', [json({})], byCursor],
    ['"rows" holds nothing', [json({ rows: [1], next: 'a' }), json({ error: 'busy' })], byCursor],
    ['"rows" holds nothing', [json({ rows: [1], next: 'a' }), json({ ok: false })], byCursor],
    ['next cursor has come before', [json({ rows: [1], next: 'a' })], byCursor],
    ['it has a next link: it ignores the parameter "page"', [linked([1], '<?p=2>; rel=next')], byNumber],
    ['its x-total-count is 2', [json([1], { headers: { 'x-total-count': '2' } })], byNumber],
    ['its has_more is true', [json({ rows: [1], has_more: true })], { ...byNumber, items: 'rows' }],
    ['its totalPages is 3', [json({ rows: [1], meta: { totalPages: 3 } })], { ...byNumber, items: 'rows' }],
  ])('fails with %s', async (message, pages, options) => {
    await expect(paginate(inTurn(...pages).client, '/', options).all()).rejects.toThrow(message);
  });

  test('of one page, which the server gives for any number, ends with one warning', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { client, sent } = inTurn(json({ rows: [1, 2], total: 2 }));
    const list = paginate(client, '/', { items: 'rows', next: { page: 'p' } });
    expect([...(await list.all()), ...(await list.all())]).toEqual([1, 2, 1, 2]);
    expect([sent.length, warn.mock.calls.length]).toEqual([4, 1]);
    expect(warn.mock.calls[0][0]).toContain('ignores the parameter "p"');
  });

  test('goes on past equal items that have different cursors', async () => {
    const { client } = inTurn(...['a', 'b', 'c', null].map((next) => json({ rows: [0], next })));
    expect(await paginate(client, '/', byCursor).all()).toEqual([0, 0, 0, 0]);
  });

  test("adds only the call's credentials to a link", async () => {
    const { client, sent } = inTurn(linked([1], '</?$skiptoken=b>; rel=next'), json([]));
    await paginate(client, '/', { query: { $skip: 2, pageToken: 'a', api_key: 'k' } }).all();
    expect(sent[1].url.search).toBe('?$skiptoken=b&api_key=k');
  });
});

describe('an event stream', () => {
  const stream = (body, type = 'text/event-stream') =>
    new HttpResponse(200, { body, headers: { 'content-type': type } });
  async function read(client, options = { method: 'POST' }) {
    const seen = [];
    for await (const { data } of events(client, '/', options)) seen.push(data);
    return seen;
  }

  test.each([null, 'event-stream', 'text/x-event-stream', 'text/event-stream charset=utf-8'])(
    'is read with the type %s',
    async (type) => {
      const { client, sent } = inTurn(stream('data: a\n\ndata: b\r\n', type));
      expect([await read(client), sent[0].headers.get('cache-control')]).toEqual([['a', 'b'], 'no-cache']);
    },
  );

  test('that ends in the middle of a line fails, and so does JSON, which is kept', async () => {
    await expect(read(inTurn(stream('data: {"a"')).client)).rejects.toThrow('ends in the middle of a line');
    const error = await read(inTurn(json({ problem: 'no credit' })).client).catch((thrown) => thrown);
    expect([error.message, await error.response.json()]).toEqual([
      expect.stringContaining('no credit'),
      { problem: 'no credit' },
    ]);
  });

  test('keeps JSON that has no content type', async () => {
    const error = await read(inTurn(stream('{"problem":"no credit"}', null)).client).catch((thrown) => thrown);
    expect(error.message).toContain('no credit');
    expect(await error.response.json()).toEqual({ problem: 'no credit' });
  });

  test('ends with the last event of its last connection', async () => {
    const { client, sent } = clientOf(() => stream('retry: 1\ndata: a\n'));
    expect([await read(client, { maxReconnects: 2 }), sent.length]).toEqual([['a'], 3]);
  });

  test('gives up after maxReconnects, and tells of each', async () => {
    const onReconnect = vi.fn();
    const { client } = inTurn(stream('retry: 1\n\n'), new HttpResponse(503));
    await expect(read(client, { maxReconnects: 2, onReconnect })).rejects.toHaveProperty('response.status', 503);
    expect(onReconnect.mock.calls).toMatchObject([
      [{ reconnects: 1, error: undefined }],
      [{ reconnects: 2, error: { name: 'ServerError' } }],
    ]);
  });
});

describe('the cache', () => {
  const fresh = (body, status = 200, headers = {}) =>
    new HttpResponse(status, { body, headers: { 'cache-control': 'max-age=600', ...headers } });
  async function* broken() {
    yield 'a';
    throw new NetworkError('cut');
  }

  test.each([
    ['a 200 whose body breaks', () => new HttpResponse(200, { body: broken() }), 3],
    ['no answer', () => Promise.reject(new NetworkError('reset')), 3],
    ['a 504', () => new HttpResponse(504), 3],
    ['a 409', () => new HttpResponse(409), 2],
    ['no connection', () => Promise.reject(new ConnectError('refused')), 2],
  ])('after a write with %s', async (_outcome, write, requests) => {
    const { client, sent } = clientOf(({ method }) => (method === 'PUT' ? write() : fresh('a')), [httpCache()]);
    for (const method of ['GET', 'PUT', 'GET']) await client.request(method, '/').settled();
    expect(sent).toHaveLength(requests);
  });

  test('does not store what another process asked for before a write', async () => {
    const [store, asked, answered] = [new Map(), gate(), gate()];
    const slow = clientOf(() => Promise.resolve(asked.open()).then(() => answered), [httpCache({ store })]).client.get(
      '/',
    );
    const { client } = clientOf(() => fresh('new'), [httpCache({ store })]);
    await asked;
    await client.put('/');
    answered.open(fresh('old'));
    await slow;
    expect(await client.get('/').text()).toBe('new');
  });

  test('keeps a HEAD, which serves no GET', async () => {
    const { client, sent } = clientOf(({ method }) => fresh(method === 'GET' ? 'body' : null), [httpCache()]);
    for (const method of ['HEAD', 'HEAD']) await client.request(method, '/');
    expect([await client.get('/').text(), sent.length]).toEqual(['body', 2]);
  });

  test.each([204, 301])('keeps a streamed %d that nobody reads', async (status) => {
    let requests = 0;
    const server = await serve((_request, response) =>
      response.writeHead(status, { 'cache-control': `max-age=${60 + requests++}` }).end(),
    );
    const client = new Client({ middleware: [httpCache()], stream: true, allowRedirects: false });
    for (const _turn of [1, 2]) await (await client.get(server.url)).discard();
    expect(requests).toBe(1);
  });

  test('ignores the cookies that it is told to, and no other', async () => {
    const { client, sent } = clientOf(() => fresh('a'), [httpCache({ ignoreCookies: ['lb'] })]);
    for (const cookie of ['lb=1; sid=a', 'sid=a; lb=2', 'lb=2; sid=b']) await client.get('/', { headers: { cookie } });
    expect(sent.map(({ headers }) => headers.get('cookie'))).toEqual(['lb=1; sid=a', 'lb=2; sid=b']);
  });

  test('of the deprecated option sets no cookie at a hit', async () => {
    let requests = 0;
    const server = await serve((_request, response) =>
      response.writeHead(200, { 'cache-control': 'max-age=60', 'set-cookie': `n=${++requests}` }).end(),
    );
    await using client = new Client({ cache: { type: 'private' } });
    await client.get(server.url);
    expect([(await client.get(server.url)).headers.has('set-cookie'), requests]).toEqual([false, 1]);
  });
});

describe('a call', () => {
  const { client, sent } = clientOf(({ url }) => new HttpResponse(url.pathname.startsWith('/hooks') ? 404 : 200));

  test("in axios's form is refused, and an option that may be a middleware's is a warning", async () => {
    await expect(client.put('/', { sku: 7 }, { headers: {} })).rejects.toThrow(
      'write put(url, { json: data, ...config })',
    );
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    for (const _turn of [1, 2]) await client.get('/', { path_params: 1, withCredentials: true });
    expect(warn.mock.calls.map(([message]) => /use (\w+)/.exec(message)[1])).toEqual(['pathParams', 'fetchOptions']);
  });

  test.each(['/search{?id}', '/a{/id}', '/a/{+id}', '/a/{{id}}', '/a/{id', '/a/:id', '/a?b=1{&id}'])(
    'to %s is refused',
    async (url) => {
      await expect(client.get(url, { pathParams: { id: 1 } })).rejects.toThrow(TypeError);
    },
  );

  test('takes the fields of a data class', async () => {
    class Filter {
      id = 7;
    }
    await client.get('/{id}', { pathParams: new Filter(), query: new Filter(), headers: new Filter() });
    expect([sent.at(-1).url.href, sent.at(-1).headers.get('id')]).toEqual([`${baseUrl}/7?id=7`, '7']);
  });

  test.each(['a b/long-enough', 'x'])('hides the secret %s in its path', async (token) => {
    await expect(client.get('/hooks/{token}/x1', { pathParams: { token } })).rejects.toThrow(
      '/hooks/[redacted]/x1 answered',
    );
  });

  test('gets headers without their blanks', async () => {
    const server = await serve((request) => request.socket.end('HTTP/1.1 204 OK\r\na: 1 \t\r\nb: 1 \r\nb: 2 \r\n\r\n'));
    const { headers } = await new Client().get(server.url);
    expect([headers.get('a'), headers.getAll('b')]).toEqual(['1', ['1', '2']]);
  });
});

test('failover takes other statuses', async () => {
  const endpoints = [baseUrl, 'https://eu.example.com'];
  const { client } = clientOf(
    (_request, count) => new HttpResponse(count > 1 ? 200 : 429),
    [failover({ endpoints, statuses: [429] })],
  );
  expect((await client.get('/')).url).toBe('https://eu.example.com/');
});

test("a token request has the call's http2, and a store's own lock() is left alone", async () => {
  const store = { get() {}, set() {}, lock: () => Promise.reject(new Error('Not the hook')) };
  const middleware = [oauth2({ tokenUrl: 'https://auth.example.com/', clientId: 'a', clientSecret: 'b', store })];
  const { client, sent } = clientOf(() => json({ access_token: 'at-1', token_type: 'Bearer' }), middleware, {
    http2: true,
  });
  await client.get('/');
  expect(sent.map(({ options }) => options.http2)).toEqual([true, true]);
});

test('verifyMiddleware runs the cache switched on', async () => {
  const store = new Map();
  await verifyMiddleware(() => httpCache({ store }));
  expect(store.size).toBeGreaterThan(0);
});

test.for([
  ['URL', (request) => request.href, "one caller got another's response"],
  ['URL and caller', ({ href, headers }) => `${href} ${headers.get('authorization')}`, 'made the other fail'],
])('verifyMiddleware catches a request that is shared by %s', async ([, keyOf, seen]) => {
  const coalesce = () => (next) => {
    const open = new Map();
    return (request) => {
      const key = keyOf(request);
      if (request.method !== 'GET' || request.options.stream) return next(request);
      if (!open.has(key))
        open.set(
          key,
          next(request).finally(() => open.delete(key)),
        );
      return open.get(key);
    };
  };
  await expect(verifyMiddleware(coalesce)).rejects.toThrow(seen);
});
