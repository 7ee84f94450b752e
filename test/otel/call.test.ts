import { Client, HandlerStack, HttpResponse } from '@handlerstack/core';
import { otel, otelCall } from '@handlerstack/middleware-otel';
import { retry } from '@handlerstack/middleware-retry';
import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { PrometheusExporter, PrometheusSerializer } from '@opentelemetry/exporter-prometheus';
import { MeterProvider } from '@opentelemetry/sdk-metrics';
import { expect, test } from 'vitest';
import { serve } from '#test/server';
import { inSpan, registerSdk } from './sdk.js';

const baseUrl = 'https://shop.example.com';

function flaky(...statuses) {
  return async () => new HttpResponse(statuses.shift() ?? 200);
}

test('a call is one span, the parent of its attempts, with its timeline as events', async () => {
  const sdk = registerSdk();
  const handler = HandlerStack.create(flaky(503))
    .unshift(otelCall())
    .push(retry({ delay: 5 }))
    .push(otel());
  const client = new Client({ handler, baseUrl, clientName: 'shop' });
  const { request } = await inSpan('app', () => client.get('/items/{id}?token=abc', { pathParams: { id: 1 } }));
  const [first, second, call, app] = sdk.spans();
  const [ofCall, ofApp] = [call, app].map((span) => span.spanContext().spanId);
  expect([first, second, call].map((span) => span.parentSpanContext.spanId)).toEqual([ofCall, ofCall, ofApp]);
  expect([call.name, call.kind, call.status.code]).toEqual([
    'GET /items/{id}',
    SpanKind.INTERNAL,
    SpanStatusCode.UNSET,
  ]);
  expect(call.attributes).toMatchObject({
    'handlerstack.client': 'shop',
    'handlerstack.call.id': request.call.id,
    'http.response.status_code': 200,
  });
  expect(call.events).toMatchObject([
    { name: 'attempt', attributes: { status: 503 } },
    { name: 'backoff', attributes: { delay: 5 } },
    { name: 'attempt', attributes: { status: 200 } },
  ]);
  expect(JSON.stringify([call.attributes, call.events])).not.toContain('abc');
});

test("Prometheus gets each call's duration and its events, with bounded labels", async () => {
  const exporter = new PrometheusExporter({ preventServerStart: true });
  const meterProvider = new MeterProvider({ readers: [exporter] });
  let made = 0;
  const noisy = (next) => (request) => {
    if (request.options.noisy) request.call.record(`type-${made++}`);
    return next(request);
  };
  const handler = HandlerStack.create(flaky(503, 503))
    .unshift(otelCall({ meterProvider }))
    .push(retry({ delay: 0, maxRetries: 1 }))
    .push(noisy);
  const client = new Client({ handler, baseUrl, clientName: 'shop' });
  const scrape = async () => new PrometheusSerializer().serialize((await exporter.collect()).resourceMetrics);
  await client.get('/').settled();
  const text = await scrape();
  expect(text).toMatch(/^handlerstack_call_duration_count\{handlerstack_client="shop",.*error_type="503".*\} 1$/m);
  expect(text).toMatch(
    /^handlerstack_call_events_total\{handlerstack_client="shop",handlerstack_event_type="attempt".*\} 2$/m,
  );
  expect(text).toMatch(/handlerstack_event_type="giveUp",handlerstack_event_result="attempts".*\} 1$/m);
  for (let index = 0; index < 300; index++) await client.get('/', { noisy: true });
  expect((await scrape()).match(/^handlerstack_call_events_total/gm).length).toBeLessThanOrEqual(101);
});

test.each([
  ['a body that is cut', '/cut', () => ({}), 200, 'UND_ERR_SOCKET'],
  ['a body that stalls', '/stall', () => ({ timeout: 300 }), 200, 'ETIMEDOUT'],
  ['a body that outlasts the call', '/stall', () => ({ totalTimeout: 300 }), 200, 'ETIMEDOUT'],
  ['a body that is too large', '/stall', () => ({ maxResponseSize: 2 }), 200, 'ERR_RESPONSE_TOO_LARGE'],
  ['a head that onHeaders refuses', '/stall', () => ({ onHeaders: () => JSON.parse('') }), 200, 'ERR_ON_HEADERS'],
  ['no answer', '/hang', () => ({ timeout: 50 }), undefined, 'ETIMEDOUT'],
  ['a reset', '/reset', () => ({}), undefined, 'UND_ERR_SOCKET'],
  ['an error status', '/missing', () => ({}), 404, '404'],
  ['an abort', '/hang', () => ({ signal: abortSoon() }), undefined, undefined],
])(
  'the span of an attempt that ends in %s has what the conventions ask for',
  async (_how, path, options, status, type) => {
    const sdk = registerSdk();
    const server = await serve(({ url, socket }, response) => {
      if (url === '/reset') socket.destroy();
      else if (url === '/missing') response.writeHead(404).end();
      else if (url !== '/hang')
        response.writeHead(200, { 'content-length': 9 }).write('half', () => url === '/cut' && socket.destroy());
    });
    await new Client({ handler: HandlerStack.create().unshift(otelCall()).push(otel()) })
      .get(server.url + path, options())
      .settled();
    const [attempt, call] = sdk.spans();
    expect([attempt.attributes['http.response.status_code'], attempt.attributes['error.type']]).toEqual([status, type]);
    for (const span of [attempt, call])
      expect(span.status.code).toBe(type ? SpanStatusCode.ERROR : SpanStatusCode.UNSET);
  },
);

function abortSoon() {
  const controller = new AbortController();
  setTimeout(() => controller.abort(), 30);
  return controller.signal;
}
