import 'reflect-metadata';
import {
  Client,
  checkOrder,
  downstream,
  HandlerStack,
  HttpRequest,
  HttpResponse,
  innerMiddleware,
  named,
  stateOf,
  traitsOf,
} from '@handlerstack/core';
import { clientToken, registerClients, registerMiddleware, validateClients } from '@handlerstack/core/di';
import { verifyMiddleware } from '@handlerstack/core/testing';
import { httpCache } from '@handlerstack/middleware-cache';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { fallback, hedge } from '@handlerstack/middleware-failover';
import { rateLimit } from '@handlerstack/middleware-rate-limit';
import { retry } from '@handlerstack/middleware-retry';
import { container } from 'tsyringe';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';

const url = 'https://api.example.com/';
const ok = async () => new HttpResponse(200);
const pass = (next) => (request) => next(request);
const stackOf = (...all) => all.reduce((stack, each) => stack.push(each), new HandlerStack(ok));

let emitWarning = vi.fn();
beforeEach(() => {
  emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
});
afterEach(() => emitWarning.mockRestore());
const warnings = () => emitWarning.mock.calls.map(([message, { code }]) => `${code} ${message}`);

describe('traits', () => {
  test('survive a rename, and new ones replace old ones by name', () => {
    const first = named('a', pass, { kind: 'signer', reads: ['sign'], inside: { retry: 'why' } });
    expect(traitsOf(named('b', first, { inside: {} }))).toEqual({ kind: 'signer', reads: ['sign'], inside: {} });
    expect([traitsOf(first).inside, traitsOf(pass), traitsOf(named('retry', pass))]).toEqual([
      { retry: 'why' },
      {},
      {},
    ]);
  });

  test.each([
    [{ kinds: 'a' }, /"mine".*kinds is not known.*kind, credentials, reads, inside, outside, state/],
    [{ credentials: 'some' }, /credentials must be one of "none", "fixed", "from-options"/],
    [{ reads: 'sign' }, /reads must be a list/],
    [{ inside: ['retry'] }, /inside must be a record of kinds and reasons/],
    [{ outside: { retry: true } }, /outside.retry must be a string/],
    [{ state: {} }, /state must be a function/],
    ['none', /traits must be \{ kind/],
  ])('%j are refused', (traits, message) => {
    expect(() => named('mine', pass, traits)).toThrow(message);
  });

  test('survive a container, where the options that they read need no declaration', async () => {
    const seen = [];
    const self = named(
      'sign',
      (next) => (request) => {
        seen.push(request.options.sign, innerMiddleware(self, request));
        return next(request);
      },
      { reads: ['sign'], inside: { retry: 'a timestamp expires' } },
    );
    const child = container.createChildContainer();
    registerMiddleware(child, 'signer', () => self);
    registerMiddleware(child, 'again', () => retry());
    registerClients(child, { clients: { shop: { handler: ok, sign: 'key', middleware: ['signer', 'again'] } } });
    validateClients(child);
    await child.resolve(clientToken('shop')).get(url);
    expect(seen).toMatchObject(['key', [{ name: 'again' }]]);
    expect(warnings()).toEqual([
      'HANDLERSTACK_ORDER "signer" is outside "again", and must be inside it: a timestamp expires. Push "signer" after "again"',
    ]);
  });

  test('`reads` keeps an option from being reported as ignored', async () => {
    await new Client({ handler: stackOf(named('mine', pass, { reads: ['retry'] })), retry: true }).get(url);
    expect(warnings()).toEqual([]);
    await new Client({ handler: stackOf(named('mine', pass)), retry: true }).get(url);
    expect(warnings()).toEqual([expect.stringMatching(/^HANDLERSTACK_OPTION_IGNORED The retry option/)]);
  });
});

describe('downstream', () => {
  const looking = (seen) => (next) => (request) => {
    seen.push(downstream(next, request)?.map(({ name, nested }) => (nested ? `${name} (nested)` : name)));
    return next(request);
  };

  test('lists the stack, the option and a nested stack, also for a wrapper and a rebuilt request', async () => {
    const seen = [];
    const rebuild =
      (next) =>
      ({ method, url, options }) =>
        next(new HttpRequest(method, url, { options }));
    const handler = new HandlerStack(stackOf(named('c', pass)))
      .push(rebuild)
      .push((next) => looking(seen)(next))
      .push(pass, 'a');
    await new Client({ handler }).get(url, { middleware: [named('listed', looking(seen)), named('b', pass)] });
    expect(seen).toEqual([
      ['a', 'listed', 'b', 'c (nested)'],
      ['b', 'c (nested)'],
    ]);
  });

  test('is undefined for a next that no stack made', async () => {
    const seen = [];
    await stackOf((next) => looking(seen)(pass(next))).handle(new HttpRequest('GET', url));
    expect(seen).toEqual([undefined]);
  });
});

describe('the order', () => {
  const limit = () => rateLimit({ limit: 1000 });
  const substitute = () => fallback(() => undefined);

  test.each([
    [() => [limit(), retry()], '"rateLimit" is outside "retry", and must be inside it'],
    [() => [limit(), retry(() => false)], '"rateLimit" is outside "retry", and must be inside it'],
    [() => [limit(), hedge({ delay: 100 })], '"rateLimit" is outside "hedge", and must be inside it'],
    [() => [retry(), substitute()], '"fallback" is inside "retry", and must be outside it'],
    [() => [httpCache(), substitute()], '"fallback" is inside "httpCache", and must be outside it'],
    [() => [limit(), httpCache()], '"httpCache" is inside "rateLimit", and must be outside it'],
    [() => [circuitBreaker(), httpCache()], '"httpCache" is inside "circuitBreaker", and must be outside it'],
    [() => [retry(), named('again', retry())], '"retry" is outside "again", which is of the same kind'],
  ])('%# warns once wherever the two stand, and the call goes', async (make, sentence) => {
    const clients = [
      ([a, b]) => new Client({ handler: stackOf(a, b) }),
      ([a, b]) => new Client({ handler: stackOf(a), middleware: [b] }),
      ([a, b]) => new Client({ handler: ok }).withMiddleware(a).withMiddleware(b),
      ([a, b]) => new Client({ handler: new HandlerStack(stackOf(b)).push(a) }),
      ([a, b]) => new Client({ handler: new HandlerStack(stackOf(a, b)) }),
    ].map((build) => build(make()));
    for (const client of clients) {
      emitWarning.mockClear();
      expect(checkOrder(client)).toEqual([expect.stringContaining(sentence)]);
      for (let twice = 0; twice < 2; twice++) expect((await client.get(url)).status).toBe(200);
      expect(warnings()).toEqual([`HANDLERSTACK_ORDER ${checkOrder(client)[0]}`]);
    }
  });

  test.each([
    () => [substitute(), httpCache(), retry(), hedge({ delay: 100 }), circuitBreaker(), limit()],
    () => [rateLimit({ limit: Infinity, concurrency: 2 }), retry()],
    () => [retry(() => false), retry(), retry(() => false)],
    () => [named('quota', limit(), { inside: {} }), retry()],
    () => [limit(), named('retry', pass)],
  ])('%# breaks no rule', (make) => {
    expect(checkOrder(stackOf(...make()))).toEqual([]);
  });
});

test("handle() leaves the caller's request as it was", async () => {
  const request = new HttpRequest('POST', url);
  await HandlerStack.create(ok).handle(request);
  expect(request.withOptions({ totalTimeout: '5s' }).options.totalTimeout).toBe(5000);
});

describe('verifyMiddleware', () => {
  const adding = (credentials, header, valueFor) => () =>
    named(
      'mine',
      (next) => (request) => next(request.crossOrigin ? request : request.withHeader(header, valueFor(request))),
      { credentials },
    );

  test.each([
    ['none', () => 'Bearer one', /declares credentials: 'none', and added the header authorization/],
    [
      'fixed',
      ({ options }) => `Bearer ${options.actAs}`,
      /declares credentials: 'fixed', and the header authorization changed/,
    ],
  ])('catches a false %j', async (credentials, valueFor, message) => {
    const verified = verifyMiddleware(adding(credentials, 'authorization', valueFor), { options: { actAs: 'ada' } });
    await expect(verified).rejects.toThrow(message);
  });

  test.each([
    ['authorization', () => 'Bearer one'],
    ['authorization', ({ url }) => `HMAC-SHA256 ${url.search}`],
    ['x-signature', ({ url }) => url.search],
  ])("accepts 'fixed' for a token or a signature in %s", async (header, valueFor) => {
    await expect(verifyMiddleware(adding('fixed', header, valueFor))).resolves.toBeUndefined();
  });

  test.each(['x-acme-mac', 'ok-access-sign', 'x-sig'])(
    "accepts 'fixed' for a secret signature in %s",
    async (header) => {
      const sign = (request) => request.withOptions({ sensitive: [header] }).withHeader(header, request.url.search);
      const middleware = (next) => (request) => next(request.crossOrigin ? request : sign(request));
      await expect(
        verifyMiddleware(() => named('sign', middleware, { credentials: 'fixed' })),
      ).resolves.toBeUndefined();
    },
  );
});

test('a state that is a promise reads as an error, and its rejection goes nowhere', () => {
  const late = named('late', (next) => next, { state: () => Promise.reject(new Error('down')) });
  expect(stateOf(new Client({ middleware: [late] })).middleware.at(-1)).toEqual({
    name: 'late',
    state: { error: 'traits.state must return plain data, not a promise' },
  });
});
