import { Client, HandlerStack, HttpResponse, NetworkError, toFetch } from '@handlerstack/core';
import { CookieJar } from '@handlerstack/core/cookies';
import { assert, assertRefused, failureOf, only } from '../harness/case.js';

export const cases = {
  "follows a test double's redirect": only(['chromium'], async ({ url }) => {
    const handler = HandlerStack.create(async () => new HttpResponse(302, { headers: { location: '/next' } }));
    const api = new Client({ handler });
    assert.equal((await failureOf(api.get(url))).name, 'TooManyRedirectsError');
    for (const allowRedirects of [false, { max: 0 }])
      assert.equal((await api.get(url, { allowRedirects })).status, 302);
  }),

  "refuses fetch's and axios's options for cookies in a page": only(['chromium'], async ({ url, seen }) => {
    for (const options of [
      ...['include', 'omit', 'same-origin'].map((credentials) => ({ credentials })),
      { withCredentials: true },
    ])
      await assertRefused(new Client().get(`${url}hello`, options), /redentials is not an option; use fetchOptions/);
    assert.isEmpty(await seen());
    // A middleware may have an option of that name.
    assert.equal((await new Client().get(`${url}hello`, { credentials: { keyId: 'a' } })).status, 200);
  }),

  'refuses Digest in a browser': only(['chromium'], async ({ url }) => {
    const api = new Client({ baseUrl: url, auth: { username: 'ann', password: 'pw', type: 'digest' } });
    await assertRefused(api.get('ft-digest?algorithm=MD5'), /digest' .* a browser/);
  }),

  'refuses any other sink or cookies in a page': only(['chromium'], async ({ url, seen }) => {
    const client = new Client({ baseUrl: url });
    await assertRefused(client.get('hello', { sink: new URL('file:///a') }), /browser; pass a WritableStream/);
    for (const sink of [5, false, 0, '']) await assertRefused(client.get('hello', { sink }), /^sink must be/);
    for (const cookies of [0, '', {}, 'a=1']) await assertRefused(client.get('hello', { cookies }), /^cookies must be/);
    for (const cookies of [true, new CookieJar()])
      await assertRefused(client.get('hello', { cookies }), /^cookies is not available in a browser/);
    assert.isEmpty(await seen());
  }),

  'resolves relative URLs against the page': only(['chromium'], async () => {
    assert.equal((await new Client().get('/a')).url, `${location.origin}/a`);
    assert.equal((await new Client({ baseUrl: '/api/' }).get('b')).url, `${location.origin}/api/b`);
    assert.equal((await new Client({ prefixUrl: '/api' }).get('/c')).url, `${location.origin}/api/c`);
  }),

  'does not follow a redirect that is turned off': only(['chromium'], async ({ url, seen }) => {
    const api = new Client({ baseUrl: url });
    const error = await failureOf(api.get('redirect?to=hello', { allowRedirects: false }));
    assert.equal(error.code, 'ERR_OPAQUE_RESPONSE');
    assert.lengthOf(await seen(), 1);
    await assertRefused(api.get('hello', { allowRedirects: { max: 2 } }), /allowRedirects.max .* a browser/);
  }),

  'loses authorization on a redirect to another origin, but no other header': only(['chromium'], async (context) => {
    const options = { query: { to: `${context.otherUrl}hello` }, auth: { bearer: 't' }, headers: { 'x-api-key': 'k' } };
    await new Client().get(`${context.url}redirect`, options);
    const { headers } = (await context.seen()).at(-1);
    assert.deepEqual([headers.authorization, headers['x-api-key']], [undefined, 'k']);
  }),

  'refuses a header that the browser would drop': only(['chromium'], async ({ url, seen }) => {
    for (const name of ['cookie', 'origin', 'sec-x', 'user-agent', 'accept-encoding'])
      await assertRefused(new Client().get(url, { headers: { [name]: 'x' } }), new RegExp(`"${name}" .* a browser`));
    assert.isEmpty(await seen());
  }),

  'sends credentials when fetchOptions says so': only(['chromium'], async ({ url }) => {
    const api = new Client({ baseUrl: url, fetchOptions: { credentials: 'include' } });
    await api.get('ft-cookie');
    assert.equal(await api.get('ft-cookie', { fetchOptions: { cache: 'no-store' } }).text(), 'id=7');
    assert.equal(await api.get('ft-cookie', { fetchOptions: { credentials: null } }).text(), 'none');
    const through = toFetch(new Client());
    assert.equal(await (await through(new Request(`${url}ft-cookie`, { credentials: 'include' }))).text(), 'id=7');
    assert.equal(await (await toFetch(api)(new Request(`${url}ft-cookie`))).text(), 'id=7');
  }),

  'passes mode and keepalive to the browser': only(['chromium'], async ({ url, seen }) => {
    const api = new Client({ baseUrl: url });
    assert.instanceOf(await failureOf(api.get('hello', { fetchOptions: { mode: 'same-origin' } })), NetworkError);
    // A browser keeps at most 64 KiB alive.
    const fetchOptions = { keepalive: true };
    assert.instanceOf(await failureOf(api.post('echo', { body: 'a'.repeat(70_000), fetchOptions })), NetworkError);
    assert.isEmpty(await seen());
    assert.equal(await api.post('echo', { body: 'a', fetchOptions }).text(), 'a');
  }),

  'names CORS as a possible cause': only(['chromium'], async ({ url }) => {
    assert.match((await failureOf(new Client().get(`${url}ft-no-cors`))).message, /CORS/);
  }),
};
