import {
  Client,
  ConnectError,
  DecodeError,
  fetchHandler,
  HandlerStack,
  HttpResponse,
  NetworkError,
  ResponseTooLargeError,
  toFetch,
} from '@handlerstack/core';
import { CookieJar } from '@handlerstack/core/cookies';
import { FakeHandler, intercept, MockHandler, verifyMiddleware } from '@handlerstack/core/testing';
import { retry } from '@handlerstack/middleware-retry';
import { assert, failureOf, NODE_LIKE, only, until, WEB } from '../harness/case.js';

const FILE = '0123456789'.repeat(1000);
const overFetch = (baseUrl, options = {}) =>
  new Client({ handler: HandlerStack.create(fetchHandler()), baseUrl, ...options });
const lastOf = async (seen) => (await seen()).at(-1);

async function* inPieces() {
  yield 'one ';
  yield new TextEncoder().encode('two');
}

async function assertRefused(work, pattern) {
  const error = await failureOf(work);
  assert.instanceOf(error, TypeError);
  assert.match(error.message, pattern);
}

function collector() {
  const state = { text: '', end: 'open' };
  const stream = new WritableStream({
    write(chunk) {
      state.text += new TextDecoder().decode(chunk);
    },
    close: () => void Object.assign(state, { end: 'closed' }),
    abort: () => void Object.assign(state, { end: 'aborted' }),
  });
  return { state, stream };
}

