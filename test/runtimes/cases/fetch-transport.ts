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
import { assert, assertRefused, failureOf, NODE_LIKE, only, WEB } from '../harness/case.js';

const FILE = '0123456789'.repeat(1000);
const overFetch = (baseUrl, options = {}) =>
  new Client({ handler: HandlerStack.create(fetchHandler()), baseUrl, ...options });
const lastOf = async (seen) => (await seen()).at(-1);

async function* inPieces() {
  yield 'one ';
  yield new TextEncoder().encode('two');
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

  async 'keeps content-encoding exactly when the body is still encoded'({ url }) {
    const single = ['gzip', 'br', 'deflate', 'x-gzip', 'GZIP', 'Br'];
    const lists = ['gzip, br', 'gzip,br', 'gzip, identity', 'identity, gzip', 'gzip, unknown', 'gzip,', ', gzip'];
    const mislabelled: string[] = [];
    for (const codings of [...single, ...lists]) {
      const response = await overFetch(url).get('ft-coded', { query: { codings } });
      if (response.headers.has('content-encoding') === ((await response.text()) === FILE)) mislabelled.push(codings);
    }
    assert.deepEqual(mislabelled, []);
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

  'answers a Digest challenge': only(['workerd', 'node'], async ({ url }) => {
    const api = overFetch(url, { auth: { username: 'ann', password: 'pw', type: 'digest' } });
    for (const algorithm of ['MD5', 'SHA-256'])
      assert.equal(await api.get('ft-digest', { query: { algorithm } }).text(), 'welcome');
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

  'works as a fetch': only(WEB, async ({ url }) => {
    const through = toFetch(new Client());
    const response = await through(`${url}redirect?code=307&to=echo`, { method: 'PUT', body: 'a', cache: 'no-store' });
    assert.deepEqual([await response.text(), response.url, response.redirected], ['a', `${url}echo`, true]);
    assert.equal(await (await through(new Request(`${url}echo`, { method: 'POST', body: 'b' }))).text(), 'b');
  }),
};
