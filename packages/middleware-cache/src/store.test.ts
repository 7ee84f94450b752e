import { readFileSync } from 'node:fs';
import { Client } from '@handlerstack/core';
import { httpCache } from '@handlerstack/middleware-cache';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cachedClient, FRESH, pass } from '#test/cache';
import { serve } from '#test/server';

const fail = () => {
  throw new Error('down');
};
const storeThat = (method) => ({ get: method, set: method, delete: method });

test('format 1 opens', async () => {
  const path = new URL('../../../test/fixtures/http-cache-v1.json', import.meta.url);
  const store = new Map(Object.entries(JSON.parse(readFileSync(path, 'utf8'))));
  const { client, requests } = cachedClient([{}], { store });
  pass(10);
  const response = await client.get('/items?page=2', { auth: { bearer: 'ada' }, headers: { 'accept-language': 'de' } });
  expect(requests).toEqual([]);
  expect([await response.text(), response.headers.getAll('link')]).toEqual(['Grüße', ['<a>', '<b>']]);
  expect(response.headers.get('age')).toBe('15');
});

test('format 1 opens with the mark of a write, and keeps the mark', async () => {
  const path = new URL('../../../test/fixtures/http-cache-v1-written.json', import.meta.url);
  const store = new Map(Object.entries(JSON.parse(readFileSync(path, 'utf8'))));
  const { text, requests } = cachedClient([FRESH], { store });
  expect(await text({}, '/items')).toBe('after the write');
  expect(requests).toEqual([]);
  await text({ cookie: 'another=caller' }, '/items');
  expect([...store.values()].filter((value) => JSON.parse(value).written)).toHaveLength(1);
});

test('neither keys nor values hold a credential, and a ttl is a whole number that a timer can take', async () => {
  const written = [];
  const store = { ...storeThat(() => {}), set: (...args) => written.push(args) };
  const headers = { 'cache-control': 'max-age=99999999', vary: 'authorization, cookie', 'x-auth-token': 'hunter2-new' };
  const replies = [
    { ...headers, 'set-cookie': 'a=hunter2' },
    { ...FRESH, link: '</?api_key=hunter2-long>' },
  ];
  const { text } = cachedClient(replies, { store });
  await text({ authorization: 'Bearer hunter2', cookie: 'a=hunter2' }, '/hunter2?api_key=hunter2');
  await text({}, '/?api_key=hunter2-long');
  expect(written).toHaveLength(2);
  expect(JSON.stringify(written)).not.toContain('hunter2');
  for (const [, , ttl] of written) expect(ttl).toBe(24 * 86_400_000);
});

test.each([
  ['truncated', (value) => value.slice(0, -9)],
  ['of another version', (value) => value.replace('"version":1', '"version":2')],
  ['no string', () => ({})],
  ['null', () => 'null'],
  ['short of its body', (value) => value.replace(/"body":".*"/, '"body":""')],
  ['a wrong header', (value) => value.replace('"cache-control"', '"a b"')],
  ['a wrong status', (value) => value.replace('"status":200', '"status":20')],
  ['a wrong index', (value) => value.replace('"varies":[[]]', '"varies":[1]')],
])('a value that is %s is a miss, and is replaced', async (_what, spoil) => {
  const store = new Map();
  const { text } = cachedClient([FRESH], { store });
  await text();
  for (const [key, value] of store) store.set(key, spoil(value));
  expect([await text(), await text()]).toEqual(['2', '2']);
});

test.each([
  ['a store that throws', { store: storeThat(fail) }],
  ['a store that rejects', { store: storeThat(async () => fail()) }],
  ['a store that hangs', { store: storeThat(() => new Promise(() => {})), storeTimeout: 5 }],
  ['a key that throws', { key: fail }],
  ['a key that rejects', { key: async () => fail() }],
])('%s fails no call, and is reported', async (_what, options) => {
  const onError = vi.fn();
  const { client, text } = cachedClient([FRESH], { ...options, onError });
  expect([await text(), await client.post('/').text(), await text()]).toEqual(['1', '2', '3']);
  expect(onError).toHaveBeenCalledWith(expect.any(Error));
});

test('a store that hung is left alone for a while', async () => {
  const get = vi.fn(() => new Promise(() => {}));
  const { text } = cachedClient([FRESH], { store: storeThat(get), storeTimeout: 5, onError() {} });
  await text();
  await text();
  expect(get).toHaveBeenCalledTimes(1);
  pass(5);
  await text();
  expect(get).toHaveBeenCalledTimes(2);
});

test.each([undefined, fail])('warns once of many failures when onError is %o', async (onError) => {
  const emitWarning = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => emitWarning.mockRestore());
  const { text } = cachedClient([FRESH], { store: storeThat(fail), onError });
  expect([await text(), await text()]).toEqual(['1', '2']);
  expect(emitWarning.mock.calls.map(([message]) => message)).toEqual([expect.stringMatching(/^httpCache's .*: down/)]);
});

test('an entry that the store failed to delete is not served', async () => {
  const store = Object.assign(new Map(), { delete: fail });
  const { client, text } = cachedClient([FRESH], { store, onError() {} });
  await text();
  await client.post('/');
  expect([await text(), await text()]).toEqual(['3', '3']);
});

test('two caches on one store share entries and invalidations', async () => {
  const store = new Map();
  const [one, other] = [cachedClient([FRESH], { store }), cachedClient([[200, FRESH, 'other']], { store })];
  expect([await one.text({ cookie: 'a' }), await other.text({ cookie: 'a' })]).toEqual(['1', '1']);
  await other.client.delete('/');
  expect([await one.text(), await one.text({ cookie: 'a' })]).toEqual(['2', '3']);
});

test('the default store drops what was least recently used', async () => {
  const { text, requests } = cachedClient([[200, FRESH, 'x'.repeat(30_000)]], { maxSize: 100_000 });
  for (const path of ['/a', '/b', '/a', '/c', '/a', '/b']) await text({}, path);
  expect(requests.map(({ url }) => url.pathname)).toEqual(['/a', '/b', '/c', '/b']);
});

test('a header that only a lenient client can read fails no call', async () => {
  const answer = 'HTTP/1.1 200 OK\r\ncache-control: max-age=60\r\nx-file: a\x01b\r\ncontent-length: 2\r\n\r\nok';
  const server = await serve((request) => request.socket.end(answer));
  await using client = new Client({ lenient: true, middleware: [httpCache()] });
  expect([await client.get(server.url).text(), await client.get(server.url).text()]).toEqual(['ok', 'ok']);
});
