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
      { find: /^@handlerstack\/([^/]+)\/(.+)$/, replacement: `${root}packages/$1/src/$2/index.ts` },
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
