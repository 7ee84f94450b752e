import { constants } from 'node:http2';
import { PassThrough } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { isTransient } from '@handlerstack/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ownClient, until } from '#test/client';
import { failure } from '#test/failure';
import { answer, data, frame, goaway, head, rstStream, serveFrames } from '#test/raw-http2';
import { ca, serveHttp2 } from '#test/tls';

const { NGHTTP2_CANCEL: CANCEL, NGHTTP2_INTERNAL_ERROR: INTERNAL, NGHTTP2_REFUSED_STREAM: REFUSED } = constants;

const clientOf = (server, options = {}) => ownClient({ baseUrl: server.url, verify: ca, http2: true, ...options });
const together = (count, call) => Promise.all(Array.from({ length: count }, (_, index) => call(index)));

/** Makes a connection's checks come many times as often. */
function hurryTicks() {
  const timer = setInterval(() => vi.isFakeTimers() && vi.advanceTimersByTime(250), 10);
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => {
    vi.useRealTimers();
    clearInterval(timer);
  });
}

describe('GOAWAY', () => {
  test.each([
    ['before the answer', (id) => [goaway(id), answer(id, 'complete')]],
    ['within it', (id) => [head(id), goaway(id), data(id, 'complete')]],
    ['after it', (id) => [answer(id, 'complete'), goaway(id)]],
    ['with an error after it', (id) => [answer(id, 'complete'), goaway(id, INTERNAL)]],
    ['twice', (id) => [goaway(2 ** 31 - 1), goaway(id), answer(id, 'complete')]],
  ])('%s, in one write with the close, loses no call', async (_, frames) => {
    const api = clientOf(
      await serveFrames((id, { socket }) => socket.writable && socket.end(Buffer.concat(frames(id)))),
    );
    for (const stream of [false, true, false]) expect(await api.get('/', { stream }).text()).toBe('complete');
  });

  test('a burst to a server that takes one request on each connection is processed once', async () => {
    let processed = 0;
    const server = await serveFrames((id, { send }) => id === 1 && send(goaway(1), answer(1, String(++processed))));
    const api = clientOf(server);
    const answers = await together(30, () => api.post('/', { body: 'x' }).text());
    expect([new Set(answers).size, processed]).toEqual([30, 30]);
  });

  test('a stream that outlives its connection does not hold up the next call', async () => {
    const server = await serveFrames((id, { send, number }) =>
      number === 1 ? send(goaway(id), head(id)) : send(answer(id, 'ok')),
    );
    const api = clientOf(server, { connections: 1 });
    const endless = await api.get('/', { stream: true });
    expect(await api.get('/').text()).toBe('ok');
    await endless.discard();
  });
});

describe.each([
  ['refused', (id) => rstStream(id, REFUSED)],
  ["past GOAWAY's last id", () => goaway(0)],
  ['past the last id of a GOAWAY with an error', () => goaway(0, INTERNAL)],
])('a POST that is %s', (_, refusal) => {
  test.each([
    ['text', 'x'],
    ['a Blob', new Blob(['x'])],
  ])('goes again with %s', async (_, body) => {
    let count = 0;
    const server = await serveFrames((id, { send }) => send(count++ < 2 ? refusal(id) : answer(id, 'ok')));
    expect([await clientOf(server).post('/', { body }).text(), count]).toEqual(['ok', 3]);
  });

  test('every time fails as not sent', async () => {
    let count = 0;
    const server = await serveFrames((id, { send }) => ++count && send(refusal(id)));
    expect(await failure(clientOf(server).post('/', { body: 'x' }))).toMatchObject({ sent: false });
    expect(count).toBeLessThan(30);
  });

  test('fails as not sent if its body cannot be read again', async () => {
    let count = 0;
    const server = await serveFrames((id, { send }) => ++count && send(refusal(id)));
    const body = new PassThrough();
    body.write('start');
    expect(await failure(clientOf(server).post('/', { body }))).toMatchObject({ name: 'NetworkError', sent: false });
    expect([count, body.destroyed]).toEqual([1, true]);
  });
});

test.each([
  ['is reset', (id, { send }) => send(rstStream(id, INTERNAL))],
  ['is cancelled', (id, { send }) => send(rstStream(id, CANCEL))],
  ['is reset with NO_ERROR', (id, { send }) => send(rstStream(id, 0))],
  ['is refused after its headers', (id, { send }) => send(head(id), rstStream(id, REFUSED))],
  ['is within a GOAWAY whose code is REFUSED_STREAM', (id, { send }) => send(goaway(id, REFUSED))],
  ['is within a GOAWAY and gets no answer', (id, { socket }) => socket.end(goaway(id))],
  ['loses its connection', (_id, { socket }) => socket.destroy()],
])('a POST that %s is not sent again', async (_, misbehave) => {
  let count = 0;
  const server = await serveFrames((id, peer) => (count++ === 1 ? misbehave(id, peer) : peer.send(answer(id, 'ok'))));
  const api = clientOf(server);
  await api.get('/');
  expect(await failure(api.post('/', { body: 'x' }))).toMatchObject({ name: 'NetworkError', sent: true });
  expect([await api.get('/').text(), count]).toEqual(['ok', 3]);
});

