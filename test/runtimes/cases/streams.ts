import { Client } from '@handlerstack/core';
import { assert, failureOf, NODE_LIKE, only, until } from '../harness/case.js';

const decode = (bytes) => new TextDecoder().decode(bytes);

export const cases = {
  async 'gives each chunk as it comes'({ url }) {
    const client = new Client({ baseUrl: url });
    const reader = (await client.get('held', { stream: true })).webStream().getReader();
    assert.equal(decode((await reader.read()).value), 'first');
    await client.get('release');
    assert.equal(decode((await reader.read()).value), 'second');
    assert.isTrue((await reader.read()).done);
  },

  async "gives a stream that the runtime's Response takes"({ url }) {
    for (const stream of [true, false]) {
      const response = await new Client({ baseUrl: url }).get('large', { stream });
      assert.equal((await new Response(response.webStream()).arrayBuffer()).byteLength, 2_000_000);
    }
  },

  async 'closes the connection when the stream is cancelled'({ url, seen }) {
    const reader = (await new Client({ baseUrl: url }).get('held', { stream: true })).webStream().getReader();
    await reader.read();
    await reader.cancel();
    await until(async () => (await seen())[0].closed);
  },

  async 'fails a stream whose body is truncated'({ url }) {
    const client = new Client({ baseUrl: url });
    const reader = (await client.get('held', { stream: true })).webStream().getReader();
    await reader.read();
    await client.get('drop-held');
    assert.equal((await failureOf(reader.read())).name, 'NetworkError');
  },

  async 'writes to a WritableStream as sink, and reports progress'({ url }) {
    let written = 0;
    let last = [];
    const sink = new WritableStream({
      write(chunk) {
        written += chunk.length;
      },
    });
    const progress = (...figures) => {
      last = figures;
    };
    await new Client({ baseUrl: url }).get('large', { sink, progress });
    assert.deepEqual([written, last], [2_000_000, [2_000_000, 2_000_000, 0, 0]]);
  },

  async 'uploads a ReadableStream'({ url }) {
    const body = new Blob(['one', 'two']).stream();
    assert.equal(await new Client({ baseUrl: url }).post('echo', { body }).text(), 'onetwo');
  },

  async 'uploads an async generator'({ url }) {
    async function* lines() {
      yield 'one\n';
      yield new TextEncoder().encode('two\n');
    }
    assert.equal(await new Client({ baseUrl: url }).post('echo', { body: lines() }).text(), 'one\ntwo\n');
  },

  async 'counts the bytes of a streamed upload once'({ url }) {
    let sent = 0;
    const progress = (_expected, _received, _length, uploaded) => {
      sent = uploaded;
    };
    await new Client({ baseUrl: url }).post('echo', { body: new Blob(['one', 'two']).stream(), progress });
    assert.equal(sent, 6);
  },

  async 'cancels the source of an upload that is aborted'({ url }) {
    const controller = new AbortController();
    let cancelled = false;
    const body = new ReadableStream(
      {
        pull: () => controller.abort(new Error('enough')),
        cancel() {
          cancelled = true;
        },
      },
      { highWaterMark: 0 },
    );
    const error = await failureOf(new Client({ baseUrl: url }).post('echo', { body, signal: controller.signal }));
    assert.equal(error.message, 'enough');
    await until(() => cancelled);
  },

  async 'fails a read that is under way when the response is discarded'({ url, seen }) {
    const response = await new Client({ baseUrl: url }).get('held', { stream: true });
    const failure = failureOf(response.text());
    await response.discard();
    assert.match((await failure).message, /discarded|Premature close/);
    await until(async () => (await seen())[0].closed);
  },

  async "lets a middleware read the request's body as a web stream"({ url }) {
    let read = '';
    const peek = (next) => async (request) => {
      read = await new Response(request.body.webStream()).text();
      return next(request);
    };
    const echoed = await new Client({ baseUrl: url, middleware: [peek] }).post('echo', { body: 'both' }).text();
    assert.deepEqual([read, echoed], ['both', 'both']);
  },

  'gives a Node Readable from stream()': only(NODE_LIKE, async ({ url }) => {
    const response = await new Client({ baseUrl: url }).get('large', { stream: true });
    assert.equal(await response.stream().reduce((size, chunk) => size + chunk.length, 0), 2_000_000);
  }),
};
