import assert from 'node:assert/strict';
import { Client, HandlerStack } from '@handlerstack/core';
import { exponentialBackoff, retry } from '@handlerstack/middleware-retry';
import { catalog, type Product, startFlakyApi } from './flaky-api.js';

const server = await startFlakyApi();

const stack = HandlerStack.create();
stack.push(retry({ maxRetries: 5, delay: exponentialBackoff('100ms') }));
console.log(`The stack:\n\n${stack}\n`);

const api = new Client({ handler: stack, baseUrl: server.url, timeout: '3s', proxy: false });
try {
  const response = await api.get('/products');
  const products = await response.json<Product[]>();
  console.log(`One call to a flaky API:\n\n${response.timeline}\n`);
  console.log(`The caller gets ${response.status} after ${response.retries} retries:`, products);

  assert.deepEqual(products, catalog);
  assert.equal([...response.timeline].filter(({ type }) => type === 'attempt').length, 5);
} finally {
  await api.close();
  server.close();
}
