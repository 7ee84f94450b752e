import { Client, ConnectError, HandlerStack, HttpResponse } from '@handlerstack/core';
import { fallback } from '@handlerstack/middleware-failover';
import { afterEach, expect, test, vi } from 'vitest';
import { failure } from '#test/failure';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const refused = new ConnectError('refused');
const never = () => new Promise(() => {});
const spare = () => HttpResponse.json('spare');

function call(reply, handler, { place = 'push', ...options } = {}) {
  const server = async () => (reply instanceof Error ? Promise.reject(reply) : reply);
  const stack = HandlerStack.create(server)[place](fallback(handler));
  return new Client({ handler: stack }).get('https://a.example/', options);
}

test.each([
  ['push', refused, ['ConnectError', undefined]],
  ['push', new HttpResponse(500), [undefined, 500]],
  ['unshift', new HttpResponse(500), ['ServerError', 500]],
  ['unshift', new HttpResponse(404), ['ClientError', 404]],
])('added with %s, it answers in place of failure %#', async (place, reply, expected) => {
  const handler = async (_request, error, response) => HttpResponse.json(`${[error?.name, response?.status]}`);
  expect(await (await call(reply, handler, { place })).json()).toBe(`${expected}`);
});

test('it leaves a 404 alone, and any failure for which it has no answer', async () => {
  expect((await failure(call(new HttpResponse(404), spare))).response.status).toBe(404);
  expect(await failure(call(refused, () => undefined))).toBe(refused);
});

test('it is not asked about an abort, and an abort ends the wait for it', async () => {
  const handler = vi.fn(spare);
  const early = new AbortController();
  const hanging = call(never(), handler, { signal: early.signal });
  early.abort('stop');
  expect(await failure(hanging)).toBe('stop');
  expect(handler).not.toHaveBeenCalled();

  const late = new AbortController();
  expect(await failure(call(refused, () => late.abort('stop') ?? never(), { signal: late.signal }))).toBe('stop');
});

test.each([{ stream: true }, { fallback: false }])('it stands in for no call with %j', async (options) => {
  expect(await failure(call(refused, spare, options))).toBe(refused);
});

test.each([
  [() => JSON.parse('{'), 'SyntaxError'],
  [() => ({}), 'must be an HttpResponse or undefined'],
  [never, 'no answer within 10000 ms'],
])('a function that fails is a warning, and the call keeps its own error: %#', async (handler, message) => {
  vi.useFakeTimers();
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const [error] = await Promise.all([failure(call(refused, handler)), vi.runAllTimersAsync()]);
  expect(error).toBe(refused);
  expect(warn.mock.calls[0][0]).toContain(message);
});

test('it takes a function', () => expect(() => fallback(spare())).toThrow("fallback's argument must be a function"));
