import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import { pipeline } from 'node:stream';

export const LINE_BYTES = 256;
export const PAGE_ITEMS = 100;

const FORMATS = {
  '/events': { type: 'text/event-stream', item: (n: number) => `id: ${n}\nevent: tick\ndata: {"n":${n}}\n\n` },
  '/lines': {
    type: 'application/x-ndjson',
    item: (n: number) => `${`{"n":${n},"text":"`.padEnd(LINE_BYTES - 3, 'x')}"}\n`,
  },
};

function* inBatches(item: (n: number) => string, count: number): Generator<string> {
  for (let n = 0; n < count; ) {
    let batch = '';
    while (n < count && batch.length < 65_536) batch += item(n++);
    yield batch;
  }
}

function sendPage(response: ServerResponse, from: number, count: number): void {
  const end = Math.min(from + PAGE_ITEMS, count);
  if (end < count) response.setHeader('link', `<?count=${count}&from=${end}>; rel="next"`);
  response.end(JSON.stringify(Array.from({ length: end - from }, (_, index) => ({ n: from + index }))));
}

/** Answers `/pages?count=N`, `/events?count=N` and `/lines?count=N` with that many numbered items, as fast as they are read. */
export async function startStreamsServer(): Promise<Server> {
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
    if (pathname === '/pages')
      return sendPage(response, Number(searchParams.get('from')), Number(searchParams.get('count')));
    const { type, item } = FORMATS[pathname as keyof typeof FORMATS];
    response.writeHead(200, { 'content-type': type });
    pipeline(inBatches(item, Number(searchParams.get('count'))), response, () => {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}
