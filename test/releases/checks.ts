import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readPage } from '../docs/page.js';
import { REPOSITORY, snippetFaults } from '../docs/snippets.js';
import { NOT_RUN } from './differences.js';

/** Something of a release that does not work with the present build. */
export interface Failure {
  what: string;
  detail: string;
}

const TSC = join(REPOSITORY, 'node_modules/typescript/bin/tsc');
const VITEST = join(REPOSITORY, 'node_modules/vitest/vitest.mjs');

/** The arguments of `node` that check each example, by the example's folder. */
const EXAMPLES: Record<string, string[][]> = {
  examples: [
    [TSC],
    ...['demo', 'scraper', 'download', 'sdk'].map((name) => ['--import', 'tsx', `${name}/main.ts`]),
    ['--import', 'tsx', '--test', 'sdk/notes-client.test.ts'],
  ],
  'examples/named-clients': [
    [TSC, '-p', 'unreferenced.json'],
    ['dist/main.js'],
    ['plain.js'],
    ['--test', 'dist/shop.test.js'],
  ],
  'examples/custom-middleware': [[TSC], ['--test']],
};

/** These test the repository or a private module, and not the public API. */
const NOT_PUBLIC = [
  'test/{layers,root-package,joined-build,parity,secrets}.test.ts',
  'packages/core/src/middleware/named.test.ts',
  'packages/core/src/transport/node/connect/private-network.test.ts',
  'packages/core/src/di/optional-peers.test.ts',
  'packages/middleware-cache/src/memory.test.ts',
];

function node(folder: string, args: string[]): { passed: boolean; output: string } {
  const run = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 900_000,
    maxBuffer: 2 ** 28,
  });
  return { passed: run.status === 0, output: `${run.error ?? ''}${run.stdout}${run.stderr}` };
}

export function runExamples(release: string): Failure[] {
  // The example's own settings refer to the release's source, which is gone.
  writeFileSync(join(release, 'examples/named-clients/unreferenced.json'), '{ "extends": "./tsconfig.json" }');
  return Object.entries(EXAMPLES).flatMap(([path, commands]) =>
    commands.flatMap((args) => {
      const folder = join(release, path);
      const last = args.at(-1) as string;
      // An earlier release has fewer examples.
      if (last.endsWith('.ts') && !existsSync(join(folder, last))) return [];
      const { passed, output } = node(folder, args);
      return passed ? [] : [{ what: `${path}: ${args.includes(TSC) ? 'tsc' : last}`, detail: output }];
    }),
  );
}

export function compileSnippets(release: string): Failure[] {
  const paths = readdirSync(release, { encoding: 'utf8' }).concat(
    ...['docs', 'packages', 'examples'].map((folder) =>
      readdirSync(join(release, folder)).map((name) => join(folder, name, folder === 'docs' ? '' : 'README.md')),
    ),
  );
  const pages = paths
    .filter((path) => path.endsWith('.md') && existsSync(join(release, path)))
    .map((path) => readPage(path, readFileSync(join(release, path), 'utf8')));
  return snippetFaults(pages).map(({ page, line, message }) => ({ what: `${page}:${line}`, detail: message }));
}

interface Report {
  numPassedTests: number;
  testResults: {
    name: string;
    status: string;
    message: string;
    assertionResults: { fullName: string; status: string; failureMessages: string[] }[];
  }[];
}

export function runTests(release: string): Failure[] {
  const test = {
    include: ['packages/*/src/**/*.test.ts', 'test/*.test.ts', 'test/otel/*.test.ts'],
    exclude: [...NOT_PUBLIC, '**/node_modules/**'],
    alias: { '#test': join(release, 'test/support') },
    testNamePattern: `^(?!.*${NOT_RUN})`,
    setupFiles: ['test/support/setup.ts'],
    unstubEnvs: true,
    unstubGlobals: true,
    testTimeout: 60_000,
    maxWorkers: '100%',
    // A test of an earlier release cannot be repaired, so one that depends on timing gets more tries.
    retry: 2,
  };
  writeFileSync(join(release, 'vitest.config.ts'), `export default ${JSON.stringify({ test })};`);
  const { passed, output } = node(release, [
    VITEST,
    'run',
    '--reporter=dot',
    '--reporter=json',
    '--outputFile=report.json',
  ]);
  const report: Report = JSON.parse(readFileSync(join(release, 'report.json'), 'utf8'));
  console.log(`${report.numPassedTests} tests passed`);

  const failures = report.testResults.flatMap(({ name, status, message, assertionResults }) => {
    const file = relative(release, name);
    const failed = assertionResults.filter((each) => each.status === 'failed');
    if (status === 'failed' && failed.length === 0) return [{ what: file, detail: message }];
    return failed.map((each) => ({ what: `${file}: ${each.fullName}`, detail: each.failureMessages[0] ?? '' }));
  });
  return passed || failures.length > 0 ? failures : [{ what: 'vitest', detail: output.slice(-5000) }];
}
