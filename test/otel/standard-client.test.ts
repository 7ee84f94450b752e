import { checkOrder, HttpResponse } from '@handlerstack/core';
import { otel, otelCall } from '@handlerstack/middleware-otel';
import { createClients } from '@handlerstack/standard';
import { expect, test } from 'vitest';
import { registerSdk } from './sdk.js';

test('a standard client has a span for each call, and inside it one for each attempt', async () => {
  const sdk = registerSdk();
  const sent = [];
  const handler = async ({ headers }) => new HttpResponse(sent.push(headers.get('traceparent')) === 1 ? 503 : 200);
  const shop = createClients({
    defaults: { middleware: [{ use: otelCall(), before: 'sink' }, otel()] },
    clients: { shop: { baseUrl: 'https://shop.example.com', handler, stack: { retry: { delay: 1 } } } },
  }).get('shop');
  await shop.get('/items');

  const [first, second, call] = sdk.spans();
  expect(checkOrder(shop)).toEqual([]);
  expect(call.attributes['handlerstack.client']).toBe('shop');
  expect([first, second].map(({ attributes }) => attributes['http.response.status_code'])).toEqual([503, 200]);
  for (const [index, attempt] of [first, second].entries()) {
    expect(attempt.parentSpanContext.spanId).toBe(call.spanContext().spanId);
    expect(sent[index]).toContain(attempt.spanContext().spanId);
  }
});
