import { Client } from '@handlerstack/core';
import { assert, failureOf, until } from '../harness/case.js';

const pause = () => new Promise((resolve) => setTimeout(resolve, 50));

/** Starts closing, and gives an object whose `done` says whether that has ended. */
function startClosing(client) {
  const closing = { done: false };
  closing.ended = client.close().then(() => Object.assign(closing, { done: true }));
  return closing;
}

export const cases = {
  async "close() waits for a derived client's call, and refuses new ones"({ url, seen }) {
    const parent = new Client({ baseUrl: url });
    const child = parent.withHeaders({}).withHeaders({});
    const text = child.get('held').text();
    await until(async () => (await seen()).length > 0);
    const closing = startClosing(parent);
    assert.equal((await failureOf(child.get('hello'))).code, 'ERR_CLIENT_CLOSED');
    await pause();
    assert.isFalse(closing.done);
    await new Client().get(`${url}release`);
    assert.equal(await text, 'firstsecond');
    await closing.ended;
  },

  async 'close() of a derived client leaves its parent and its siblings open'({ url }) {
    const parent = new Client({ baseUrl: url });
    const [closed, sibling] = [parent.withHeaders({}), parent.withHeaders({})];
    const held = await sibling.get('held', { stream: true });
    await closed.close();
    assert.equal((await failureOf(closed.withHeaders({}).get('hello'))).code, 'ERR_CLIENT_CLOSED');
    await parent.get('release');
    assert.equal(await held.text(), 'firstsecond');
  },

  async 'close() waits for a stream that is being read'({ url }) {
    const client = new Client({ baseUrl: url });
    const text = (await client.get('held', { stream: true })).text();
    const closing = startClosing(client);
    await pause();
    assert.isFalse(closing.done);
    await new Client().get(`${url}release`);
    assert.equal(await text, 'firstsecond');
    await closing.ended;
  },

  async 'close() discards a stream that nobody reads'({ url, seen }) {
    const client = new Client({ baseUrl: url });
    const response = await client.get('held', { stream: true });
    await client.close();
    assert.include((await failureOf(response.text())).message, 'its client was closed first');
    await until(async () => (await seen())[0].closed);
  },
};
