import 'reflect-metadata';
import { inspect } from 'node:util';
import { Client, HandlerStack, HttpRequest, HttpResponse } from '@handlerstack/core';
import { registerClients, registerMiddleware, validateClients } from '@handlerstack/core/di';
import { circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { failover, hedge } from '@handlerstack/middleware-failover';
import { har, log } from '@handlerstack/middleware-log';
import { oauth2, redisTokenStore } from '@handlerstack/middleware-oauth2';
import { otel } from '@handlerstack/middleware-otel';
import { rateLimit, redisStore } from '@handlerstack/middleware-rate-limit';
import { retry } from '@handlerstack/middleware-retry';
import fc from 'fast-check';
import { container } from 'tsyringe';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { ownClient } from '#test/client';
import { failure } from '#test/failure';
import { refusingUrl, serve } from '#test/server';
import { OPTION_NAMES } from '../packages/core/src/message/options/read-options.js';

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const API = 'https://api.example.com/';
const words = (text) => text.trim().split(/\s+/);

/** Two halves, each of which is looked for, around a character that a parser may split them at. */
const half = fc.stringMatching(/^[A-Z][a-z]{2}\d[A-Z]\d[a-z]{2}$/);
const secretWith = (separator) => fc.tuple(half, half).map((halves) => ({ halves, text: halves.join(separator) }));
const SEPARATORS = ['', '#', '/', '?', '@', ':', ' ', '%', '"', '=', '\\', 'é'];
const anySecret = fc.oneof(...SEPARATORS.map(secretWith));

function printed(value) {
  const shown = [inspect(value, { depth: 8, maxStringLength: null }), JSON.stringify(value)];
  return value instanceof Error ? [...shown, value.stack, printed(value.cause)].join('\n') : shown.join('\n');
}

function expectHidden({ halves }, text, where) {
  const line = text.split('\n').find((each) => halves.some((part) => each.toLowerCase().includes(part.toLowerCase())));
  expect.soft(line, where).toBeUndefined();
}

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

/** What a secret looks like when it is given to the wrong option, or to the right one in the wrong form. */
const misplaced = (secret) => [
  secret,
  `Bearer ${secret}`,
  `client_secret=${secret}`,
  `redis://ada:${secret}@cache.example:6379`,
  `http://ada:${secret}@bad host/`,
  `ada:${secret}@proxy.example`,
  `proxy.example:8080:ada:${secret}`,
  `ftp://files.example/?token=${secret}`,
  `${secret}\n`,
];
const malformed = (secret) =>
  misplaced(secret).flatMap((text) => [text, [text], [[text, text, text]], { password: text }, { use: [text] }]);

const logger = { info() {}, warn() {}, error() {} };
const redis = { eval: async () => [], defineCommand() {} };
const credentials = { tokenUrl: API, clientId: 'shop', clientSecret: 'hunter2' };
const nested = (name) => (options) => new Client({ [name]: options });

/** Every record of options. Before you add a name, see that `placed` below covers the secrets that it may rightly hold. */
const RECORDS = {
  core: [
    (options) => new Client(options) && new HttpRequest('POST', API, { options }),
    `handler baseUrl prefixUrl query headers body json form multipart middleware arrayFormat auth cookies trustedOrigins
     clientName sensitive allowRedirects httpErrors errorBodyLimit timeout totalTimeout readTimeout renewOnProgress signal delay stream sink
     decodeContent maxResponseSize connectTimeout verify cert sslKey cryptoMethod proxy http2 lenient connections
     connectionLifetime socketPath forceIpResolve denyPrivateNetwork
     pathParams parseJson stringifyJson cache dnsCache dispatcher fetchOptions onHeaders onStats openEnded progress debug
     dryRun`,
  ],
  auth: [nested('auth'), 'username password type'],
  proxy: [nested('proxy'), 'http https no'],
  allowRedirects: [nested('allowRedirects'), 'max strict referer protocols onRedirect'],
  cache: [nested('cache'), 'store methods cacheByDefault type origins'],
  dnsCache: [nested('dnsCache'), 'maxTTL maxItems dualStack affinity lookup storage'],
  retry: [retry, 'maxRetries statuses methods idempotencyKey delay maxRetryAfter shouldRetry onRetry budget'],
  budget: [(budget) => retry({ budget }), 'ratio reserve idle'],
  log: [(options) => log(logger, undefined, options), 'level warnLevel errorLevel bodyLimit'],
  failover: [(options) => failover({ endpoints: [API], ...options }), 'endpoints balance cooldown statuses'],
  hedge: [(options) => hedge({ delay: 1, ...options }), 'delay budget'],
  har: [har, 'maxEntries bodyLimit'],
  otel: [otel, 'attributes propagate knownMethods tracerProvider meterProvider'],
  oauth2: [
    (options) => oauth2({ ...credentials, ...options }),
    'tokenUrl clientId clientSecret scope refreshToken store clientAuth params refreshAhead requestOptions',
  ],
  redisTokenStore: [(options) => redisTokenStore(redis, options), 'key'],
  rateLimit: [
    (options) => rateLimit({ limit: 1, ...options }),
    'limit per burst concurrency key maxQueue maxPause store storeTimeout onStoreError onStoreRecovery',
  ],
  redisStore: [(options) => redisStore(redis, options), 'prefix'],
  circuitBreaker: [
    circuitBreaker,
    'key failureRatio window minimumCalls consecutiveFailures failingFor cooldown isFailure onStateChange',
  ],
};

/** Each wrong value is a draw of its own, so that a few runs of many options cover the forms between them. */
const wrongValue = anySecret.chain((secret) =>
  fc.constantFrom(...malformed(secret.text)).map((value) => ({ secret, value })),
);

describe.each(Object.entries(RECORDS))('the options of %s', (record, [build, names]) => {
  test('are all known here', () => {
    const refusal = record === 'core' ? undefined : thrownBy(() => build({ unheardOf: 1 }));
    const actual = refusal ? refusal.message.split(' takes ')[1].split(', ') : OPTION_NAMES;
    expect(actual.toSorted()).toEqual(words(names).toSorted());
  });

  test('are refused without being quoted', () => {
    let refused = 0;
    for (const [seed, name] of words(names).entries()) {
      for (const { secret, value } of fc.sample(wrongValue, { seed, numRuns: 25 })) {
        const error = thrownBy(() => build({ [name]: value }));
        if (error) refused++;
        expectHidden(secret, printed(error), `${name}: ${inspect(value)}`);
      }
    }
    expect(refused).toBeGreaterThan(0);
  });
});

test("the container's configuration is refused without being quoted", () => {
  const factories = { retry, oauth2, rateLimit, circuitBreaker };
  const places = [
    ...[...OPTION_NAMES, 'extends', 'retry', 'oauth2'].map((name) => (value) => ({ [name]: value })),
    ...words('use options before after').map((key) => (value) => ({ middleware: [{ use: 'retry', [key]: value }] })),
    ...Object.keys(factories).flatMap((use) =>
      words(RECORDS[use][1]).map((name) => (value) => ({ middleware: [{ use, options: { [name]: value } }] })),
    ),
  ];
  for (const [seed, place] of places.entries()) {
    for (const { secret, value } of fc.sample(wrongValue, { seed, numRuns: 10 })) {
      const error = thrownBy(() => {
        const child = container.createChildContainer();
        for (const [name, factory] of Object.entries(factories)) registerMiddleware(child, name, factory);
        registerClients(child, { clients: { shop: place(value) } });
        validateClients(child);
      });
      expectHidden(secret, printed(error), inspect(place(value), { depth: 5 }));
    }
  }
});

test.each(SEPARATORS)(
  'a password with %j in a URL, a base, a proxy or the environment is not quoted',
  async (separator) => {
    const [secret] = fc.sample(secretWith(separator), { seed: 1, numRuns: 1 });
    const target = await refusingUrl();
    const { host } = new URL(target);
    // A name could be looked up, so a URL that parses must never reach the transport with a host that is not ours.
    const handler = HandlerStack.create(async () => new HttpResponse(500));
    const call = (options, url = API) => failure((async () => new Client({ handler, ...options }).get(url))());
    for (const start of ['http://', 'socks5://', 'htp://', '']) {
      const url = `${start}ada:${secret.text}@${host}`;
      const errors = [await call({}, url), await call({ baseUrl: url }, '/'), await call({ prefixUrl: url }, 'a')];
      errors.push(await call({ proxy: url }), await call({ trustedOrigins: [url] }));
      if (separator !== '\\') {
        vi.stubEnv('http_proxy', url);
        errors.push(await failure(ownClient().get(target)));
      }
      expectHidden(secret, errors.map(printed).join('\n'), url);
    }
  },
);

test.each(['12#Zq7x', '12?Zq7x', '/Zq7x', '#Zq7x', '?Zq7x', 'p@ss#Zq7x', 'p@ss?Zq7x'])(
  'the password %s is not printed, though it leaves a valid URL',
  async (password) => {
    const url = `http://ada:${password}@api.example.com`;
    expect(thrownBy(() => new Client({ proxy: url })).message).toContain('got "http://…". Percent-encode');
    const client = new Client({ handler: HandlerStack.create(async () => new HttpResponse(500)) });
    const error = await failure(client.get(url));
    expect(error.name).toBe('ServerError');
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('Zq7x');
  },
);

test.each([
  'http://localhost:3000/@scope/name',
  'http://localhost:3000?email=a@b.example',
  'http://a:b@host:1/c@d',
  'http://a:b@host?c@d',
  'http://host:80?a@b',
  'http://host:8080#a@b',
  'http://host:/users/a@b',
])('%s is a valid URL', (url) => {
  expect(new HttpRequest('GET', url).url.href).toBe(new URL(url).href);
  expect(new HttpRequest('GET', '/a', { options: { baseUrl: url } }).url.origin).toBe(new URL(url).origin);
});

test.each(['http://localhost/a@b', 'http://registry:4873/zod@4', 'http://host/@scope/name', 'http://host/?to=a@b'])(
  '%s is printed as it is',
  (url) => expect(String(new HttpRequest('GET', url))).toBe(`GET ${url}`),
);

/** The places where a secret belongs. */
const placed = (secret) => [
  { auth: { username: 'ada', password: secret } },
  { auth: { username: 'ada', password: secret, type: 'digest' } },
  { baseUrl: `https://ada:${encodeURIComponent(secret)}@api.example.com` },
  { headers: { authorization: `Token ${secret}` } },
  { headers: { 'Fastly-Key': secret } },
  { headers: { cookie: `a=1; sid=${secret}` } },
  { headers: { 'x-shop': secret }, sensitive: ['x-shop'] },
  { query: { api_key: secret } },
  { json: { user: { password: secret } } },
  { form: { client_secret: secret } },
  { body: `token=${encodeURIComponent(secret)}` },
  { proxy: `http://ada:${encodeURIComponent(secret)}@proxy.example:3128` },
  { proxy: { https: `socks5://ada:${encodeURIComponent(secret)}@proxy.example` } },
  {
    auth: { bearer: encodeURIComponent(secret) },
    cert: ['client.p12', secret],
    sslKey: secret,
    acme: { token: secret },
  },
];

test('a secret in its place shows nowhere, though the server echoes it', async () => {
  const output = [];
  const write = (...parts) => void output.push(parts.map(printed).join('\n'));
  vi.spyOn(process, 'emitWarning').mockImplementation(write);
  for (const secret of fc.sample(anySecret, { seed: 7, numRuns: 5 })) {
    for (const options of placed(secret.text)) {
      const echo = options.auth?.bearer ?? secret.text;
      const headers = { 'x-echo': echo, location: `/?next=${encodeURIComponent(echo)}`, 'set-cookie': `a=${echo}` };
      const handler = HandlerStack.create(
        async () => new HttpResponse(500, { headers, statusText: echo, body: `bad ${echo}` }),
      );
      const recorder = har();
      const middleware = [
        log({ info: write, warn: write, error: write }, '{request} {response} {error}'),
        recorder,
        retry({ maxRetries: 1, methods: ['POST'], delay: 0, onRetry: write }),
        circuitBreaker(),
        rateLimit({ limit: 1000 }),
      ];
      const client = new Client({ handler, middleware, baseUrl: API, debug: write, ...options });
      const error = await failure(client.post('/'));
      const { request, response } = error;
      const optionParts = ['auth', 'proxy', 'cert']
        .map((name) => request.options[name])
        .filter((part) => typeof part === 'object');
      write(error, client, handler, recorder, request, request.headers, request.body, request.options, ...optionParts);
      write(response, response.headers, request.headers.merge({ a: '1' }), request.withOptions({ timeout: 1 }).options);
      expect(output.join()).toContain('bad [redacted]');
      expectHidden(secret, output.splice(0).join('\n'), inspect(options));
    }
  }
});

test('a token endpoint that echoes its form shows no secret', async () => {
  for (const secret of fc.sample(anySecret, { seed: 3, numRuns: 8 })) {
    for (const options of [
      { clientSecret: secret.text },
      { clientSecret: secret.text, clientAuth: 'body' },
      { refreshToken: secret.text },
      { params: { client_assertion: secret.text } },
      { requestOptions: { headers: { 'x-vendor-key': secret.text } } },
    ]) {
      const reply = { error: 'invalid_client', error_description: `bad ${secret.text}` };
      const handler = HandlerStack.create(async () => HttpResponse.json(reply, { status: 400 }));
      const middleware = [oauth2({ ...credentials, ...options })];
      const error = await failure(new Client({ handler, middleware }).get(API));
      expect(error.name).toBe('OAuth2Error');
      expectHidden(secret, printed(error) + printed(middleware), inspect(options));
    }
  }
});

test('what is taken for the path of a key or a certificate is not quoted', async () => {
  const target = (await refusingUrl()).replace('http', 'https');
  const [secret] = fc.sample(secretWith('/'), { seed: 1, numRuns: 1 });
  for (const name of ['verify', 'cert', 'sslKey']) {
    for (const value of misplaced(secret.text)) {
      const error = await failure(ownClient({ [name]: value }).get(target));
      expectHidden(secret, printed(error), `${name}: ${value}`);
    }
  }
});

test.each(['option', 'environment'])('a proxy that echoes the credentials from the %s shows none', async (source) => {
  const proxy = await serve((req, res) => {
    const token = req.headers['proxy-authorization'].slice('Basic '.length);
    res.writeHead(403, { 'x-seen': token }).end(`Denied ${token} (${atob(token)})`);
  });
  const url = proxy.url.replace('//', '//ada:Zq7x%23Wk9y@');
  if (source === 'environment') vi.stubEnv('http_proxy', url);
  const error = await failure(ownClient(source === 'option' ? { proxy: url } : {}).get(await refusingUrl()));
  expect(error.message).toContain('Denied [redacted] (ada:[redacted])');
  expect(error.response.headers.toJSON()['x-seen']).toBe('[redacted]');
});

test.each(['', '#', '/', '?', '@'])(
  'a warning hides a password with %j in the error that it quotes',
  async (separator) => {
    const [secret] = fc.sample(secretWith(separator), { seed: 1, numRuns: 1 });
    const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    const fail = () => Promise.reject(new Error(`cannot reach redis://ada:${secret.text}@cache.example`));
    const middleware = [rateLimit({ limit: 10, store: { reserve: fail, pause: fail } })];
    await new Client({
      handler: HandlerStack.create(async () => new HttpResponse()),
      middleware,
      onStats: fail,
      debug: fail,
    }).get(API);
    await vi.waitUntil(() => warnings.mock.calls.length >= 3);
    for (const [message] of warnings.mock.calls) expect(message).toContain('redis://[redacted]@cache.example');
  },
);

test('printed options keep what is no secret, and stay real when read or copied', () => {
  const given = { timeout: 5, auth: { bearer: 'abc' }, proxy: 'http://a:b@proxy.example/', cookies: true };
  const { options } = new HttpRequest('GET', API, { options: given });
  expect(JSON.parse(JSON.stringify(options))).toEqual({
    ...given,
    auth: '[redacted]',
    proxy: 'http://[redacted]@proxy.example/',
  });
  expect(options).toStrictEqual(given);
  expect(structuredClone(options)).toStrictEqual(given);
});

test('a header that ends in -key stays behind on a redirect to another origin, but for Idempotency-Key', async () => {
  const other = await serve(200);
  const home = await serve([307, { location: other.url }]);
  const headers = { 'Fastly-Key': 'k', 'DD-Application-Key': 'k', 'Idempotency-Key': 'k', 'X-Monkey': 'k' };
  await ownClient().get(home.url, { headers });
  expect(Object.keys(other.requests[0].headers).filter((name) => name.endsWith('key'))).toEqual([
    'idempotency-key',
    'x-monkey',
  ]);
});

test.each([
  [
    'unlabelled Latin-1',
    'text/html',
    Buffer.from('Accès refusé à Zoë', 'latin1'),
    'Acc\ufffds refus\ufffd \ufffd Zo\ufffd',
  ],
  ['windows-1252', 'text/html; charset=iso-8859-1', Buffer.from('\x93Pay \x805\x94', 'latin1'), '“Pay €5”'],
  ['an echo in Latin-1', 'text/html', Buffer.from('bad pässwört', 'latin1'), 'bad [redacted]'],
  ['binary data', 'text/html', Buffer.alloc(40, 0xe9), '(40 bytes of binary data)'],
])('an error and a log agree on %s', async (_name, type, body, shown) => {
  const lines = [];
  const handler = HandlerStack.create(async () => new HttpResponse(500, { headers: { 'content-type': type }, body }));
  handler.push(log({ ...logger, error: (line) => lines.push(line) }, '{res_body}'));
  const error = await failure(new Client({ handler, auth: { username: 'ada', password: 'pässwört' } }).get(API));
  expect([error.message.split('Error: ')[1], ...lines]).toEqual([shown, shown]);
});
