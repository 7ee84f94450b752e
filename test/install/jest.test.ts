import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { addTarballs, pnpm } from './managers.js';
import { emptyProject, run, tarballs, vendor } from './project.js';
import { entriesOf, published, repository } from './workspace.js';

function copy(source, project) {
  const filter = (path) => !['node_modules', 'dist', 'vendor', 'package-lock.json'].includes(basename(path));
  cpSync(join(repository, source), project.folder, { recursive: true, filter });
}

/** In one process and with no --forceExit, so that a socket or timer left open would keep Jest from ending. */
async function expectJestToPass(project, ...args) {
  const report = JSON.parse(await project.node('node_modules/jest/bin/jest.js', '--runInBand', '--json', ...args));
  expect(report).toMatchObject({ success: true, numPendingTests: 0 });
  expect(report.numPassedTests).toBeGreaterThan(0);
}

/** Writes what `entries.spec.ts` expects. */
async function listExports(project) {
  project.write(
    'list-exports.mjs',
    `import 'reflect-metadata';
    const names = {};
    for (const entry of process.argv.slice(2)) names[entry] = Object.keys(await import(entry)).sort();
    console.log(JSON.stringify(names));`,
  );
  project.write('entries.json', await project.node('list-exports.mjs', ...published.flatMap(entriesOf)));
}

describe.each([
  ['30', []],
  ['29', ['jest@29.7.0', 'jest-environment-jsdom@29.7.0']],
])('stock Jest %s with ts-jest', (_version, tools) => {
  const project = emptyProject();

  beforeAll(async () => {
    copy('test/install/jest', project);
    await project.npm('install', ...tools, ...tarballs);
    await listExports(project);
  });

  test('loads every entry', () => expectJestToPass(project, 'entries.spec.ts'));
  test('makes real calls', () => expectJestToPass(project, 'calls.spec.ts'));
  test('runs verifyMiddleware', () => expectJestToPass(project, 'verify.spec.ts'));
  test('skips waits with fake timers', () => expectJestToPass(project, 'timers.spec.ts'));
  test('runs doubles in jsdom', () => expectJestToPass(project, 'jsdom.spec.ts'));
  test("lets nock, msw and MockAgent answer, with the manual's settings for msw", () => {
    const manual = readFileSync(join(repository, 'docs/testing.md'), 'utf8');
    const [, settings] = /\*\*msw\*\*.*?```json(.*?)```/s.exec(manual);
    return expectJestToPass(project, '--config', settings.trim(), 'mocks.spec.ts');
  });
});

describe('stock Jest in a project that pnpm installed', () => {
  const project = emptyProject();

  beforeAll(async () => {
    copy('test/install/jest', project);
    await addTarballs(pnpm, project, published);
    await listExports(project);
  });

  test('loads every entry', () => expectJestToPass(project, 'entries.spec.ts'));
});

describe('examples/nestjs', () => {
  const project = emptyProject();

  beforeAll(async () => {
    copy('examples/nestjs', project);
    cpSync(vendor, join(project.folder, 'vendor'), { recursive: true });
    await project.npm('install');
    await run(project.folder, 'npm', 'run', 'build');
  });

  test('passes its Jest tests, which type-check', async () => {
    await project.node('node_modules/typescript/bin/tsc', '--noEmit');
    await expectJestToPass(project);
  });

  test('finishes a checkout that SIGTERM interrupts, and exits', async () => {
    const seen = [];
    const services = createServer((req, res) => {
      seen.push([req.method, req.url, req.headers.authorization]);
      if (req.method === 'POST') return res.end('{"id":"A1"}');
      if (seen.length > 1) return res.end('{"price":12}');
      // The retry and the order are both sent after the signal.
      app.kill('SIGTERM');
      res.writeHead(503).end();
    });
    await once(services.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${services.address().port}`;
    const app = spawn(process.execPath, ['dist/main.js'], {
      cwd: project.folder,
      env: { PORT: '0', CATALOG_URL: url, ORDERS_URL: url, ORDERS_TOKEN: 'secret' },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const exited = once(app, 'exit');
    onTestFinished(() => {
      app.kill('SIGKILL');
      services.close().closeAllConnections();
    });

    let address: string | undefined;
    for await (const line of createInterface(app.stdout)) {
      address = /^Listening on (.+)/.exec(line)?.[1];
      if (address) break;
    }
    const response = await fetch(`${address}/checkout/7`, { method: 'POST' });

    expect(await response.json()).toEqual({ order: 'A1', price: 12 });
    expect(seen).toEqual([
      ['GET', '/products/7', undefined],
      ['GET', '/products/7', undefined],
      ['POST', '/orders', 'Bearer secret'],
    ]);
    // Nest raises the signal again once every hook has succeeded, and exits with 1 if one fails.
    expect(await exited).toEqual([null, 'SIGTERM']);
  });
});
