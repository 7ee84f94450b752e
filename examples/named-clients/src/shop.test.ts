import 'reflect-metadata';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HttpResponse } from '@handlerstack/core';
import { clientToken, registerClients } from '@handlerstack/core/di';
import { MockHandler } from '@handlerstack/core/testing';
import { createApp } from './app.js';
import { Shop } from './shop.js';
import { startUpstreams } from './upstreams.js';

test('a child container swaps the transport of one client, and the app keeps the real one', async (t) => {
  const upstreams = await startUpstreams();
  t.after(upstreams.stop);
  const app = createApp(upstreams.env);
  const child = app.createChildContainer();
  t.after(() => Promise.all([child.dispose(), app.dispose()]));

  const mock = new MockHandler([new HttpResponse(503), HttpResponse.json({ price: 100 })]);
  registerClients(child, { clients: { catalog: { handler: mock } } });

  // The configured retry and headers still run above the mock, and billing is still the real server.
  assert.deepEqual(await child.resolve(Shop).buy('teapot', 2), { amount: 200, currency: 'EUR' });
  assert.equal(mock.count, 0);
  assert.equal(mock.lastRequest?.headers.get('x-api-version'), '2');

  assert.deepEqual(await app.resolve(Shop).buy('teapot', 2), { amount: 24, currency: 'EUR' });
});

test('in an outage, the catalog backs off exponentially, and then its breaker opens', async (t) => {
  const upstreams = await startUpstreams();
  t.after(upstreams.stop);
  const app = createApp(upstreams.env);
  const child = app.createChildContainer();
  t.after(() => Promise.all([child.dispose(), app.dispose()]));
  registerClients(child, { clients: { catalog: { handler: async () => new HttpResponse(503) } } });
  const catalog = child.resolve(clientToken('catalog'));

  const { timeline } = await catalog.get('/products/teapot', { httpErrors: false });
  const waits = [...timeline].filter(({ type }) => type === 'backoff').map(({ delay }) => delay);
  assert.deepEqual(waits, [10, 20, 40]);

  // The next attempt is the fifth failure in a row.
  await catalog.get('/products/teapot').settled();
  await assert.rejects(catalog.get('/products/teapot'), { code: 'ERR_CIRCUIT_OPEN' });
});
