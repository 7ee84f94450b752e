import { expect, test } from 'vitest';
import { Client, HandlerStack, HttpRequest, HttpResponse } from '../index.js';

const echo = async ({ url, pathTemplate }) => HttpResponse.json([url.pathname + url.search, pathTemplate]);
const client = new Client({ prefixUrl: 'https://example.com/v1', handler: echo });

test('fills the path alone, and merges by key', async () => {
  const call = client
    .with({ pathParams: { a: 0, b: 'x' } })
    .get('/{a}/{b}.json?q={a}', { pathParams: { b: '../é?#%' } });
  expect(await call.json()).toEqual(['/v1/0/..%2F%C3%A9%3F%23%25.json?q={a}', '/{a}/{b}.json']);
});

test.each(['job1', 'http', 'https'])('%s before a colon is part of the path, and no scheme', async (name) => {
  for (const api of [client, new Client({ baseUrl: 'https://example.com/v1/', handler: echo })]) {
    const call = api.post('{name}:cancel', { pathParams: { name } });
    expect(await call.json()).toEqual([`/v1/${name}:cancel`, '{name}:cancel']);
  }
});

test('leaves braces without the option', async () => {
  expect(await client.get('/{a}').json()).toEqual(['/v1/%7Ba%7D', null]);
});

test('fills a URL object, and a built request once', async () => {
  const pathParams = { a: '{a}' };
  const request = new HttpRequest('GET', 'https://example.com/{a}', { options: { pathParams } }).with({ retries: 1 });
  for (const call of [
    client.get(new URL('https://example.com/{a}'), { pathParams }),
    client.with({ pathParams }).send(request),
  ])
    expect(await call.json()).toEqual(['/%7Ba%7D', '/{a}']);
});

test.each([
  ['/{a}', '..'],
  ['/{a}', '.'],
  ['/.{a}/b', '.'],
  ['/%2E{a}', '.'],
  ['/b/{a} ', '..'],
  ['/b/{a}\n/c', '..'],
  ['/{a}', ''],
  ['/{a}', null],
  ['/{a}', Number.NaN],
  ['/{a}', {}],
  ['/{constructor}', 'x'],
])('refuses %s with %j', async (url, a) => {
  await expect(client.get(url, { pathParams: { a } })).rejects.toThrow(/^pathParams/);
});

test('parseJson and stringifyJson read and write every JSON body', async () => {
  const api = client.with({
    handler: async ({ body }) => new HttpResponse(200, { body: body.webStream() }),
    parseJson: (text) => ({ id: BigInt(text) }),
    stringifyJson: (value) => String((value.variables ?? value).id),
  });
  const json = { id: 2n ** 63n + 1n };
  expect(await api.post('/', { json }).json()).toEqual(json);
  expect(await api.graphql('/', '{ id }', json).json()).toEqual(json);
  expect(await (await api.post('/', { json })).data('id')).toBe(json.id);
  expect((await (await api.post('/', { json })).jsonLines().next()).value).toEqual(json);
});

test.each([
  [399, false, false],
  [400, true, false],
  [499, true, false],
  [500, false, true],
])('settled() gives a %i', async (status, ...flags) => {
  const handler = HandlerStack.create(async () => new HttpResponse(status));
  const { response, error } = await client.get('/', { handler }).settled();
  expect([response.isClientError, response.isServerError]).toEqual(flags);
  expect(error !== undefined).toBe(status >= 400);
});

test('settled() gives an error that has no response', async () => {
  expect(await client.get('/', { timeout: 'soon' }).settled()).toEqual({
    response: undefined,
    error: expect.any(TypeError),
  });
});

test.each(['{id*}', '{.id}', '{+id}', '{;id}', '{id,b}', '{id:3}'])(
  '%s is named as syntax that is not filled',
  async (part) => {
    await expect(client.get(`/a/${part}`, { pathParams: { id: 1, b: 2 } })).rejects.toThrow('fills only {name}');
  },
);
