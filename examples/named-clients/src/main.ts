// tsyringe throws on import unless this has come first.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import { clientToken, describeClients } from '@handlerstack/core/di';
import { createApp } from './app.js';
import { AUDIT_LOGGER, type Logger, RETRY_LOGGER } from './logger.js';
import { Shop } from './shop.js';
import { startUpstreams } from './upstreams.js';

const upstreams = await startUpstreams();
const app = createApp(upstreams.env, process.argv[2]);
console.log(describeClients(app));
const catalog = app.resolve(clientToken('catalog'));

// The catalog answers 503 three times, and the waits are those of clients.yaml.
const { timeline } = await catalog.get('/products/teapot');
console.log(String(timeline));
assert.deepEqual(
  [...timeline].filter(({ type }) => type === 'backoff').map(({ delay }) => delay),
  [10, 20, 40],
);

// The second price comes from the cache.
assert.equal([...(await catalog.get('/products/teapot')).timeline][0]?.result, 'hit');

// Billing needs a token, and answers 503 once, which the injected decider retries.
const invoice = await app.resolve(Shop).buy('teapot', 3);
console.log(invoice);

assert.deepEqual(invoice, { amount: 36, currency: 'EUR' });
assert.deepEqual(app.resolve<Logger>(RETRY_LOGGER).lines, ['POST /invoices got 503, retry 1']);
assert.deepEqual(app.resolve<Logger>(AUDIT_LOGGER).lines, [
  'POST /token 200',
  'POST /invoices 503',
  'POST /invoices 201',
]);

await app.dispose();
upstreams.stop();
