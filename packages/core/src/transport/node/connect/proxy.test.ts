import net from 'node:net';
import { inspect } from 'node:util';
import { fetchHandler } from '@handlerstack/core';
import { Agent } from 'undici';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ownClient, until } from '#test/client';
import { failure } from '#test/failure';
import { serveProxy } from '#test/proxy';
import { refusingUrl, serve, silent } from '#test/server';
import { ca, serveHttp2, serveTls } from '#test/tls';

const withLogin = ({ url }) => url.replace('://', '://me:hunter2%40@');
const login = `Basic ${btoa('me:hunter2@')}`;
const echo = (req, res) => res.end(JSON.stringify(req.headers));

afterEach(() => vi.unstubAllEnvs());

describe.each([false, true])('a proxy (over TLS: %s)', (secure) => {
  test('is handed plain http to forward', async () => {
    const [proxy, origin] = [await serveProxy({ secure }), await serve()];
    const client = ownClient({ proxy: withLogin(proxy), verify: ca });
    expect(await client.post(`${origin.url}/a?b`, { body: 'c', headers: { x: ['1', '2'] } }).text()).toBe('proxied');
    const headers = { host: `127.0.0.1:${origin.port}`, 'proxy-authorization': login, x: '1, 2' };
    expect(proxy.requests).toMatchObject([{ method: 'POST', url: `${origin.url}/a?b`, body: 'c', headers }]);
  });

  test('tunnels https, and neither end sees the credentials of the other', async () => {
    const [proxy, origin] = [await serveProxy({ secure }), await serveTls(echo)];
    const client = ownClient({ proxy: withLogin(proxy), verify: ca, connections: 1, headers: { authorization: 'a' } });
    await client.get(origin.url);
    expect(await client.get(origin.url).json()).not.toHaveProperty('proxy-authorization');
    const headers = { 'proxy-authorization': login };
    expect(proxy.requests).toMatchObject([{ method: 'CONNECT', url: `127.0.0.1:${origin.port}`, headers }]);
    expect(proxy.requests[0].headers.authorization).toBeUndefined();
    await client.close();
    await until(() => proxy.sockets.size + origin.sockets.size === 0);
  });
});

test('a proxy-authorization header goes to the proxy alone, even where it is bypassed', async () => {
  const [proxy, origin] = [await serveProxy(), await serveTls(echo)];
  const client = ownClient({ verify: ca, headers: { 'proxy-authorization': 'Bearer p' } });
  for (const table of [{ https: proxy.url }, { https: proxy.url, no: '*' }, { no: '*' }])
    expect(await client.get(origin.url, { proxy: table }).json()).not.toHaveProperty('proxy-authorization');
  expect(proxy.requests.map(({ headers }) => headers['proxy-authorization'])).toEqual(['Bearer p']);
});

describe.each(['proxy-authorization', 'Proxy-Authorization'])('a %s header', (name) => {
  const headers = { [name]: 'Bearer p', authorization: 'Bearer a' };

  test('reaches a gateway where there is no proxy, and no other origin, whatever the transport', async () => {
    const [origin, other] = [await serve(), await serve()];
    const dispatcher = new Agent();
    for (const options of [{}, { proxy: false }, { dispatcher }, { handler: fetchHandler() }])
      for (const { url } of [origin, other]) await ownClient({ headers, baseUrl: origin.url, ...options }).get(url);
    await dispatcher.close();
    expect(origin.requests.map((request) => request.headers['proxy-authorization'])).toEqual(Array(4).fill('Bearer p'));
    expect(other.requests.map((request) => request.headers['proxy-authorization'])).toEqual(Array(4).fill(undefined));
  });

  test("reaches the proxy for every origin, though the first origin's credentials do not", async () => {
    // Two free ports may be the same one, so the host differs.
    const other = String(await refusingUrl()).replace('127.0.0.1', 'localhost');
    const proxy = await serve([302, { location: other }], 200);
    const client = ownClient({ proxy: withLogin(proxy), baseUrl: await refusingUrl(), headers });
    await client.get('/');
    await client.get(other);
    expect(proxy.requests.map((request) => request.headers['proxy-authorization'])).toEqual(Array(3).fill('Bearer p'));
    expect(proxy.requests.map((request) => request.headers.authorization)).toEqual(['Bearer a', undefined, undefined]);
  });
});

test('a tunnel opens after an interim answer, with bare line feeds', async () => {
  const origin = await serveTls();
  const onConnect = (socket) => {
    socket.write('HTTP/1.1 100 Wait\n\nHTTP/1.0 200\nvia: p\n\n');
    socket.pipe(net.connect(origin.port, '127.0.0.1').on('error', () => {})).pipe(socket);
  };
  const client = ownClient({ proxy: (await serveProxy({ onConnect })).url, verify: ca });
  expect(await client.get(origin.url).text()).toBe('secure');
});