export const cases = {
  async 'uploads bytes, a Blob, a form and streams'({ url, seen, runtime }) {
    const api = overFetch(url);
    assert.equal(await api.post('echo', { body: new Blob(['blob'], { type: 'text/x' }) }).text(), 'blob');
    const { headers } = await lastOf(seen);
    assert.equal(headers['content-type'], 'text/x');
    if (runtime !== 'deno') assert.equal(headers['content-length'], '4');
    assert.equal(await api.put('echo', { body: new Uint8Array([104, 105]) }).text(), 'hi');
    assert.equal(await api.post('echo', { body: inPieces }).text(), 'one two');
    assert.equal(await api.post('echo', { body: new Blob(['web']).stream() }).text(), 'web');
    await api.post('echo', { body: inPieces(), headers: { 'content-length': 7 } });
    if (runtime !== 'deno') assert.equal((await lastOf(seen)).headers['content-length'], '7');

    const form = new FormData();
    form.append('file', new Blob(['contents']), 'a.txt');
    assert.match(await api.post('echo', { body: form }).text(), /filename="a.txt"[\s\S]+contents/);
    assert.include(await api.post('echo', { multipart: [{ name: 'a', contents: inPieces() }] }).text(), 'one two');
  },

  async 'refuses a stream that is not as long as its content-length, and does not retry'({ url }) {
    const api = overFetch(url, { middleware: [retry({ delay: 0 })] });
    for (const length of [0, 3, 9]) {
      let opened = 0;
      const body = () => {
        opened++;
        return inPieces();
      };
      await assertRefused(api.put('echo', { body, headers: { 'content-length': length } }), /content-length/);
      assert.equal(opened, 1);
    }
  },

  'names a cache mode that Workers lack': only(['workerd'], async ({ url }) => {
    const call = new Client().get(`${url}hello`, { fetchOptions: { cache: 'reload' } });
    await assertRefused(call, /^fetchOptions.cache 'reload' is not available in Cloudflare Workers/);
  }),

  async 'reports a source that fails'({ url }) {
    async function* broken() {
      yield 'one';
      throw new Error('disk gone');
    }
    const error = await failureOf(overFetch(url).post('echo', { body: broken() }));
    assert.equal(error.code, 'ERR_BODY_SOURCE');
  },

  async 'times out while a source stalls'({ url }) {
    const body = new ReadableStream({ pull: () => new Promise(() => {}) });
    assert.equal((await failureOf(overFetch(url).post('echo', { body, timeout: 50 }))).phase, 'attempt');
  },

  async 'says that nothing was sent only where the runtime shows it'({ refusingUrl, tlsUrl, runtime }) {
    for (const url of [refusingUrl, tlsUrl]) {
      const error = await failureOf(overFetch(url).get('hello?token=hunter2'));
      assert.instanceOf(error, WEB.includes(runtime) ? NetworkError : ConnectError);
      assert.equal(error.sent, WEB.includes(runtime));
      assert.notInclude(`${error.message} ${error.cause.message} ${error.cause.path}`, 'hunter2');
    }
  },

  async 'gives a NetworkError for a dropped, garbled or truncated response'({ url }) {
    for (const route of ['ft-drop', 'ft-garbage', 'ft-truncated']) {
      const error = await failureOf(overFetch(url).get(`${route}?token=hunter2`));
      assert.equal(error.name, 'NetworkError', route);
      assert.isTrue(error.sent);
      assert.notInclude(`${error.message} ${error.cause.message} ${error.cause.path}`, 'hunter2');
    }
  },

  async 'is retried after a dropped connection'({ url, seen }) {
    await failureOf(overFetch(url, { middleware: [retry({ maxRetries: 1, delay: 0 })] }).put('ft-truncated'));
    assert.lengthOf(
      (await seen()).filter(({ method }) => method === 'PUT'),
      2,
    );
  },

  'is retried after a reset connection': only(NODE_LIKE, async ({ url }) => {
    const error = await failureOf(overFetch(url, { middleware: [retry({ maxRetries: 1, delay: 0 })] }).get('reset'));
    assert.deepEqual([error.code, error.request.retries], ['ECONNRESET', 1]);
  }),

  "gives Deno's failures their codes": only(['deno'], async ({ url }) => {
    for (const [message, code] of [
      ['Broken pipe (os error 32)', 'EPIPE'],
      ['Software caused connection abort (os error 103)', 'ECONNABORTED'],
      ['Connection timed out (os error 110)', 'ETIMEDOUT'],
      ['Network is unreachable (os error 101)', 'ENETUNREACH'],
      ['No route to host (os error 113)', 'EHOSTUNREACH'],
      ['failed to lookup address information: Temporary failure in name resolution', 'EAI_AGAIN'],
      ['peer closed connection without sending TLS close_notify', 'ECONNRESET'],
    ]) {
      const fetch = () => Promise.reject(new TypeError('fetch failed', { cause: new Error(message) }));
      assert.equal((await failureOf(new Client({ handler: fetchHandler(fetch) }).get(url))).code, code);
    }
  }),

  'keeps cookies in a jar': only(['workerd'], async ({ url }) => {
    const api = new Client({ baseUrl: url, cookies: new CookieJar(), headers: { origin: 'http://127.0.0.1' } });
    await api.get('ft-cookie');
    assert.equal(await api.get('ft-cookie').text(), 'id=7');
  }),

  async 'fails on a body that cannot be decoded'({ url, runtime }) {
    const error = await failureOf(overFetch(url).get('ft-corrupt'));
    assert.instanceOf(error, runtime === 'chromium' ? NetworkError : DecodeError);
  },

  async 'keeps content-encoding exactly when the body is still encoded'({ url, runtime }) {
    for (const codings of ['gzip', 'br', 'deflate', 'gzip, br', ...(WEB.includes(runtime) ? ['gzip, identity'] : [])]) {
      const response = await overFetch(url).get('ft-coded', { query: { codings } });
      assert.equal(response.headers.has('content-encoding'), (await response.text()) !== FILE, codings);
    }
  },

  async 'applies maxResponseSize, onHeaders and progress'({ url }) {
    const api = overFetch(url);
    const tooLarge = api.get('ft-coded?codings=gzip', { maxResponseSize: 5000 });
    assert.instanceOf(await failureOf(tooLarge), ResponseTooLargeError);
    const refused = api.get('ft-silent?head=1', { onHeaders: () => Promise.reject(new Error('no')) });
    assert.equal((await failureOf(refused)).code, 'ERR_ON_HEADERS');
    let last: number[] = [];
    const progress = (...counts) => {
      last = counts;
    };
    await api.post('echo', { body: new Blob([FILE]), progress });
    assert.deepEqual(last.slice(1), [10_000, 10_000, 10_000]);
    await api.get('ft-coded?codings=gzip&hide=1', { progress });
    assert.deepEqual(last, [0, 10_000, 0, 0]);
  },

  async 'gives a header beyond Latin-1 as its bytes'({ url }) {
    const value = (await overFetch(url).get('ft-utf8-header')).headers.get('x-name');
    assert.equal(new TextDecoder().decode(Uint8Array.from(value, (byte) => byte.charCodeAt(0))), '日本');
  },

  'times a silence before the headers and in the body': only([...WEB, 'bun', 'deno'], async ({ url }) => {
    const api = overFetch(url, { readTimeout: 100 });
    assert.equal((await failureOf(api.get('ft-silent'))).phase, 'read');
    assert.equal((await failureOf(api.get('ft-silent?head=1'))).phase, 'read');
    assert.equal((await failureOf(api.post('ft-silent', { body: inPieces() }))).phase, 'read');
  }),

  async 'gives the final URL of a redirect'({ url, otherUrl }) {
    const response = await overFetch(url).get('redirect', { query: { to: `${otherUrl}hello` } });
    assert.equal(response.url, `${otherUrl}hello`);
    assert.deepEqual(response.redirects, [`${otherUrl}hello`]);
  },

  'writes to a WritableStream, and resumes': only([...NODE_LIKE, 'workerd'], async ({ url }) => {
    const { state, stream } = collector();
    await new Client().get(`${url}ft-resumable`, { sink: stream });
    assert.deepEqual(state, { text: FILE, end: 'closed' });
  }),

  'aborts a WritableStream when a download in a page is truncated': only(['chromium'], async ({ url, seen }) => {
    const { state, stream } = collector();
    assert.instanceOf(await failureOf(new Client().get(`${url}ft-resumable`, { sink: stream })), NetworkError);
    await until(() => state.end === 'aborted');
    assert.lengthOf(await seen(), 1);
  }),

  async 'closes a WritableStream after a whole body, and does not give the body again'({ url }) {
    const { state, stream } = collector();
    const response = await new Client().get(`${url}ft-coded?codings=gzip`, { sink: stream });
    assert.deepEqual(state, { text: FILE, end: 'closed' });
    await assertRefused(response.text(), /it went to the sink/);
  },

  async 'sends nothing if a WritableStream is locked or aborted'({ url, seen }) {
    const [locked, aborted] = [new WritableStream(), new WritableStream()];
    locked.getWriter();
    await aborted.abort();
    for (const sink of [locked, aborted])
      assert.equal((await failureOf(new Client().get(`${url}hello`, { sink }))).code, 'ERR_SINK');
    assert.isEmpty(await seen());
  },

  async 'ends a stalled write at an abort or a timeout'({ url }) {
    const stalled = (onWrite) => new WritableStream({ write: () => new Promise(onWrite) });
    const controller = new AbortController();
    const options = { sink: stalled(() => controller.abort()), signal: controller.signal };
    assert.equal(await failureOf(new Client().get(`${url}hello`, options)), controller.signal.reason);
    const late = new Client().get(`${url}ft-silent?head=1`, { sink: stalled(() => {}), timeout: 200 });
    assert.equal((await failureOf(late)).phase, 'attempt');
  },

  async 'does not write a part that was not asked for'({ url }) {
    const { state, stream } = collector();
    const part = new HttpResponse(206, { headers: { 'content-range': 'bytes 0-1/9' }, body: 'ab' });
    const api = new Client({ handler: HandlerStack.create(new MockHandler([part])) });
    assert.match((await failureOf(api.get(url, { sink: stream }))).message, /no Range was sent/);
    assert.deepEqual(state, { text: '', end: 'open' });
  },

  "refuses to follow a test double's redirect in a page": only(['chromium'], async ({ url }) => {
    const handler = HandlerStack.create(async () => new HttpResponse(302, { headers: { location: '/next' } }));
    const api = new Client({ handler });
    await assertRefused(api.get(url), /handler's redirect is not available in a browser/);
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

  'refuses an expect header': only(WEB, async ({ url }) => {
    const call = new Client().post(`${url}echo`, { body: 'a', headers: { expect: '100-continue' } });
    await assertRefused(call, /"expect" is not available in/);
  }),

  async 'supplies the phrase of a status that comes without one, as Node does'({ url }) {
    const phrases = await new Client().get(`${url}phrases`).json();
    const unused = [418, 509];
    const errors = Array.from({ length: 200 }, (_, index) => 400 + index).filter((code) => !unused.includes(code));
    for (const code of [200, 201, 202, 204, 206, 301, 302, 303, 304, 307, 308, ...errors, 299, 600])
      assert.equal(new HttpResponse(code).statusText, phrases[code] ?? '', String(code));
  },

  async 'decodes windows-1252'() {
    const headers = { 'content-type': 'text/plain; charset=iso-8859-1' };
    assert.equal(await new HttpResponse(200, { headers, body: Uint8Array.of(0x80, 0x93, 0xe9) }).text(), '€“é');
  },

  async 'leaves a WritableStream open after an error status, and reports one that fails'({ url }) {
    const { state, stream } = collector();
    await failureOf(new Client().get(`${url}status?code=404`, { sink: stream }));
    assert.deepEqual({ ...state, locked: stream.locked }, { text: '', end: 'open', locked: false });
    const full = new WritableStream({ write: () => Promise.reject(new Error('full')) });
    assert.equal((await failureOf(new Client().get(`${url}hello`, { sink: full }))).code, 'ERR_SINK');
  },

  'answers a Digest challenge': only(['workerd', 'node'], async ({ url }) => {
    const api = overFetch(url, { auth: { username: 'ann', password: 'pw', type: 'digest' } });
    for (const algorithm of ['MD5', 'SHA-256'])
      assert.equal(await api.get('ft-digest', { query: { algorithm } }).text(), 'welcome');
  }),

  'refuses Digest in a browser': only(['chromium'], async ({ url }) => {
    const api = overFetch(url, { auth: { username: 'ann', password: 'pw', type: 'digest' } });
    await assertRefused(api.get('ft-digest?algorithm=MD5'), /digest' .* a browser/);
  }),

  'refuses a dispatcher, which only Node takes': only([...WEB, 'bun', 'deno'], async ({ url }) => {
    await assertRefused(overFetch(url).get('hello', { dispatcher: { dispatch() {} } }), /^dispatcher .* in /);
  }),

  'refuses fetchOptions on the socket transport': only(NODE_LIKE, async ({ url }) => {
    await assertRefused(new Client().get(url, { fetchOptions: { keepalive: true } }), /^fetchOptions /);
  }),

  'refuses a path as sink': only(WEB, async ({ url }) => {
    await assertRefused(new Client().get(url, { sink: 'a.txt' }), /path as sink is not available in/);
  }),

  'has the test doubles': only(WEB, async ({ url }) => {
    assert.equal((await new Client({ handler: new MockHandler([new HttpResponse(201)]) }).get(url)).status, 201);
    const faked = intercept(new FakeHandler({ '*': HttpResponse.json(1) }));
    assert.equal(await new Client().get(url).json().finally(faked.restore), 1);
    const passed = intercept(HandlerStack.create());
    assert.equal((await new Client().get(`${url}hello`).finally(passed.restore)).status, 200);
    await assertRefused(
      verifyMiddleware(() => (next) => next),
      /verifyMiddleware is not available/,
    );
  }),

  'refuses any other sink or cookies in a page': only(['chromium'], async ({ url, seen }) => {
    const client = new Client({ baseUrl: url });
    await assertRefused(client.get('hello', { sink: 5 }), /^A sink that is a number .* browser; pass a WritableStream/);
    await assertRefused(client.get('hello', { sink: new URL('file:///a') }), /^A sink that is a URL /);
    for (const sink of [false, 0, ''])
      await assertRefused(client.get('hello', { sink }), /sink .*pass a WritableStream/);
    for (const cookies of [0, ''])
      await assertRefused(client.get('hello', { cookies }), /^cookies must be true or false/);
    for (const cookies of [true, {}, 'a=1', new CookieJar()])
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
    const { headers } = await lastOf(context.seen);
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

  'says why Workers cannot keep off private networks': only(['workerd'], async ({ url }) => {
    const call = new Client().get(`${url}hello`, { denyPrivateNetwork: true });
    await assertRefused(call, /^denyPrivateNetwork .* Cloudflare Workers; fetch hides the address/);
  }),

  'names CORS as a possible cause': only(['chromium'], async ({ url }) => {
    assert.match((await failureOf(new Client().get(`${url}ft-no-cors`))).message, /CORS/);
  }),

  'works as a fetch': only(WEB, async ({ url }) => {
    const through = toFetch(new Client());
    const response = await through(`${url}redirect?code=307&to=echo`, { method: 'PUT', body: 'a', cache: 'no-store' });
    assert.deepEqual([await response.text(), response.url, response.redirected], ['a', `${url}echo`, true]);
    assert.equal(await (await through(new Request(`${url}echo`, { method: 'POST', body: 'b' }))).text(), 'b');
  }),
};
