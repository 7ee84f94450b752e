import { execFileSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { linkPackages, REPOSITORY } from '../docs/snippets.js';

/**
 * A release's files in a temporary folder, with the present build in place of its own code. Its tests, examples and
 * manual stay as they were.
 */
export function checkOut(commit: string): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `handlerstack-${commit}-`)));
  const archive = execFileSync('git', ['archive', commit], { cwd: REPOSITORY, maxBuffer: 2 ** 28 });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  linkPackages(join(folder, 'node_modules'));
  for (const name of readdirSync(join(folder, 'packages'))) replaceCode(folder, join('packages', name));
  replaceCode(folder, '.');
  for (const part of ['examples/named-clients', 'test/otel']) lend(folder, join(part, 'node_modules'));
  return folder;
}

function replaceCode(folder: string, path: string): void {
  const source = join(folder, path, 'src');
  for (const file of readdirSync(source, { recursive: true, encoding: 'utf8' })) {
    if (/(?<!\.test)\.c?ts$/.test(file)) rmSync(join(source, file));
  }
  // Some tests import their package's entry by its path.
  const name = path === '.' ? 'handlerstack' : path.replace(/^packages./, '@handlerstack/');
  writeFileSync(join(source, 'index.ts'), `export * from '${name}';\n`);
  // A package resolves its own name by its manifest.
  copyFileSync(join(REPOSITORY, path, 'package.json'), join(folder, path, 'package.json'));
  lend(folder, join(path, 'dist'));
  if (path !== '.') lend(folder, join(path, 'node_modules'));
}

function lend(folder: string, path: string): void {
  if (!existsSync(join(REPOSITORY, path))) return;
  mkdirSync(join(folder, path, '..'), { recursive: true });
  symlinkSync(join(REPOSITORY, path), join(folder, path), 'junction');
}