test('a tunnel opens on any 2xx, carries HTTP/2, and still verifies the origin', async () => {
  const [proxy, origin] = [await serveProxy({ status: 204 }), await serveHttp2((stream) => stream.end('two'))];
  const client = ownClient({ proxy: proxy.url, http2: true });
  expect(await client.get(origin.url, { verify: ca }).text()).toBe('two');
  expect((await failure(client.get(origin.url))).code).toBe('UNABLE_TO_VERIFY_LEAF_SIGNATURE');
});

test('a forwarded 407 is a response', async () => {
  const client = ownClient({ proxy: (await serveProxy({ status: 407 })).url });
  expect((await failure(client.get(await refusingUrl()))).response.status).toBe(407);
});

test.each([
  ['refuses', (socket) => socket.write('HTTP/1.1 407 No\r\ncontent-length: 2\r\n\r\nno'), { code: 'ERR_PROXY_407' }],
  ['hangs up on', (socket) => socket.end(), { name: 'ConnectError' }],
  ['garbles', (socket) => socket.write('nonsense\r\n'), { name: 'ConnectError' }],
  ['floods', (socket) => socket.write(`HTTP/1.1 200 OK\r\n${'x'.repeat(70_000)}`), { name: 'ConnectError' }],
  ['ignores', silent, { phase: 'connect' }],
])('a proxy that %s a tunnel is asked once, and nothing is sent', async (_, onConnect, expected) => {
  const [proxy, origin] = [await serveProxy({ onConnect }), await serveTls()];
  const error = await failure(ownClient({ proxy: withLogin(proxy), connectTimeout: 500 }).get(origin.url));
  expect(error).toMatchObject({ ...expected, sent: false });
  expect(inspect(error, { depth: 9 })).not.toMatch(new RegExp(`hunter2|${login}`));
  await until(() => proxy.sockets.size === 0);
  expect(proxy.connections).toBe(1);
});

test('a proxy that is down is not gone around', async () => {
  const client = ownClient({ proxy: await refusingUrl(), verify: ca });
  for (const origin of [await serve(), await serveTls()])
    expect(await failure(client.get(origin.url))).toMatchObject({ code: 'ECONNREFUSED', sent: false });
});

describe('the environment', () => {
  test.each(['HTTP_PROXY', 'http_proxy'])('%s serves http, unless the option is false', async (name) => {
    const [proxy, plain, secure] = [await serveProxy(), await serve([200, {}, 'direct']), await serveTls()];
    vi.stubEnv(name, `127.0.0.1:${proxy.port}`);
    const client = ownClient({ verify: ca });
    await client.get(secure.url);
    expect(await client.get(plain.url).text()).toBe('proxied');
    expect(await client.get(plain.url, { proxy: false }).text()).toBe('direct');
    expect(proxy.requests).toHaveLength(1);
  });

  test('HTTPS_PROXY serves https', async () => {
    const [proxy, origin] = [await serveProxy(), await serveTls()];
    vi.stubEnv('HTTPS_PROXY', proxy.url);
    await ownClient({ verify: ca }).get(origin.url);
    expect(proxy.requests).toMatchObject([{ method: 'CONNECT' }]);
  });

  test('a variable that is no proxy URL is a TypeError that names it', async () => {
    vi.stubEnv('HTTP_PROXY', 'socks4://me:hunter2@127.0.0.1:1080');
    const error = await failure(ownClient().get((await serve()).url));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain('HTTP_PROXY');
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2');
  });

  test.each([
    ['*', 'api.test', true],
    ['other.test, API.test', 'api.test', true],
    ['.api.test', 'v1.api.test', true],
    ['*.api.test', 'v1.api.test', true],
    ['api.test', 'myapi.test', false],
    ['api.test:PORT', 'api.test', true],
    ['api.test:1', 'api.test', false],
    ['::1', '[::1]', true],
    ['[::1]:PORT', '[::1]', true],
    ['[::1]:1', '[::1]', false],
    ['127.0.0.0/8', '127.0.0.1', true],
    ['127.0.1.0/24', '127.0.0.1', false],
  ])('NO_PROXY=%s bypasses the proxy for %s: %s', async (list, host, bypassed) => {
    const [proxy, origin] = [await serveProxy(), await serve()];
    vi.stubEnv('HTTP_PROXY', proxy.url);
    vi.stubEnv('NO_PROXY', list.replace('PORT', origin.port));
    const lookup = (_origin, _options, done) => done(null, [{ address: '127.0.0.1', family: 4, ttl: 1000 }]);
    // Nothing listens on ::1, so going there directly fails.
    await Promise.allSettled([ownClient({ dnsCache: { lookup } }).get(`http://${host}:${origin.port}`)]);
    expect(proxy.requests).toHaveLength(bypassed ? 0 : 1);
  });
});
