import { Client, HandlerStack, HttpResponse } from '@handlerstack/core';
import { describe, expect, test } from 'vitest';
import { paginate } from './index.js';

const HOME = 'https://api.example.com';

/** A client whose calls get these `[body, link]` pages in turn. */
function serve(pages, options = {}) {
  const sent = [];
  const handler = HandlerStack.create(async (request) => {
    const page = pages[sent.push(request) - 1];
    return page instanceof HttpResponse ? page : HttpResponse.json(page[0], { headers: { link: page[1] } });
  });
  const urls = () => sent.map(({ url }) => url.href.replace(HOME, ''));
  return { client: new Client({ baseUrl: HOME, handler, ...options }), sent, urls };
}

describe('Link headers', () => {
  test.each([
    [`<${HOME}/a?f=1,2;3>; rel="next", <z>; rel="last"`, '/a?f=1,2;3'],
    ['<z>; rel=preload; crossorigin, <b>; REL=Next', '/v1/b'],
    ['<z>; rel="prev" , <?p=2>; rel="last next"', '/v1/list?p=2'],
    ['<z>; title="a, <y>; rel=next"; rel=prev, <y>; rel=next; anchor="#x", </b>; rel=next', '/b'],
    ['</a?filter=age<9>; rel=next', '/a?filter=age%3C9'],
    ["</b>; rel='next'", '/b'],
    ['</caf\xc3\xa9>; rel=next', '/caf%C3%A9'],
  ])('follows %s', async (link, url) => {
    const { client, urls } = serve([
      [[1], link],
      [[2], '<z>; rel="next-archive"'],
    ]);
    expect(await paginate(client, '/v1/list').all()).toEqual([1, 2]);
    expect(urls()).toEqual(['/v1/list', url]);
  });

  test.each([{ page: 1, state: 'open' }, 'page=1&state=open', new URLSearchParams('page=1&state=open')])(
    "a link's query beats the client's and the call's %s",
    async (query) => {
      const { client, urls } = serve([[[1], '<?page=2&n=5>; rel=next'], [[2], '<?page_info=x&n=5>; rel=next'], [[]]], {
        query: { n: 9 },
      });
      await paginate(client, '/a', { query }).all();
      expect(urls().slice(1)).toEqual(['/a?page=2&n=5', '/a?page_info=x&n=5']);
    },
  );

  test.each([
    { auth: { bearer: 'sesame' } },
    { headers: { 'X-Api-Key': 'sesame', mine: 'sesame' }, sensitive: ['mine'] },
    { query: { api_key: 'sesame' } },
  ])('another origin gets none of %j, nor does a link back', async (secrets) => {
    for (const [own, call] of [
      [secrets, {}],
      [{}, secrets],
      [{ ...secrets, baseUrl: null }, {}],
    ]) {
      const links = ['</b>', '<https://other.example.com/c>', `<${HOME}/d>`];
      const { client, sent } = serve([...links.map((link) => [[], `${link}; rel=next`]), [[]]], own);
      await paginate(client, `${HOME}/a`, call).all();
      const wire = sent.map(({ url, headers }) => `${url} ${[...headers]}`);
      expect(wire.map((text) => text.includes('sesame'))).toEqual([true, true, false, false]);
      expect(sent.map(({ crossOrigin }) => crossOrigin)).toEqual([false, false, true, true]);
    }
  });

  test('a link after a redirect to another origin gets no credentials', async () => {
    const moved = new HttpResponse(302, { headers: { location: 'https://other.example.com/a' } });
    const { client, sent } = serve([moved, [[1], '<b>; rel=next'], [[2]]]);
    await paginate(client, '/a', { auth: { bearer: 'sesame' }, headers: { 'x-plain': '1' } }).all();
    expect(sent[2].url.href).toBe('https://other.example.com/b');
    expect([sent[2].headers.has('authorization'), sent[2].headers.has('x-plain')]).toEqual([false, true]);
  });
});

test('follows a URL under a key with a dot', async () => {
  const { client } = serve([[{ value: [1], '@odata.nextLink': `${HOME}/a?$skip=1` }], [{ value: [2] }]]);
  expect(await paginate(client, '/a', { items: 'value', next: { url: '@odata.nextLink' } }).all()).toEqual([1, 2]);
});

test('sends cursors, 0 too, until an empty one', async () => {
  const { client, urls } = serve(['a+=', 0, ''].map((next) => [{ list: [], meta: { next } }]));
  await paginate(client, '/{x}', {
    pathParams: { x: 'a' },
    query: 'q=a,b',
    items: 'list',
    next: { cursor: 'meta.next', param: 'c' },
  }).all();
  expect(urls()).toEqual(['/a?q=a,b', '/a?q=a,b&c=a%2B%3D', '/a?q=a,b&c=0']);
});

test.each([
  ['/a', undefined, 1],
  ['/a', { p: 0 }, 0],
  ['/a?p=7', undefined, 7],
])('counts pages of %s with %j', async (url, query, first) => {
  const { client, urls } = serve([[[1]], [[]]]);
  expect(await paginate(client, url, { query, next: { page: 'p' } }).all()).toEqual([1]);
  expect(urls()).toEqual([`/a?p=${first}`, `/a?p=${first + 1}`]);
});

test("lays a function's options over the call's", async () => {
  const { client, sent, urls } = serve([[{ data: ['x'], has_more: true }], [{ data: ['y'] }]]);
  const next = async (response) => (await response.data('has_more')) && { query: { after: 'x' }, headers: { b: '2' } };
  await paginate(client, '/a', { method: 'POST', query: { limit: 1 }, headers: { a: '1' }, items: 'data', next }).all();
  expect(urls()[1]).toBe('/a?limit=1&after=x');
  expect([sent[1].method, sent[1].headers.get('a'), sent[1].headers.get('b')]).toEqual(['POST', '1', '2']);
});

test('fetches a page only when the loop reaches it', async () => {
  const { client, sent } = serve([[{}, '<b>; rel=next'], [[]]]);
  for await (const page of paginate(client, '/a').pages()) if (page.ok) break;
  expect(sent).toHaveLength(1);
});

const cursor = { items: 'list', next: { cursor: 'c', param: 'c' } };
test.each([
  [/not a list: the body holds an object/, [[[1], '<b>; rel=next'], [{}]], {}],
  [/link has come before/, [[[1], '<a>; rel=next']], {}],
  [/not an http or https URL/, [[[1], '<file:///a>; rel=next']], {}],
  [/maxPages/, [[[1], '<b>; rel=next']], { maxPages: 1 }],
  [/cursor has come before/, [[{ list: [], c: 5 }], [{ list: [1], c: 5 }]], cursor],
  [/parseJson/, [[{ list: [1], c: 2 ** 60 }]], cursor],
  [/an object, not a cursor/, [[{ list: [1], c: {} }]], cursor],
])('throws %s after the items before it', async (message, pages, options) => {
  const items = [];
  const read = async () => {
    for await (const item of paginate(serve(pages).client, '/a', options)) items.push(item);
  };
  await expect(read()).rejects.toThrow(message);
  expect(items).toEqual([1]);
});

test.each([{ next: { cursor: 'c' } }, { next: 'links' }, { items: 1 }, { maxPages: 0 }, { stream: true }])(
  'refuses %j',
  async (options) => {
    await expect(paginate(serve([]).client, '/a', options).all()).rejects.toThrow(Object.keys(options)[0]);
  },
);
