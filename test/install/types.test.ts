import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { repository } from './workspace.js';

const FLAGS = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--types', 'node'];
const folder = join(repository, 'test/types');

test.each([
  ['the newest TypeScript', ['node_modules/typescript/bin/tsc', '--ignoreConfig']],
  ['TypeScript 5', ['test/install/node_modules/typescript/bin/tsc']],
])('on %s, right calls have their types, and the error of a wrong one says what is wrong', (_version, tsc) => {
  const compile = (file) =>
    spawnSync(process.execPath, [...tsc, ...FLAGS, file], { cwd: repository, encoding: 'utf8' }).stdout;
  expect(compile(join(folder, 'calls.ts'))).toBe('');

  const source = readFileSync(join(folder, 'calls.ts'), 'utf8');
  const unsuppressed = join(folder, 'unsuppressed.ts');
  writeFileSync(unsuppressed, source.replaceAll('// @ts-expect-error', '//'));
  onTestFinished(() => rmSync(unsuppressed));
  const words = [...source.matchAll(/^\/\/ @ts-expect-error (.+)/gm)].map(([, word]) => expect.stringContaining(word));
  expect(compile(unsuppressed).split(/^(?=\S)/m)).toEqual(words);
});
