import { Client, ConnectError, HandlerStack, HttpResponse, NetworkError } from '@handlerstack/core';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { oauth2 } from '@handlerstack/middleware-oauth2';
import { retry } from '@handlerstack/middleware-retry';
import { events } from '@handlerstack/sse';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { drain } from '../../../test/support/wires.js';

const url = 'https://example.com/feed';
const stream = (body) => new HttpResponse(200, { headers: { 'content-type': 'text/event-stream' }, body });
const refused = (code = 'ECONNREFUSED') => new ConnectError('refused', { code });

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] }));
afterEach(() => void vi.useRealTimers());

/** Answers with the replies in turn, then with a 204. `waits` has the time before each request but the first. */
function scripted(replies, options) {
  const requests = [];
  const waits = [];
  let last = Date.now();
  const handler = HandlerStack.create(async (request) => {
    if (requests.length > 0) waits.push(Date.now() - last);
    last = Date.now();
    const reply = replies[requests.push(request) - 1] ?? 204;
    if (reply instanceof Error) throw reply;
    return typeof reply === 'string' ? stream(reply) : typeof reply === 'number' ? new HttpResponse(reply) : reply;
  });
  const sent = (name) => requests.map((request) => request.headers.get(name));
  return { client: new Client({ handler, ...options }), handler, requests, waits, sent };
}

async function run(client, options) {
  let result = null;
  drain(events(client, url, options)).then((drained) => (result = drained));
  while (!result) await vi.advanceTimersToNextTimerAsync();
  return { data: result.items.map(({ data }) => data), error: result.error };
}

test('sends the id of the last complete block, and none after an empty one', async () => {
  const { client, sent } = scripted(['data:a\n\n', 'id:1\ndata:b\n\nid:2\ndata:half\n', 'id:3\n\n', 'id:\n\n']);
  expect(await run(client, { headers: { 'Last-Event-ID': 'saved' } })).toEqual({ data: ['a', 'b'] });
  expect(sent('last-event-id')).toEqual(['saved', 'saved', '1', '3', undefined]);
});

test("asks for an event stream over the client's accept, and keeps the call's headers", async () => {
  const { client, sent } = scripted([], { headers: { accept: 'application/json', 'x-a': '1' } });
  await run(client);
  await run(client, { headers: [['Accept', '*/*']] });
  await run(client, { headers: { 'x-a': null } });
  await run(client, { headers: null });
  expect(sent('accept')).toEqual(['text/event-stream', '*/*', 'text/event-stream', 'text/event-stream']);
  expect(sent('x-a')).toEqual(['1', '1', undefined, undefined]);
});

test("waits for the server's retry, which lasts, and for Retry-After", async () => {
  const busy = new HttpResponse(429, { headers: { 'retry-after': '90' } });
  const { client, waits } = scripted(['retry:2500\n', '', 'retry:1.5\n\n', busy, 'retry:60000\n\n']);
  await run(client);
  expect(waits).toEqual([2500, 2500, 2500, 90_000, 60_000]);
});

test('backs off with jitter up to 30 s, and starts again after an event', async () => {
  const { client, waits } = scripted([refused(), 503, 408, '', new NetworkError('reset'), 429, 500, 'data:a\n\n']);
  expect(await run(client)).toEqual({ data: ['a'] });
  [1, 2, 4, 8, 16, 30, 30, 1].forEach((seconds, index) => {
    expect(waits[index]).toBeGreaterThanOrEqual(seconds * 500);
    expect(waits[index]).toBeLessThanOrEqual(seconds * 1000);
  });
});

test('does not flood a server that said retry: 0 and went down', async () => {
  const { client, waits } = scripted(['retry:0\n\n', ...Array.from({ length: 12 }, () => refused())]);
  await run(client);
  expect(waits.at(-1)).toBeGreaterThan(1000);
});

test.each([
  [404, 'ClientError', '404'],
  [304, 'BadResponseError', '304'],
  [HttpResponse.json({}), 'DecodeError', '(application/json), which is not text/event-stream'],
  [new HttpResponse(200, { body: '{}' }), 'DecodeError', 'no content type'],
  [refused('CERT_HAS_EXPIRED'), 'ConnectError', 'refused'],
  [refused('ERR_PRIVATE_NETWORK'), 'ConnectError', 'refused'],
])('throws at what will not pass, after the events before it (%#)', async (reply, name, text) => {
  const { client } = scripted(['data:a\n\n', reply], { httpErrors: false });
  expect(await run(client)).toMatchObject({ data: ['a'], error: { name, message: expect.stringContaining(text) } });
});

test('throws at a 4xx without the httpErrors middleware', async () => {
  expect((await run(new Client({ handler: async () => new HttpResponse(403) }))).error.name).toBe('ClientError');
});

test('an unknown host is an error only until it has answered', async () => {
  expect((await run(scripted([refused('ENOTFOUND')]).client)).error.code).toBe('ENOTFOUND');
  expect(await run(scripted(['', refused('ENOTFOUND'), 'data:a\n\n']).client)).toEqual({ data: ['a'] });
});

test('sends a POST once, unless told to reconnect', async () => {
  const post = (replies, reconnect) => run(scripted(replies).client, { method: 'POST', json: {}, reconnect });
  expect(await post(['data:a\n\n', 'data:b\n\n'])).toEqual({ data: ['a'] });
  expect((await post([503, 'data:b\n\n'])).error.name).toBe('ServerError');
  expect(await post(['data:a\n\n', 503, 'data:b\n\n'], true)).toEqual({ data: ['a', 'b'] });
});

test.each(['call', 'client'])("the %s's signal ends the wait", async (owner) => {
  const controller = new AbortController();
  const given = { [owner]: { signal: controller.signal } };
  const { client, requests } = scripted([`retry:${'9'.repeat(400)}\n\n`], given.client);
  setTimeout(() => controller.abort('left'), 1000);
  expect((await run(client, given.call)).error).toBe('left');
  expect([requests.length, vi.getTimerCount()]).toEqual([1, 0]);
});

test('a reconnection gets retries and a new token, and outlasts a token server that is down', async () => {
  const token = (access_token) => HttpResponse.json({ access_token, token_type: 'Bearer' });
  const { client, handler, requests } = scripted([
    token('one'),
    'id:1\ndata:a\n\n',
    401,
    503,
    503,
    token('two'),
    502,
    'data:b\n\n',
  ]);
  handler.push(oauth2({ tokenUrl: 'https://example.com/token', clientId: 'shop', clientSecret: 'only-for-tests' }));
  handler.push(retry({ maxRetries: 1 }));
  expect(await run(client)).toEqual({ data: ['a', 'b'] });
  expect(requests[7].retries).toBe(1);
  expect(requests[7].headers.fields).toMatchObject({ authorization: 'Bearer two', 'last-event-id': '1' });
});

test('outlasts an open circuit', async () => {
  const middleware = [circuitBreaker({ consecutiveFailures: 1, cooldown: '1m' })];
  const { client, waits } = scripted([503, 'data:a\n\n'], { middleware });
  expect(await run(client)).toEqual({ data: ['a'] });
  expect(waits[0]).toBeGreaterThan(30_000);
});

test.each([
  [{ reconnect: 'yes' }, 'reconnect must be true or false'],
  [{ method: 1 }, 'method must be'],
  [{ timeout: 'soon' }, 'timeout must be'],
  [new AbortController().signal, 'must be a record'],
])('refuses bad options (%#)', async (options, text) => {
  expect((await run(scripted([]).client, options)).error).toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining(text),
  });
});