test('a GET on a reused connection that closes unanswered goes once more', async () => {
  const server = await serveFrames((id, { send, socket }) => (id === 1 ? send(answer(id, 'ok')) : socket.destroy()));
  const api = clientOf(server);
  expect([await api.get('/').text(), await api.get('/').text(), server.connections]).toEqual(['ok', 'ok', 2]);
});

test('uploads fail promptly when a write is the first to meet a reset', async () => {
  hurryTicks();
  const body = new PassThrough();
  body.write(Buffer.alloc(30_000));
  const server = await serveFrames((id, { send }) => id === 3 && send(head(id), data(id, 'x', false)));
  const api = clientOf(server);
  const upload = failure(api.put('/', { body }));
  await until(() => body.readableLength === 0);
  const onHeaders = () => {
    [...server.sockets][0].resetAndDestroy();
    body.write(Buffer.alloc(100_000));
  };
  for (const error of await Promise.all([upload, failure(api.get('/', { onHeaders }))]))
    expect(error).toMatchObject({ name: 'NetworkError', sent: true });
});

describe('a body with no length', () => {
  const endings = [
    ['a close', (peer) => peer.socket.end()],
    ['a TCP reset', (_peer, tcp) => tcp.resetAndDestroy()],
    ['GOAWAY and a close', (peer) => peer.socket.end(goaway(1))],
    ['GOAWAY and a TCP reset', (peer, tcp) => peer.socket.write(goaway(1), () => tcp.resetAndDestroy())],
    ['GOAWAY with an error', (peer) => peer.send(goaway(1, INTERNAL))],
  ];

  /** The reader is paused, with frames still unread, when `end` is called. */
  async function readAfter(end, isComplete) {
    let peer = { socket: undefined };
    const server = await serveFrames((id, given) => {
      peer = given;
      const frames = Array.from({ length: 8 }, (_, i) => data(id, Buffer.alloc(10_000), isComplete && i === 7));
      given.send(head(id), ...frames);
    });
    const response = await clientOf(server).get('/', { stream: true });
    // The reply to a PING shows that the client has had every frame before it.
    const pong = frame(6, 1, 0, 'received');
    await new Promise((resolve) => {
      peer.socket.on('data', (bytes) => bytes.includes(pong) && resolve()).write(frame(6, 0, 0, 'received'));
    });
    end(peer, [...server.sockets][0]);
    await until(() => server.sockets.size === 0);
    return response.bytes();
  }

  test.each(endings)('that is truncated by %s fails', async (_, end) => {
    expect(await failure(readAfter(end, false))).toMatchObject({ name: 'NetworkError', sent: true });
  });

  test.each(endings)('that is complete before %s reaches a slow reader', async (_, end) => {
    expect((await readAfter(end, true)).length).toBe(80_000);
  });
});

test.each([
  ['HTTP/1.1', () => [Buffer.from('HTTP/1.1 200 OK\r\ncontent-length: 0\r\n\r\n')]],
  ['data before headers', (id) => [data(id, 'x')]],
  ['data on stream 0', (id) => [head(id), data(0, 'x')]],
  ['a header block that cannot be decoded', (id) => [frame(1, 4, id, [0xff, 0xff, 0xff, 0x7f])]],
  ['headers with no status', (id) => [frame(1, 5, id, [0, 1, 97, 1, 97])]],
  ['a PING of the wrong size', (id) => [head(id), frame(6, 0, 0, 'x')]],
  ['a push', (id) => [frame(5, 4, id, [0, 0, 0, 2, 0x82, 0x87, 0x84, 1, 1, 97])]],
  ['less than its length', (id) => [head(id, [['content-length', '5']]), data(id, 'x')]],
  ['more than its length', (id) => [head(id, [['content-length', '1']]), data(id, 'xx')]],
  ['NO_ERROR short of its length', (id) => [head(id, [['content-length', '5']]), rstStream(id, 0)]],
  ['too many headers', (id) => [head(id, Array(2500).fill(['a', 'b']))]],
  ['GOAWAY, then a broken frame', (id) => [goaway(id), head(id), frame(6, 0, 0, 'x')]],
])('a server that sends %s and stays open fails that call alone', async (_, frames) => {
  hurryTicks();
  let count = 0;
  const server = await serveFrames((id, { send }) => (count++ === 0 ? send(...frames(id)) : send(answer(id, 'ok'))));
  const api = clientOf(server);
  expect(await failure(api.get('/'))).toMatchObject({ name: 'NetworkError', sent: true });
  expect(await api.get('/').text()).toBe('ok');
});

