import { AsyncLocalStorage } from 'node:async_hooks';
import { createSecureServer } from 'node:http2';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ownClient, until } from '#test/client';
import { failure } from '#test/failure';
import { listen, refusingUrl } from '#test/server';
import { ca, identity, serveHttp2, serveTls } from '#test/tls';

const clientOf = (server, options = {}) => ownClient({ baseUrl: server.url, verify: ca, http2: true, ...options });
const together = (count, call) => Promise.all(Array.from({ length: count }, (_, index) => call(index)));

/** Holds each answer until `count` requests are under way at once. */
function inBatches(count) {
  const held = [];
  return (_req, res) => {
    if (held.push(res) === count) for (const each of held.splice(0)) each.end('ok');
  };
}

const serveLimited = (maxConcurrentStreams, onRequest) =>
  listen(createSecureServer({ ...identity, settings: { maxConcurrentStreams } }, onRequest), 'https');

function fakeClock() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
}

test.each([
  { calls: 100, limit: 100, connections: undefined, atOnce: 100, opened: 1 },
  { calls: 12, limit: 4, connections: undefined, atOnce: 12, opened: 3 },
  { calls: 24, limit: 4, connections: 2, atOnce: 8, opened: 2 },
  { calls: 5, limit: 1, connections: 1, atOnce: 1, opened: 1 },
])('$calls cold calls, $limit streams each and a cap of $connections open $opened', async (row) => {
  const server = await serveLimited(row.limit, inBatches(row.atOnce));
  const api = clientOf(server, { connections: row.connections });
  // A body that can be read once shows that no stream was refused.
  await together(row.calls, () => api.post('/', { body: new Blob(['x']).stream() }));
  expect(server.connections).toBe(row.opened);
});

test('a call that gives up in the queue is never sent', async () => {
  const paths = [];
  const responses = [];
  const server = await serveLimited(1, (req, res) => paths.push(req.url) && responses.push(res) && res.write('open'));
  const api = clientOf(server, { connections: 1 });
  const held = await api.get('/held', { stream: true });
  expect(await failure(api.get('/queued', { timeout: 30 }))).toMatchObject({ name: 'TimeoutError', sent: false });
  responses[0].end();
  await held.text();
  await (await api.get('/next', { stream: true })).discard();
  expect(paths).toEqual(['/held', '/next']);
});

test('a failure to connect reaches every call that waited', async () => {
  const api = clientOf({ url: (await refusingUrl()).replace('http', 'https') });
  for (const error of await together(5, () => failure(api.get('/'))))
    expect(error).toMatchObject({ name: 'ConnectError', code: 'ECONNREFUSED', sent: false });
});

test('a call made as another gives up connecting is not failed with it', async () => {
  const api = clientOf(await serveHttp2((stream) => stream.end('ok')));
  const controller = new AbortController();
  const first = failure(api.get('/', { signal: controller.signal }));
  controller.abort();
  expect([await api.get('/').text(), (await first).name]).toEqual(['ok', 'AbortError']);
});

test('readers that have stopped hold a window each, and stall no other stream', async () => {
  const large = Buffer.alloc(2 << 20);
  const streams = [];
  const server = await listen(
    createSecureServer({ ...identity, maxSessionMemory: 100 }).on('stream', (stream) => {
      streams.push(stream.on('error', () => {}));
      stream.end(large);
    }),
    'https',
  );
  const api = clientOf(server);
  // Together their windows are more than the connection's.
  const stopped = await together(18, () => api.get('/', { stream: true }));
  expect((await api.get('/').bytes()).length).toBe(large.length);
  expect(streams.filter((stream) => !stream.closed).length).toBeGreaterThanOrEqual(18);
  expect([(await stopped.pop().bytes()).length, server.connections]).toEqual([large.length, 1]);
  await Promise.all(stopped.map((response) => response.discard()));
});

test('each call of a burst keeps its async context', async () => {
  const storage = new AsyncLocalStorage();
  const api = clientOf(await serveLimited(2, (_req, res) => res.end('ok')), { connections: 1 });
  const seen = await together(6, (index) =>
    storage.run(index, async () => {
      const stores = new Set();
      const note = () => void stores.add(storage.getStore());
      await api.get('/', { progress: note, onHeaders: note, onStats: note });
      return [...stores];
    }),
  );
  expect(seen).toEqual([[0], [1], [2], [3], [4], [5]]);
});

test('the cache works above it', async () => {
  let count = 0;
  const server = await serveLimited(10, (_req, res) =>
    res.writeHead(200, { 'cache-control': 'max-age=60' }).end(`${++count}`),
  );
  const api = clientOf(server, { cache: true });
  expect([await api.get('/').text(), await api.get('/').text()]).toEqual(['1', '1']);
});

