import { Client, HttpResponse } from '@handlerstack/core';
import { httpCache } from '@handlerstack/middleware-cache';
import KeyvRedis from '@keyv/redis';
import { Redis } from 'ioredis';
import Keyv from 'keyv';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startRedis } from '../services/redis.js';

const url = 'https://api.example.com/item';

/** Two processes' caches on one Redis, before a server whose PUT raises a version. */
async function setUp() {
  const state = { redis: await startRedis(), version: 1, errors: [] };
  const handler = async ({ method }) => {
    if (method === 'PUT') state.version++;
    return new HttpResponse(200, { body: `v${state.version}`, headers: { 'cache-control': 'max-age=600' } });
  };
  const stores = [1, 2].map(() =>
    new Keyv(new KeyvRedis(`redis://127.0.0.1:${state.redis.port}`)).on('error', () => {}),
  );
  onTestFinished(async () => {
    for (const { store } of stores) await store.disconnect(true);
    await state.redis.stop();
  });
  for (const store of stores) await store.get('connect');
  const onError = (error) => state.errors.push(error);
  const [one, other] = stores.map((store) => new Client({ handler, middleware: [httpCache({ store, onError })] }));
  await one.get(url);
  expect(await isHit(other)).toBe(true);
  return { state, one, other };
}

const isHit = async (client) => (await client.get(url)).headers.get('cache-status').includes('hit');

test.each([
  ['every write', 'min-replicas-to-write', false],
  ['new values', 'maxmemory', true],
])(
  'while Redis refuses %s, the old body is not served, and the failure is reported',
  async (_what, setting, deletes) => {
    const { state, one, other } = await setUp();
    const admin = new Redis(state.redis.port, '127.0.0.1');
    await admin.config('SET', setting, 1);
    await one.put(url);
    await admin.config('SET', setting, 0);
    admin.disconnect();
    expect(state.errors).not.toEqual([]);
    if (deletes) expect(await other.get(url).text()).toBe('v2');
    expect([await one.get(url).text(), await other.get(url).text()]).toEqual(['v2', 'v2']);
  },
);

test('calls go on while Redis is down, and are cached again when it is back', async () => {
  const { state, one, other } = await setUp();
  await state.redis.stop();
  await one.put(url);
  expect([await one.get(url).text(), state.errors.length > 0]).toEqual(['v2', true]);
  state.redis = await startRedis(state.redis.port);
  await vi.waitUntil(async () => (await isHit(one)) && (await isHit(other)), { timeout: 25_000, interval: 200 });
  expect(await other.get(url).text()).toBe('v2');
});