describe('a connection that has gone silent', () => {
  const goingSilent = () =>
    serveFrames((id, peer) => {
      peer.send(answer(id, 'ok'));
      peer.mute = peer.number === 1;
    });

  test.each([
    ['timeout', () => ({ timeout: 50 })],
    ['readTimeout', () => ({ readTimeout: 50 })],
    ['totalTimeout', () => ({ totalTimeout: 50 })],
    ['AbortSignal.timeout', () => ({ signal: AbortSignal.timeout(50) })],
  ])('is not used after a call has met its %s', async (_, limit) => {
    const server = await goingSilent();
    const api = clientOf(server, { connections: 1 });
    await api.get('/');
    expect((await failure(api.get('/', limit()))).name).toBe('TimeoutError');
    expect([await api.get('/').text(), server.connections]).toEqual(['ok', 2]);
  });

  test('is closed after an abort, when it does not answer a PING', async () => {
    hurryTicks();
    const server = await goingSilent();
    const api = clientOf(server);
    await api.get('/');
    const controller = new AbortController();
    setTimeout(() => controller.abort(), 20);
    await failure(api.get('/', { signal: controller.signal }));
    await until(() => server.sockets.size === 0);
    expect(await api.get('/').text()).toBe('ok');
  });

  test('is told from one whose server is slow to answer an aborted call', async () => {
    const controller = new AbortController();
    const server = await serveHttp2((stream, headers) =>
      headers[':path'] === '/slow' ? controller.abort() : stream.end('ok'),
    );
    const api = clientOf(server);
    await failure(api.get('/slow', { signal: controller.signal }));
    expect([await api.get('/').text(), server.connections]).toEqual(['ok', 1]);
  });
});

test('header bytes past ASCII cross as Latin-1, and repeats are kept', async () => {
  const echo = await serveHttp2((stream, headers) => stream.end(headers['x-name']));
  expect(
    await clientOf(echo)
      .get('/', { headers: { 'X-Name': 'Zoë ÿ' } })
      .text(),
  ).toBe('Zoë ÿ');

  const fields = [
    ['x-name', 'Zoë'],
    ['etag', 'a'],
    ['etag', 'b'],
    ['constructor', 'c'],
  ];
  const server = await serveFrames((id, { send }) => send(head(id, fields), data(id, '')));
  const { headers } = await clientOf(server).get('/');
  expect(['x-name', 'etag', 'constructor'].map((name) => headers.get(name))).toEqual(['Zoë', 'a, b', 'c']);
});

test('a connection that resets every stream with NO_ERROR is retired', async () => {
  let poisoned = null;
  const server = await serveFrames((id, { socket, send }) => {
    poisoned ??= socket;
    send(socket === poisoned ? rstStream(id, 0) : answer(id, 'ok'));
  });
  const api = clientOf(server);
  for (let left = 3; left > 0; left--) expect((await failure(api.get('/'))).code).toBe('ECONNRESET');
  expect(await api.get('/').text()).toBe('ok');
});

describe.each([0, INTERNAL, CANCEL])('an early answer to an upload, then a reset with %d', (code) => {
  const bodies = [Buffer.alloc(1 << 21), () => new Blob([Buffer.alloc(1 << 21)]).stream()];

  test('is delivered if it is complete', async () => {
    const api = clientOf(await serveFrames((id, { send }) => send(answer(id, 'early'), rstStream(id, code))));
    for (const body of bodies) expect(await api.put('/', { body }).text()).toBe('early');
  });

  test('is a transient error if it is not', async () => {
    const start = (id) => head(id, [['content-length', '5']]);
    const api = clientOf(await serveFrames((id, { send }) => send(start(id), rstStream(id, code))));
    for (const body of bodies) expect(isTransient(await failure(api.put('/', { body })))).toBe(true);
  });
});

test('one-byte frames that wait for a reader take no buffer each', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const heap = () => collect() ?? process.memoryUsage().heapUsed;
  const count = 300_000;
  const server = await serveFrames((id, { send }) => {
    if (id > 1) return send(answer(id, 'after'));
    const oneByte = frame(0, 0, id, Buffer.from('a'));
    send(head(id), Buffer.alloc(count * oneByte.length, oneByte), data(id, ''));
  });
  const api = clientOf(server);
  const before = heap();
  const response = await api.get('/', { stream: true });
  // Its answer comes behind all of the frames.
  await api.get('/');
  expect(heap() - before).toBeLessThan(count * 30);
  expect(await response.text()).toBe('a'.repeat(count));
});
