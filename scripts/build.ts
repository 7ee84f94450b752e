// Compiles the root and every package with tsc. esbuild then mirrors each `dist` as CommonJS, and joins core's modules.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeCommonJs } from './commonjs.js';
import { joinModules } from './join-modules.js';
import { removeStaleOutput } from './stale-output.js';

const repository = fileURLToPath(new URL('..', import.meta.url));
const scoped = readdirSync(join(repository, 'packages')).map((name) => join(repository, 'packages', name));
const folders = [...scoped, repository].filter((folder) => existsSync(join(folder, 'package.json')));

const tsc = join(repository, 'node_modules/typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc, '-b', ...folders], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

folders.forEach(removeStaleOutput);
await Promise.all([...folders.map(writeCommonJs), ...folders.map(joinModules)]);
