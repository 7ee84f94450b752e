import { Client, HandlerStack, HttpResponse, NetworkError } from '@handlerstack/core';
import { MockHandler } from '@handlerstack/core/testing';
import { assert, assertRefused, failureOf, NODE_LIKE, only, until } from '../harness/case.js';

const FILE = '0123456789'.repeat(1000);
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

  async 'leaves a WritableStream open after an error status, and reports one that fails'({ url }) {
    const { state, stream } = collector();
    await failureOf(new Client().get(`${url}status?code=404`, { sink: stream }));
    assert.deepEqual({ ...state, locked: stream.locked }, { text: '', end: 'open', locked: false });
    const full = new WritableStream({ write: () => Promise.reject(new Error('full')) });
    assert.equal((await failureOf(new Client().get(`${url}hello`, { sink: full }))).code, 'ERR_SINK');
  },
};
