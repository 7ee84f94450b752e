import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createHttp2Server } from 'node:http2';
import { Client, ConnectError, fetchHandler, HandlerStack } from '@handlerstack/core';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { oauth2 } from '@handlerstack/middleware-oauth2';
import { retry } from '@handlerstack/middleware-retry';
import { Agent } from 'undici';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { coerceOptions } from '../../../config/coerce.js';
import { addressGuard } from './private-network.js';

const words = (text) => text.trim().split(/\s+/);

describe('the ranges, with nothing dialled', () => {
  const admits = (address, allow = [], host = 'example.com') => addressGuard(allow)(address, host);
  const PRIVATE = words(`0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.0 100.127.255.255 127.0.0.1 127.255.255.254 169.254.169.254
    172.16.0.0 172.31.255.255 192.0.0.192 192.0.2.1 192.88.99.1 192.168.1.1 198.18.0.1 198.19.255.255 198.51.100.1
    203.0.113.1 224.0.0.1 240.0.0.1 255.255.255.255`);
  const PUBLIC = words(
    '1.1.1.1 9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 172.15.255.255 172.32.0.0 223.255.255.255',
  );
  const hex = (address, mask = 0) =>
    Buffer.from(address.split('.').map((byte) => byte ^ mask))
      .toString('hex')
      .replace(/^..../, '$&:');
  const forms = (v4) => [
    v4,
    `::ffff:${v4}`,
    `0:0:0:0:0:FFFF:${hex(v4)}`,
    `64:ff9b::${v4}`,
    `2002:${hex(v4)}::1`,
    `2001:0:${hex(v4)}:0:0:${hex('1.1.1.1', 255)}`,
    `2001:0:101:101:0:0:${hex(v4, 255)}`,
    `2606:4700::5efe:${v4}`,
    `2606:4700::200:5efe:${v4}`,
  ];

  test('IPv4 is judged the same in every form inside IPv6', () => {
    expect(PRIVATE.flatMap(forms).filter((address) => admits(address))).toEqual([]);
    expect(PUBLIC.flatMap(forms).filter((address) => !admits(address))).toEqual([]);
  });

  test('forms that are not routed in public are refused, whatever they hold', () => {
    const local = [...PRIVATE, ...PUBLIC].flatMap((v4) => [`::${v4}`, `::ffff:0:${v4}`, `64:ff9b:1::${v4}`]);
    expect(local.filter((address) => admits(address))).toEqual([]);
  });

  test('IPv6 outside public unicast is refused, as is what is no address', () => {
    const refused =
      words(`:: ::1 fe80::1 fe80::1%eth0 fec0::1 fc00::1 fd00:ec2::254 ff02::1 100::1 2001:db8::1 2001:2::1
      2001:10::1 3fff::1 5f00::1 4000::1 localhost 0177.0.0.1 2130706433`);
    expect(refused.filter((address) => admits(address))).toEqual([]);
    expect(admits('2606:4700::1111')).toBe(true);
  });

  test('allow takes addresses, ranges and hosts', () => {
    const allow = ['10.1.0.0/16', 'fd00::/64', '192.168.0.7', 'Hooks.Internal'];
    for (const address of words('10.1.2.3 ::ffff:10.1.2.3 fd00::9 192.168.0.7'))
      expect(admits(address, allow)).toBe(true);
    for (const address of words('10.2.0.1 fd00:0:0:1::9 192.168.0.8')) expect(admits(address, allow)).toBe(false);
    expect(admits('10.9.9.9', allow, 'hooks.internal.')).toBe(true);
    expect(admits('10.9.9.9', allow, 'a.hooks.internal')).toBe(false);
  });
});

