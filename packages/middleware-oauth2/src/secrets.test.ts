import { inspect } from 'node:util';
import { Client, HandlerStack, HttpResponse } from '@handlerstack/core';
import { oauth2, redisTokenStore } from '@handlerstack/middleware-oauth2';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failure } from '#test/failure';

const SECRET = 's3cr3t-value';
const required = { tokenUrl: 'https://auth.example.com/token', clientId: 'shop', clientSecret: 'hunter2' };
const print = (value) => `${inspect(value, { depth: null, showHidden: true })} ${JSON.stringify(value)}`;
const clientOf = (options, handler) =>
  new Client({ handler: HandlerStack.create(handler).push(oauth2({ ...required, ...options })) });
const call = (options, handler) => clientOf(options, handler).get('https://api.example.com');

test('no malformed option is quoted', () => {
  const names = [
    'tokenUrl',
    'clientId',
    'clientSecret',
    'scope',
    'refreshToken',
    'store',
    'clientAuth',
    'params',
    'refreshAhead',
    'requestOptions',
    'client_secret',
  ];
  const inner = ['timeout', 'proxy', 'headers', 'cert', 'sslKey', 'query', 'middleware', 'dispatcher', 'auth'];
  const text = fc
    .tuple(
      fc.constantFrom('', 'https://u:', 'redis://:', 'u:', 'ftp://h/?k=', '/t?x=', 'password='),
      fc.constantFrom('', '@h', '#@h', '/x@h:p', '\n'),
    )
    .map(([before, after]) => before + SECRET + after);
  const value = fc.oneof(
    text,
    text.map((each) => [each, 1]),
    text.map((each) => ({ password: [each] })),
  );
  const options = fc.oneof(
    value,
    fc.tuple(fc.constantFrom(...names), value).map(([name, each]) => ({ ...required, [name]: each })),
    fc
      .tuple(fc.constantFrom(...inner), value)
      .map(([name, each]) => ({ ...required, requestOptions: { [name]: each } })),
  );
  const outcome = (make) => {
    try {
      return print(make());
    } catch (error) {
      return print(error);
    }
  };
  const property = fc.property(options, (given) => {
    expect(outcome(() => oauth2(given))).not.toContain(SECRET);
    expect(outcome(() => redisTokenStore(given, { key: 'k' }))).not.toContain(SECRET);
  });
  fc.assert(property, { seed: 13, numRuns: 600 });
});

test.each(['password', 'assertion', 'client_assertion', 'code', 'device_code', 'subject_token'])(
  'the field %s is not shown where the server or a middleware echoes it',
  async (name) => {
    const params = { grant_type: 'other', [name]: SECRET };
    const echo = async () => new HttpResponse(400, { body: `{"error":"no","error_description":"Bad: ${SECRET}"}` });
    const throwing = (Kind) => async (request) => Promise.reject(new Kind(await request.body.text()));
    for (const handler of [echo, throwing(Error), throwing(TypeError)]) {
      const shown = print(await failure(call({ params }, handler)));
      expect(shown).toContain('[redacted]');
      expect(shown).not.toContain(SECRET);
    }
  },
);

test.each([
  { get: () => Promise.reject(new Error(`Cannot reach redis://app:a/${SECRET}@host`)) },
  { get: () => ({ accessToken: 'at', expiresAt: SECRET }) },
  { get: () => ({ refreshToken: SECRET }), lock: (_work) => Promise.reject(new Error(`Busy with ${SECRET}`)) },
])("a store's failure shows no secret (%#)", async (store) => {
  const error = await failure(call({ store: { set() {}, ...store } }, async () => new HttpResponse()));
  expect(error.code).toBe('ERR_TOKEN_STORE');
  expect(print(error)).not.toContain(SECRET);
});

test("a request's options do not show the token", async () => {
  const seen = [];
  await call({}, async (request) => seen.push(request) && HttpResponse.json({ access_token: SECRET }));
  expect(seen[1].headers.get('authorization')).toBe(`Bearer ${SECRET}`);
  expect(print(seen[1].options) + print(seen[1])).not.toContain(SECRET);
});

test("Redis's error loses the command's arguments, and a parser's the text", async () => {
  const refuse = (...args) => Promise.reject(Object.assign(new Error('OOM'), { command: { args } }));
  const error = await failure(
    redisTokenStore({ defineCommand() {}, eval: refuse }, { key: 'k' }).set({ accessToken: SECRET }),
  );
  const unparsed = await failure(redisTokenStore({ isOpen: true, eval: async () => SECRET }, { key: 'k' }).get());
  expect([error.message, unparsed.message]).toEqual([
    'Redis failed: Error: OOM',
    'The token in Redis is not valid JSON',
  ]);
  expect(print([error, unparsed])).not.toContain(SECRET);
});

test.each([
  [{ eval() {}, evalsha() {} }, { key: 'k' }, 'ioredis or node-redis'],
  [{ eval() {}, isOpen: true, options: { legacyMode: true } }, { key: 'k' }, 'ioredis or node-redis'],
  [undefined, { key: 'k' }, 'ioredis or node-redis'],
  [{ eval() {}, isOpen: true }, {}, 'redisTokenStore.key must be'],
  [{ eval() {}, isOpen: true }, undefined, 'redisTokenStore must be { key }'],
])('redisTokenStore refuses %o with %o at once', (redis, options, words) => {
  expect(() => redisTokenStore(redis, options)).toThrow(words);
});
