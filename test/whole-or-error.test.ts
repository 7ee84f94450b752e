import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HttpResponse, toFetch } from '@handlerstack/core';
import { otel } from '@handlerstack/middleware-otel';
import { paginate } from '@handlerstack/paginate';
import { events } from '@handlerstack/sse';
import { createClient } from '@handlerstack/standard';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '#test/server';

const FILE = 'abcdefghij'.repeat(100);

/** The file always breaks half way, so that it takes two requests. */
function answer({ url, headers }, response) {
  if (url === '/token') return response.end('{"access_token":"at-1","token_type":"Bearer"}');
  if (url === '/text') return response.end(FILE);
  if (url.startsWith('/list/')) {
    const page = Number(url.at(-1));
    return response.writeHead(200, page < 3 ? { link: `</list/${page + 1}>; rel=next` } : {}).end(`[${page}]`);
  }
  if (url === '/feed') {
    const id = Number(headers['last-event-id'] ?? 0) + 1;
    if (id > 3) return response.writeHead(204).end();
    return response.writeHead(200, { 'content-type': 'text/event-stream' }).end(`retry: 1\nid: ${id}\ndata: ${id}\n\n`);
  }
  const from = Number(/\d+/.exec(headers.range ?? '') ?? 0);
  const file = { etag: '"a"', 'accept-ranges': 'bytes', 'content-length': 1000 - from };
  if (from)
    return response.writeHead(206, { ...file, 'content-range': `bytes ${from}-999/1000` }).end(FILE.slice(from));
  response.writeHead(200, file).write(FILE.slice(0, 500), () => setTimeout(() => response.destroy(), 10));
}

const FAILURES = {
  'a 503': (response) => response.writeHead(503).end(),
  'a reset': (response) => response.destroy(),
};

async function download(client) {
  const folder = mkdtempSync(join(tmpdir(), 'handlerstack-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const sink = join(folder, 'file');
  writeFileSync(sink, 'old');
  const { error } = await client.get('/file', { sink }).settled();
  if (!error) return readFileSync(sink, 'utf8');
  expect(readFileSync(sink, 'utf8')).toBe('old');
  throw error;
}

async function feed(client) {
  const seen = [];
  for await (const { data } of events(client, '/feed', { maxReconnects: 2 })) seen.push(data);
  return seen;
}

async function fetched(client) {
  const response = await toFetch(client)('/text');
  if (!response.ok) throw Object.assign(new Error('The status says so'), { request: true });
  return await response.text();
}

describe.each([
  ['a download', download, FILE, 3],
  ['a list', (client) => paginate(client, '/list/1').all(), [1, 2, 3], 4],
  ['an event stream', feed, ['1', '2', '3'], 5],
  ['toFetch', fetched, FILE, 2],
])('through the full stack, %s is whole or fails', (_what, run, whole, requests) => {
  const turns = Array.from({ length: requests }, (_, turn) => turn);
  const cases = Object.keys(FAILURES).flatMap((failure) => turns.map((turn) => [failure, turn]));

  async function outcomeWith(fails, failure) {
    let count = 0;
    const server = await serve((request, response) =>
      fails(count++) ? FAILURES[failure](response) : answer(request, response),
    );
    await using client = createClient({
      middleware: [otel()],
      baseUrl: server.url,
      stack: {
        fallback: () => HttpResponse.json([]),
        httpCache: { staleIfError: '1h' },
        retry: { delay: 1, maxRetries: 1 },
        hedge: true,
        failover: { endpoints: [server.url] },
        oauth2: { tokenUrl: new URL('/token', server.url), clientId: 'shop', clientSecret: 'only-for-tests' },
        log: { info() {} },
      },
    });
    return await run(client).catch((error) => {
      // Anything else is this test's own assertion.
      if (!(error.request ?? error.cause?.request)) throw error;
      return 'error';
    });
  }

  test('and is whole with no failure', async () => expect(await outcomeWith(() => false)).toEqual(whole));

  test.each(cases)('with %s at request %d, and from then on', async (failure, turn) => {
    const outcomes = await Promise.all([
      outcomeWith((at) => at === turn, failure),
      outcomeWith((at) => at >= turn, failure),
    ]);
    for (const outcome of outcomes) expect([whole, 'error']).toContainEqual(outcome);
  });
});