describe('on loopback', () => {
  async function listen(
    host = '127.0.0.1',
    answer = (_, response) => response.end('ok'),
    create = createServer,
    at = 0,
  ) {
    const server = create(answer);
    const sockets = [];
    server.on('connection', (socket) => sockets.push(socket));
    await once(server.listen(at, host), 'listening');
    onTestFinished(() => {
      server.close();
      for (const socket of sockets) socket.destroy();
    });
    const { port } = server.address();
    return { port, sockets, url: `http://${host}:${port}/` };
  }
  const finding = (answers) => ({
    maxTTL: 0,
    lookup: (_origin, _options, done) =>
      done(
        null,
        answers().map((address) => ({ address, family: 4, ttl: 0 })),
      ),
  });
  async function refusal(call) {
    const error = await call.catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConnectError);
    expect(error).toMatchObject({ code: 'ERR_PRIVATE_NETWORK', sent: false });
    return error;
  }
  const guarded = (options = {}) => new Client({ denyPrivateNetwork: true, ...options });
  const FIRST_ONLY = { denyPrivateNetwork: { allow: ['127.0.0.1'] } };

  test.each([{}, { dnsCache: true }, { http2: true }, { lenient: true }])(
    'literals and names, with %j',
    async (options) => {
      const { port, sockets } = await listen('127.0.0.1', undefined, options.http2 ? createHttp2Server : createServer);
      for (const scheme of ['http', 'https']) {
        for (const host of words('127.0.0.1 127.1 2130706433 0x7f.0.0.1 [::1] [::ffff:127.0.0.1]'))
          await refusal(guarded(options).get(`${scheme}://${host}:${port}`));
        const error = await refusal(guarded(options).get(`${scheme}://localhost:${port}`));
        expect(`${error.message} ${JSON.stringify([error, error.cause])}`).not.toMatch(/127\.0|::1/);
      }
      expect(sockets).toHaveLength(0);
    },
  );

  test('a redirect, and the token request of oauth2', async () => {
    const inner = await listen('127.0.0.2');
    const outer = await listen('127.0.0.1', (_, response) => response.writeHead(302, { location: inner.url }).end());
    await refusal(guarded(FIRST_ONLY).get(outer.url));
    const middleware = [oauth2({ tokenUrl: inner.url, clientId: 'a', clientSecret: 'b' })];
    await expect(guarded({ ...FIRST_ONLY, middleware }).get(outer.url)).rejects.toThrow('denyPrivateNetwork');
    expect([outer.sockets.length, inner.sockets.length]).toEqual([1, 0]);
  });

  test('a name whose answer changes, or is mixed', async () => {
    const { port } = await listen('127.0.0.1', (_, response) => response.setHeader('connection', 'close').end('ok'));
    const inner = await listen('127.0.0.2', undefined, undefined, port);
    let answer = ['127.0.0.2', '127.0.0.1'];
    const client = guarded({ ...FIRST_ONLY, dnsCache: finding(() => answer) });
    expect(await client.get(`http://hook.test:${port}`).text()).toBe('ok');
    answer = ['127.0.0.2'];
    await refusal(client.get(`http://hook.test:${port}`));
    expect(inner.sockets).toHaveLength(0);
  });

  test("an unguarded call's socket, cached response and cached address are not used", async () => {
    const { port } = await listen('127.0.0.1', (_, response) =>
      response.setHeader('cache-control', 'max-age=60').end(),
    );
    const { cacheStores } = await import('undici');
    const storage = Object.assign(new Map(), { full: () => false });
    const client = new Client({ cache: { store: new cacheStores.MemoryCacheStore() }, dnsCache: { storage } });
    await client.get(`http://localhost:${port}`);
    const get = vi.spyOn(storage, 'get');
    await refusal(client.get(`http://localhost:${port}`, { denyPrivateNetwork: true }));
    expect(get).not.toHaveBeenCalled();
  });

  test('a refusal is not retried, and opens no circuit', async () => {
    const { url } = await listen();
    const onStats = vi.fn();
    const client = guarded({
      handler: HandlerStack.create()
        .push(retry({ delay: 1 }))
        .push(circuitBreaker()),
      onStats,
    });
    for (let call = 0; call < 30; call++) await refusal(client.get(url));
    expect(onStats).toHaveBeenCalledTimes(30);
    expect(await client.get(url, { denyPrivateNetwork: false }).text()).toBe('ok');
  });

  test('where it cannot be enforced, the call is a TypeError', async () => {
    const { url, sockets } = await listen();
    const refused = { name: 'TypeError', message: expect.stringContaining('denyPrivateNetwork') };
    const handler = HandlerStack.create(fetchHandler());
    for (const options of [
      { proxy: url },
      { proxy: url, cache: true },
      { dispatcher: new Agent() },
      { socketPath: 'none.sock' },
      { handler },
    ])
      await expect(guarded(options).get(url)).rejects.toMatchObject(refused);
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const [name, value] of Object.entries({ http_proxy: url, no_proxy: '', NO_PROXY: '' }))
      vi.stubEnv(name, value);
    await expect(guarded().get(url)).rejects.toMatchObject(refused);
    await refusal(guarded({ proxy: false }).get(url));
    expect(sockets).toHaveLength(0);
  });
});

test.each(words('http://a a:80 *.a 10.0.0.0/33 ::/129 010.0.0.1 10.1 0x7f.1 a/8 10.0.0.0/ 1::2::3'))(
  'allow refuses %s',
  (entry) => {
    expect(() => new Client({ denyPrivateNetwork: { allow: [entry] } })).toThrow('denyPrivateNetwork.allow[0] must be');
  },
);

test("a named client's configuration may give it as text", () => {
  const read = (denyPrivateNetwork) => coerceOptions({ denyPrivateNetwork }, 'hooks').denyPrivateNetwork;
  expect([read('yes'), read({ allow: '10.0.0.0/8, db' })]).toEqual([true, { allow: ['10.0.0.0/8', 'db'] }]);
});