describe('time', () => {
  test('an idle connection does not hold the process, and closes after 4 s', async () => {
    fakeClock();
    const held = () => process.getActiveResourcesInfo().filter((name) => name === 'TCPSocketWrap').length;
    const server = await serveHttp2((stream) => stream.write('open', () => stream.session.unref()));
    const response = await clientOf(server).get('/', { stream: true });
    await until(() => held() === 1);
    await response.discard();
    expect(held()).toBe(0);
    vi.advanceTimersByTime(4250);
    await until(() => server.sockets.size === 0);
  });

  test('a connection past its lifetime finishes its calls and takes no more', async () => {
    fakeClock();
    const streams = [];
    const server = await serveHttp2((stream) => streams.push(stream) && stream.write('a'));
    const api = clientOf(server, { connectionLifetime: 60_000 });
    const old = await api.get('/', { stream: true });
    vi.advanceTimersByTime(60_000);
    const young = await api.get('/', { stream: true });
    for (const stream of streams) stream.end('b');
    expect([await old.text(), await young.text(), server.connections]).toEqual(['ab', 'ab', 2]);
    await until(() => server.sockets.size === 1);
  });

  test('five minutes of silence end a call that set no limit', async () => {
    fakeClock();
    const server = await serveHttp2(() => vi.advanceTimersByTime(301_000));
    expect(await failure(clientOf(server).get('/'))).toMatchObject({ name: 'TimeoutError', phase: 'read' });
  });
});

describe('a server that chooses HTTP/1.1', () => {
  test('gets the request on the socket of that handshake', async () => {
    const server = await serveTls();
    expect([await clientOf(server).get('/').text(), server.connections]).toEqual(['secure', 1]);
  });

  test.each([
    [undefined, 8],
    [2, 2],
  ])('gets a burst in parallel (connections: %s)', async (connections, atOnce) => {
    const server = await serveTls(inBatches(atOnce));
    const api = clientOf(server, { connections });
    await together(8, () => api.get('/'));
    expect(server.connections).toBe(atOnce);
    await api.close();
    await until(() => server.sockets.size === 0);
  });
});

test.each([
  ['ENHANCE_YOUR_CALM', 11, 1],
  ['INTERNAL_ERROR', 2, 3],
])('a connection that resets every stream with %s is retired', async (_name, code, failures) => {
  let poisoned = null;
  const server = await serveHttp2((stream) => {
    poisoned ??= stream.session;
    if (stream.session === poisoned) stream.close(code);
    else stream.respond({ ':status': 200 }, { endStream: true });
  });
  const api = clientOf(server);
  for (let left = failures; left > 0; left--) expect((await failure(api.get('/'))).code).toBe('ERR_HTTP2_STREAM_ERROR');
  expect((await api.get('/')).status).toBe(200);
});

test('HTTP_1_1_REQUIRED makes a POST step down', async () => {
  const onRequest = (req, res) =>
    req.httpVersion === '2.0' ? req.stream.on('error', () => {}).close(13) : res.end(req.httpVersion);
  const api = clientOf(await listen(createSecureServer({ ...identity, allowHTTP1: true }, onRequest), 'https'));
  expect(await api.post('/', { body: 'x' }).text()).toBe('1.1');
});

test('a GOAWAY with HTTP_1_1_REQUIRED makes a GET step down, and fails a POST that the server may have seen', async () => {
  const onRequest = (req, res) =>
    req.httpVersion === '2.0' ? req.stream.on('error', () => {}).session.goaway(13) : res.end(req.httpVersion);
  const server = await listen(createSecureServer({ ...identity, allowHTTP1: true }, onRequest), 'https');
  expect(await clientOf(server).get('/').text()).toBe('1.1');
  expect((await failure(clientOf(server).post('/'))).message).toContain('HTTP_1_1_REQUIRED');
});

test('a call that waits at the stream limit succeeds after a cancel', async () => {
  const server = await serveLimited(1, (req, res) => (req.method === 'GET' ? res.write('open') : res.end('ok')));
  const api = clientOf(server, { connections: 1 });
  for (let left = 3; left > 0; left--) {
    const held = await api.get('/', { stream: true });
    const queued = api.post('/', { body: 'x' }).text();
    await held.discard();
    expect(await queued).toBe('ok');
  }
});

test('small frames that come while the reader pauses are all delivered, in order', async () => {
  const lines = Array.from({ length: 3000 }, (_, index) => `${String(index).padStart(49)}\n`);
  let isSent = false;
  const server = await serveHttp2(async (stream) => {
    stream.respond({ ':status': 200 });
    for (const line of lines) await new Promise((resolve) => stream.write(line, resolve));
    stream.end();
    isSent = true;
  });
  const response = await clientOf(server).get('/', { stream: true });
  await until(() => isSent);
  expect(await response.text()).toBe(lines.join(''));
});
