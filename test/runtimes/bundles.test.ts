import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bundle, TARGETS } from './harness/bundle.js';

const ENTRIES = {
  'the scoped packages': `
    export { Client, HandlerStack } from '@handlerstack/core';
    export { retry } from '@handlerstack/middleware-retry';`,
  'the root package': `export { Client, HandlerStack, retry } from 'handlerstack';`,
};

/** An alarm for a stray dependency. No code is written to save bytes. */
const MAX_GZIPPED = 48 * 1024;

const build = (entry, target) => bundle(ENTRIES[entry], { ...TARGETS[target], minify: true });

const gzippedSize = async (entry, target) => gzipSync((await build(entry, target)).code, { level: 9 }).length;

describe.for(['browser', 'workers'])('a %s bundle', (target) => {
  describe.for(Object.keys(ENTRIES))('of Client, HandlerStack and retry from %s', (entry) => {
    test("holds the web's side of the platform, and nothing of Node's or of another library", async () => {
      const { code, metafile } = await build(entry, target);
      const [{ inputs, imports }] = Object.values(metafile.outputs);
      const files = Object.keys(inputs);
      expect(files).toContainEqual(expect.stringContaining('core/dist/platform/web/runtime.js'));
      expect(files.filter((file) => /node_modules|\/(platform|transport)\/node\//.test(file))).toEqual([]);
      expect(imports).toEqual([]);
      expect(code.match(/["'`]node:\w+|\b(?:Buffer|process)\.\w+|\brequire\(/g)).toBeNull();
    });

    test(`is at most ${MAX_GZIPPED} bytes gzipped`, async () => {
      expect(await gzippedSize(entry, target)).toBeLessThanOrEqual(MAX_GZIPPED);
    });
  });
});
