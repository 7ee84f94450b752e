import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll, inject } from 'vitest';
import { published, repository } from './workspace.js';

/** The folder with a tarball of each package. */
export const vendor = inject('vendor');
export const tarballOf = ({ name, version }) =>
  join(vendor, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
export const tarballs = published.map(tarballOf);

/** What `pnpm run` and vitest add to the environment. A user's shell has none of it. */
const ADDED = /^(?:npm_(?!config_)|pnpm_(?!home)|vitest)|^(?:NODE_PATH|NODE_ENV|INIT_CWD|TEST|npm_config_user_agent)$/i;

/** A user's environment: it lends a project none of the workspace's tools or modules. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ADDED.test(name))),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !resolve(folder).startsWith(repository))
    .join(delimiter),
  // A proxy must not carry loopback traffic.
  no_proxy: `127.0.0.1,${process.env.no_proxy ?? ''}`,
};

/** Resolves with what the command printed, or rejects with all of it. */
export function run(cwd, command, ...args) {
  return new Promise((succeed, reject) => {
    execFile(command, args, { cwd, env, timeout: 280_000 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else succeed(stdout);
    }).stdin.end();
  });
}

/** An empty folder outside the repository, which lasts as long as the enclosing suite. */
export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'handlerstack-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 60_000);
  return folder;
}

/** A user's project, with the programs of `consumer/` and no dependency yet. */
export function emptyProject() {
  const folder = temporaryFolder();
  const write = (file, text) => writeFileSync(join(folder, file), text);
  const npm = (...args) => run(folder, 'npm', ...args, '--no-audit', '--no-fund', '--prefer-offline');
  write('package.json', '{ "private": true }');
  cpSync(join(repository, 'test/install/consumer'), folder, { recursive: true });
  return { folder, write, npm, node: (...args) => run(folder, process.execPath, ...args) };
}
