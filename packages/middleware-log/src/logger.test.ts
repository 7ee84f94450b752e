import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { Client, HandlerStack, Middleware } from '@handlerstack/core';
import { har, log, MessageFormatter } from '@handlerstack/middleware-log';
import pino from 'pino';
import { describe, expect, test, vi } from 'vitest';
import winston from 'winston';
import { failure } from '#test/failure';
import { refusingUrl, serve } from '#test/server';

function output() {
  const lines = [];
  const stream = new Writable({ write: (chunk, _, done) => done(null, lines.push(String(chunk))) });
  const winstonWith = (options) =>
    winston.createLogger({ transports: [new winston.transports.Stream({ stream })], ...options });
  return { lines, stream, winstonWith, records: () => lines.map((line) => JSON.parse(line)) };
}

const through = (...args) => new Client({ handler: HandlerStack.create().push(log(...args)), httpErrors: false });
const PATH = '/a%s/%d0%b0/%%/%o%j%c';
const fieldsFor = (url) => ({ method: 'GET', url: url + PATH, status: 200, duration: expect.any(Number), retries: 0 });

test('console prints the message as it is, then the fields', async () => {
  const { url } = await serve(200);
  const { lines, stream } = output();
  await through(new Console(stream), '{target}').get(url + PATH);
  expect(lines[0].split(' {')[0]).toBe(PATH);
  expect(lines[0]).toContain('status: 200');
});

test('a pino child gets the fields and the message as it is', async () => {
  const { url } = await serve(200);
  const { records, stream } = output();
  await through(pino(stream).child({ api: 'shop' }), '{target}').get(url + PATH);
  expect(records()).toMatchObject([{ level: 30, api: 'shop', msg: PATH, ...fieldsFor(url) }]);
});

test.each([
  ['without', winston.format.json()],
  ['with', winston.format.combine(winston.format.splat(), winston.format.json())],
])('a winston child gets the fields and the message as it is, %s splat()', async (_, format) => {
  const { url } = await serve(200);
  const { records, winstonWith } = output();
  await through(winstonWith({ format, defaultMeta: { app: 'a' } }).child({ api: 'shop' }), '{target}').get(url + PATH);
  const callId = expect.any(String);
  expect(records()).toEqual([{ level: 'info', app: 'a', api: 'shop', message: PATH, callId, ...fieldsFor(url) }]);
});

test("winston's syslog levels and pino's custom ones work", async () => {
  const { url } = await serve(404, 500, 200);
  const { records, stream, winstonWith } = output();
  const client = through(winstonWith({ levels: winston.config.syslog.levels }));
  await client.get(url);
  await client.get(url);
  await through(pino({ customLevels: { http: 35 } }, stream), undefined, { level: 'http' }).get(url);
  expect(records().map(({ level }) => level)).toEqual(['warning', 'error', 35]);
});

test('nothing is formatted while the level is off', async () => {
  const { url } = await serve(200);
  const { lines, stream, winstonWith } = output();
  const format = vi.fn(() => 'line');
  await through(winstonWith({ silent: true }), format).get(url);
  for (const [written, logger] of [pino({ level: 'warn' }, stream), winstonWith({ level: 'warn' })].entries()) {
    const client = through(logger, format);
    await client.get(url);
    expect(format).toHaveBeenCalledTimes(written);
    logger.level = 'info';
    await client.get(url);
    expect(lines).toHaveLength(written + 1);
  }
});

const SECRET = 'sesame-0123456789';
const echo = (_req, res, { url, headers, body }) => {
  res.writeHead(401, `Bad ${SECRET}`, {
    'set-cookie': 'sid=sesame-new',
    'x-seen': SECRET,
    location: `/in?was=${SECRET}`,
  });
  res.end(JSON.stringify({ url, headers, body: String(body), message: `${SECRET} is wrong`, token: 'sesame-new' }));
};

describe.each([
  ['an authorization header', { headers: { authorization: `Bearer ${SECRET}` } }],
  ['a cookie', { headers: { cookie: `a=1; sid=${SECRET}` } }],
  ['a header named in sensitive', { headers: { 'x-shop': SECRET }, sensitive: ['x-shop'] }],
  ['the URL', {}, `ada:${SECRET}@`],
  ['the query', { query: { api_key: SECRET } }],
  ['auth.bearer', { auth: { bearer: SECRET } }],
  ['auth.password', { auth: { username: 'ada', password: SECRET } }],
  ['a JSON body', { json: { user: { password: SECRET } } }],
  ['a form', { form: { client_secret: SECRET } }],
  ['a multipart body', { multipart: [{ name: 'password', contents: SECRET }] }],
  [
    'a header from inner middleware',
    { middleware: [Middleware.mapRequest((sent) => sent.withHeader('x-api-key', SECRET))] },
  ],
])('a secret in %s', (_, options, user = '') => {
  test.each([
    ['the server echoes it', async () => (await serve(echo)).url, 'ClientError'],
    ['the connection is refused', refusingUrl, 'ConnectError'],
  ])('is printed nowhere when %s', async (_, start, name) => {
    const { lines, stream, winstonWith } = output();
    const loggers = [new Console(stream), pino(stream), winstonWith()];
    const recorder = har();
    const handler = HandlerStack.create().unshift(recorder).push(recorder);
    for (const logger of loggers)
      handler.unshift(log(logger, MessageFormatter.DEBUG)).push(log(logger, MessageFormatter.DEBUG));
    const error = await failure(new Client({ handler }).post((await start()).replace('//', `//${user}`), options));
    expect(error.name).toBe(name);
    expect(lines).toHaveLength(6);
    for (const logger of loggers) {
      logger.error(error);
      logger.error({ err: error, message: 'failed' });
      logger.error('failed', error);
    }
    const shown = [
      inspect(error, { depth: null, showHidden: true }),
      JSON.stringify(error),
      error.stack,
      JSON.stringify(recorder),
    ];
    for (const text of [...lines, ...shown]) {
      expect(text).not.toContain('sesame');
      expect(text).not.toContain(btoa(`ada:${SECRET}`));
    }
  });
});
