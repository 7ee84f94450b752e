import {
  Client,
  ConnectError,
  HandlerStack,
  HttpResponse,
  NetworkError,
  TimeoutError,
  TransferError,
} from '@handlerstack/core';
import { constantBackoff, retry } from '@handlerstack/middleware-retry';
import { describe, expect, test, vi } from 'vitest';

const url = 'https://api.example.com/';

describe.each(['push', 'unshift'])('added with %s', (place) => {
  /** The requests that one call sends to a handler which always gives `reply`. */
  async function sent(reply, { method = 'GET', policy, ...options } = {}) {
    const requests = [];
    const handler = HandlerStack.create(async (request) => {
      requests.push(request);
      if (reply instanceof Error) throw reply;
      return typeof reply === 'number' ? new HttpResponse(reply) : reply;
    })[place](retry({ delay: 0, ...policy }));
    await Promise.allSettled([new Client({ handler }).request(method, url, options)]);
    return requests;
  }

  test('it retries the statuses that may pass, three times', async () => {
    for (const status of [408, 429, 500, 502, 503, 504]) expect(await sent(status)).toHaveLength(4);
    for (const status of [200, 400, 404, 501]) expect(await sent(status)).toHaveLength(1);
  });

  test('it retries only the network failures that may pass', async () => {
    const connect = (code) => new ConnectError('no', { code });
    const passing = [undefined, 'ECONNREFUSED', 'EAI_AGAIN', 'ERR_PROXY_503'].map(connect);
    passing.push(...['EADDRINUSE', 'EADDRNOTAVAIL', 'ECONNABORTED', 'ECONNRESET', 'EPIPE', 'ETIMEDOUT'].map(connect));
    passing.push(...['EHOSTDOWN', 'EHOSTUNREACH', 'ENETDOWN', 'ENETRESET', 'ENETUNREACH'].map(connect));
    for (const error of [...passing, new TimeoutError('slow')]) expect(await sent(error)).toHaveLength(4);
    const lasting = ['CERT_HAS_EXPIRED', 'ERR_SSL_WRONG_VERSION_NUMBER', 'ERR_PROXY_407', 'ENOTFOUND'].map(connect);
    lasting.push(...['ECONNECTOR', 'ENETWORK', 'EPIPELINE', 'EADDR'].map(connect));
    lasting.push(new TimeoutError('late', { phase: 'total' }), new TransferError('open', { code: 'ECONNRESET' }));
    for (const error of [...lasting, new TypeError('bug')]) expect(await sent(error)).toHaveLength(1);
  });

  test('a POST is retried only where that cannot do the work twice', async () => {
    const method = 'POST';
    expect(await sent(503, { method })).toHaveLength(1);
    expect(await sent(new NetworkError('reset', { code: 'ECONNRESET' }), { method })).toHaveLength(1);
    expect(await sent(new ConnectError('refused'), { method })).toHaveLength(4);
    expect(await sent(429, { method })).toHaveLength(4);
    expect(await sent(503, { method, headers: { 'Idempotency-Key': 'k' } })).toHaveLength(4);
    expect(await sent(503, { method, policy: { methods: ['post'] } })).toHaveLength(4);
  });

  test('a 403 that names a wait is retried where a 429 is', async () => {
    const forbidden = (headers) => new HttpResponse(403, { headers });
    const quota = (remaining) => forbidden({ 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': 0 });
    for (const reply of [forbidden({ 'retry-after': 0 }), quota(0)]) {
      expect(await sent(reply, { method: 'POST' })).toHaveLength(4);
      expect(await sent(reply, { policy: { statuses: [403] } })).toHaveLength(4);
      expect(await sent(reply, { policy: { statuses: [503] } })).toHaveLength(1);
    }
    for (const reply of [403, quota(1)]) expect(await sent(reply)).toHaveLength(1);
  });

  test.each([
    ['a retry with a key', true, [503, 409, 409, 201], 201],
    ['the first attempt', true, [409, 201], 409],
    ['a retry with no key', false, [429, 409, 201], 409],
  ])('a 409 is retried only where an earlier attempt may have caused it: %s', async (_name, key, statuses, last) => {
    const handler = HandlerStack.create(async ({ retries }) => new HttpResponse(statuses[retries]));
    handler[place](retry({ delay: 0, idempotencyKey: key }));
    const outcome = await new Client({ handler }).post(url).catch((error) => error.response);
    expect(outcome.status).toBe(last);
  });

  test('a POST is not retried for a failure after its redirect', async () => {
    const redirected = new HttpResponse(429).with({ redirects: [`${url}receipt`] });
    expect(await sent(redirected, { method: 'POST' })).toHaveLength(1);
  });

  test("idempotencyKey adds one key for each call, and keeps the caller's own", async () => {
    const keys = async (options) =>
      (await sent(503, { method: 'POST', policy: { idempotencyKey: true }, ...options })).map((request) =>
        request.headers.get('idempotency-key'),
      );
    const first = await keys();
    expect(first).toEqual(Array(4).fill(first[0]));
    expect(await keys()).not.toContain(first[0]);
    expect(await keys({ headers: { 'idempotency-key': 'mine' } })).toEqual(Array(4).fill('mine'));
    expect(await keys({ method: 'GET' })).toEqual(Array(4).fill(undefined));
  });

  test('the key is a version 4 UUID, also on a page without crypto.randomUUID', async () => {
    const randomUUID = vi.spyOn(crypto, 'randomUUID').mockImplementation(() => {
      throw new TypeError('crypto.randomUUID is not a function');
    });
    try {
      for (let call = 0; call < 50; call++) {
        const [request] = await sent(200, { method: 'POST', policy: { idempotencyKey: true } });
        expect(request.headers.get('idempotency-key')).toMatch(
          /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/,
        );
      }
    } finally {
      randomUUID.mockRestore();
    }
  });

  test('a fetch failure that gives no reason is retried, unless the method is unsafe', async () => {
    const failed = (cause) => new NetworkError('no response', { cause, sent: true });
    const lost = Object.assign(new Error('Network connection lost.'), { retryable: true });
    for (const cause of [new TypeError('Failed to fetch'), lost]) {
      expect(await sent(failed(cause))).toHaveLength(4);
      expect(await sent(failed(cause), { method: 'POST' })).toHaveLength(1);
    }
    expect(await sent(failed(new Error('bad port')))).toHaveLength(1);
  });

  test('the retry option overrides what it names, for one call', async () => {
    const policy = { maxRetries: 1, statuses: [418] };
    expect(await sent(418, { policy })).toHaveLength(2);
    expect(await sent(418, { policy, retry: { maxRetries: 5 } })).toHaveLength(6);
    expect(await sent(418, { policy, retry: false })).toHaveLength(1);
  });

  test('shouldRetry overrules the policy within maxRetries, or leaves it be', async () => {
    const advising = (shouldRetry) => ({ policy: { shouldRetry } });
    expect(
      await sent(
        202,
        advising(async () => true),
      ),
    ).toHaveLength(4);
    expect(
      await sent(
        404,
        advising(({ response, retries }) => response.status === 404 && retries < 1 && 0),
      ),
    ).toHaveLength(2);
    expect(
      await sent(
        503,
        advising(() => false),
      ),
    ).toHaveLength(1);
    expect(
      await sent(
        503,
        advising(() => {}),
      ),
    ).toHaveLength(4);
  });

  test('onRetry hears of each retry that will be made', async () => {
    const onRetry = vi.fn();
    await sent(503, { policy: { onRetry, maxRetries: 2, delay: (retries) => retries } });
    expect(onRetry.mock.calls.map(([each]) => [each.retries, each.delay, each.response.status])).toEqual([
      [1, 1, 503],
      [2, 2, 503],
    ]);
  });
});

test.each([
  [[3], "retry's first argument must be"],
  [[{ retries: 3 }], 'retry.retries is not known; retry takes maxRetries'],
  [[{ maxRetries: -1 }], 'retry.maxRetries must be a whole number'],
  [[{ statuses: ['503'] }], 'retry.statuses[0] must be a status'],
  [[{ methods: 'GET' }], 'retry.methods must be a list'],
  [[{ delay: 'soon' }], 'retry.delay must be milliseconds'],
  [[{ maxRetryAfter: Number.NaN }], 'retry.maxRetryAfter must be'],
  [[{ idempotencyKey: 'k' }], 'retry.idempotencyKey must be true or false'],
  [[{ onRetry: true }], 'retry.onRetry must be a function'],
  [[{ budget: 0.1 }], 'retry.budget must be true, false or'],
  [[{ budget: { ratio: 10 } }], 'retry.budget.ratio must be a fraction'],
  [[{}, () => 0], 'takes no second argument'],
  [[() => true, 100], 'delay in retry(decider, delay) must be a function'],
  [[constantBackoff(1)], 'A backoff is not a decider'],
])('retry(...%j) is refused: %s', (args, message) => {
  expect(() => retry(...args)).toThrow(TypeError);
  expect(() => retry(...args)).toThrow(message);
});

test('a wrong retry option fails the call before anything is sent', async () => {
  const transport = vi.fn();
  const client = new Client({ handler: HandlerStack.create(transport).push(retry()) });
  await expect(client.get(url, { retry: 3 })).rejects.toThrow('retry must be true, false or a record');
  await expect(client.get(url, { retry: { limit: 3 } })).rejects.toThrow('retry.limit is not known');
  expect(transport).not.toHaveBeenCalled();
});
