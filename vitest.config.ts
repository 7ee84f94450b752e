import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));

export default defineConfig({
  plugins: [
    {
      // Each package's `imports` field points at its build. Here it gives the source, with Node's side of the platform.
      name: 'platform',
      enforce: 'pre',
      resolveId(id, importer) {
        const source = id.startsWith('#platform/') && importer?.match(/^.*\/packages\/[^/]+\/src/)?.[0];
        return source ? `${source}/platform/node/${id.slice('#platform/'.length)}.ts` : undefined;
      },
    },
  ],
  // Tests import the packages by name, as users do, and get the source.
  resolve: {
    alias: [
      { find: /^@handlerstack\/core\/(.+)$/, replacement: `${root}packages/core/src/$1/index.ts` },
      { find: /^@handlerstack\/([^/]+)$/, replacement: `${root}packages/$1/src/index.ts` },
      { find: /^#test\/(.+)$/, replacement: `${root}test/support/$1.ts` },
    ],
  },
  test: {
    projects: [
      // A process for each file would double the time. The set-up file gives each one fresh modules instead.
      {
        extends: true,
        test: { name: 'main', include: ['packages/*/src/**/*.test.ts', 'test/*.test.ts'], isolate: false },
      },
      // A page has plain versions of the server's indexes, and they must give the same results.
      {
        extends: true,
        resolve: {
          alias: [{ find: '#platform/scale', replacement: `${root}packages/core/src/platform/page/scale.ts` }],
        },
        test: {
          name: 'page',
          include: [
            'packages/core/src/message/{redact/*,url/url,body/json-lines}.test.ts',
            'packages/core/src/stack/option-middleware.test.ts',
            'test/secrets.test.ts',
          ],
        },
      },
      // OpenTelemetry's SDK registers itself for the whole process.
      { extends: true, test: { name: 'otel', include: ['test/otel/*.test.ts'] } },
    ],
    unstubEnvs: true,
    unstubGlobals: true,
    setupFiles: ['test/support/setup.ts'],
    testTimeout: 60_000,
    // The default spares a core, which on two is half of them, and these tests mostly wait for sockets.
    maxWorkers: '100%',
  },
});
