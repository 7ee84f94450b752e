import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from './project.js';
import { entriesOf, needsOptionalPeers, repository, root } from './workspace.js';

const loaders = {
  import: { inputType: 'module', load: (entry) => `(await import('${entry}'))` },
  require: { inputType: 'commonjs', load: (entry) => `require('${entry}')` },
  // Without require(esm), Node takes the CommonJS build, as Jest does.
  'require of the CommonJS build': {
    inputType: 'commonjs',
    flags: ['--no-experimental-require-module'],
    load: (entry) => `require('${entry}')`,
  },
};

const currentTsc = join(repository, 'node_modules/typescript/bin/tsc');
// The last major version with `moduleResolution: node10`.
const tsc5 = join(repository, 'test/install/node_modules/typescript/bin/tsc');

const compilations = [
  ['an ES module', currentTsc, 'mts', ['--module', 'nodenext']],
  ['CommonJS', currentTsc, 'cts', ['--module', 'nodenext']],
  ['CommonJS that cannot require() an ES module', tsc5, 'cts', ['--module', 'node16']],
  ['a bundled project', currentTsc, 'ts', ['--module', 'preserve']],
  ['TypeScript 5 with node10 resolution', tsc5, 'ts', ['--module', 'commonjs', '--moduleResolution', 'node10']],
];

const typedProgram = (coreEntry, retryEntry) => `
import { Client, HandlerStack, type Middleware } from '${coreEntry}';
import { retry } from '${retryEntry}';

const middleware: Middleware = retry((retries, _request, response) => retries < 3 && response?.status === 503);
const client = new Client({ handler: HandlerStack.create().push(middleware) });
export const names: Promise<string[]> = client.get('/', { retry: false }).json<string[]>();
// @ts-expect-error: the option has a type of its own, and is not merely let through
client.get('/', { retry: Symbol() });
`;

/** Pairs of entries that between them give the client and `retry`. */
const sourcesIn = (packages) => [
  ['@handlerstack/core', '@handlerstack/middleware-retry'],
  ...(packages.includes(root) ? [[root.name, root.name]] : []),
];

const evaluate = (project, { inputType, flags = [] }, code) =>
  project.node(...flags, `--input-type=${inputType}`, '--eval', code);

async function expectToLoad(project, loader, specifiers) {
  const counts = specifiers.map((entry) => `Object.keys(${loader.load(entry)}).length`);
  const printed = await evaluate(project, loader, `console.log(JSON.stringify([${counts}]))`);
  expect(JSON.parse(printed)).not.toContain(0);
}

/** What must hold in a project that has installed `packages`, with any package manager. */
export function testLoading(project, packages, { requiresModules = true } = {}) {
  const sources = sourcesIn(packages);

  for (const [how, loader] of Object.entries(loaders)) {
    test.each(sources)(`%s retries a real request by ${how}`, async (...source) => {
      const exported = source.map((entry) => `...${loader.load(entry)}`);
      const code = `const api = { ${exported} }; import('./retry-once.cjs').then((program) => program.default(api))`;
      expect(JSON.parse(await evaluate(project, loader, code))).toEqual({ status: 200, body: 'hello', requests: 2 });
    });

    test(`every entry but di, nestjs and otel loads by ${how} without the optional peers`, async () => {
      for (const peer of Object.keys(root.peerDependencies)) {
        expect(existsSync(join(project.folder, 'node_modules', peer)), peer).toBe(false);
      }
      const entries = packages.flatMap(entriesOf).filter((entry) => !needsOptionalPeers(entry));
      await expectToLoad(project, loader, entries);
    });
  }

  test(`the packages share one copy of core${requiresModules ? ', by import and by require' : ''}`, async () => {
    const code = `
      const required = ${JSON.stringify(sources.map(([entry]) => entry))}.map((entry) => require(entry).Client);
      const ofRetry = require('node:module').createRequire(require.resolve('@handlerstack/middleware-retry'));
      Promise.resolve(${requiresModules ? 'import' : 'require'}('@handlerstack/core')).then(({ Client }) =>
        console.log(new Set([Client, ofRetry('@handlerstack/core').Client, ...required]).size + ' copy'));`;
    expect(await evaluate(project, loaders.require, code)).toBe('1 copy\n');
  });
}

/** Adds the optional peers by a package manager's `add`. */
export function testOptionalPeers(project, packages, add) {
  test('every entry loads once the optional peers are installed', async () => {
    const wanted = [...Object.keys(root.peerDependencies), '@types/node'];
    await add(wanted.map((name) => `${name}@${root.devDependencies[name]}`));
    for (const loader of Object.values(loaders)) await expectToLoad(project, loader, packages.flatMap(entriesOf));
  });
}

/** What must hold in a project where npm has installed `packages`, by either route. The tests build on each other. */
export function testWorkingInstall(project, packages) {
  const entries = packages.flatMap(entriesOf);
  const sources = sourcesIn(packages);

  testLoading(project, packages);

  test('the lockfile of the first install is good for npm ci', async () => {
    await project.npm('ci');
    await expectToLoad(project, loaders.import, sources.flat());
  });

  test('a middleware package with a peer dependency on core shares the one copy', async () => {
    await run(project.folder, 'npm', 'pack', join(repository, 'test/install/third-party'));
    await project.npm('install', './third-party-middleware-1.0.0.tgz');
    const classes = ['third-party-middleware', ...sources.map(([entry]) => entry)].map(
      (entry) => `require('${entry}').HttpResponse`,
    );
    expect(await evaluate(project, loaders.require, `console.log(new Set([${classes}]).size + ' copy')`)).toBe(
      '1 copy\n',
    );
  });

  testOptionalPeers(project, packages, (peers) => project.npm('install', ...peers));

  test.each(compilations)('the types resolve for %s', async (_kind, tsc, extension, flags) => {
    const reexports = entries.map((entry, index) => `export * as entry${index} from '${entry}';`).join('\n');
    // One at a time, or a program could owe the `retry` option to another's imports.
    for (const program of [reexports, ...sources.map((source) => typedProgram(...source))]) {
      project.write(`program.${extension}`, program);
      const strict = ['--noEmit', '--strict', '--skipLibCheck', 'false', '--target', 'es2022', '--types', 'node'];
      expect(await project.node(tsc, ...strict, '--lib', 'es2022', ...flags, `program.${extension}`)).toBe('');
    }
  });

  test('a program that mixes the formats has one set of types', async () => {
    project.write(
      'middleware.mts',
      `import { Client } from '@handlerstack/core';
      declare module '@handlerstack/core' { interface RequestOptions { fromModule?: number } }
      export const client = new Client();`,
    );
    project.write(
      'app.cts',
      `import type { Client, RequestOptions } from '@handlerstack/core';
      import { client } from './middleware.mjs';
      declare module '@handlerstack/core' { interface RequestOptions { fromCommonJs?: number } }
      export const same: Client = client;
      export const options: RequestOptions = { fromModule: 1, fromCommonJs: 2, timeout: 3 };
      client.get('/', { fromModule: 1, fromCommonJs: 2 });`,
    );
    const flags = ['--noEmit', '--strict', '--types', 'node', '--module', 'nodenext', 'app.cts'];
    for (const tsc of [currentTsc, tsc5]) expect(await project.node(tsc, ...flags)).toBe('');
  });
}
