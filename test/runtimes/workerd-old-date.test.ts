import { Miniflare } from 'miniflare';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../support/server.js';
import { bundle, TARGETS } from './harness/bundle.js';

const workerFor = (origin) => `
  import { Client, toFetch } from 'handlerstack';

  const ownFetch = toFetch(new Client({ baseUrl: '${origin}' }));

  export default {
    async fetch() {
      const whole = await (await ownFetch('/whole')).text();
      const cut = await (await ownFetch('/cut')).text().catch((error) => error.message);
      await ownFetch('/whole');
      return Response.json({ globals: [typeof WeakRef, typeof FinalizationRegistry], whole, cut });
    },
  };`;

test.each([
  ['2024-01-01', 'undefined'],
  ['2025-05-04', 'undefined'],
  ['2025-05-05', 'function'],
])('toFetch works in a Worker dated %s, where WeakRef is %s', async (compatibilityDate, type) => {
  const server = await serve(({ url }, res) => {
    res.writeHead(200, { 'content-length': 2 }).write('a');
    setTimeout(() => (url === '/cut' ? res.destroy() : res.end('b')), 50);
  });
  const { code } = await bundle(workerFor(server.url), TARGETS.workers);
  const modules = [{ type: 'ESModule', path: 'main.mjs', contents: code }];
  const worker = new Miniflare({ modules, compatibilityDate, host: '127.0.0.1', cf: false });
  onTestFinished(() => worker.dispose());
  const response = await fetch(await worker.ready);
  expect(await response.json()).toEqual({ globals: [type, type], whole: 'ab', cut: 'terminated' });
});
