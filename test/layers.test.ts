import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { repository } from './install/workspace.js';

const BOTTOM = ['message', 'errors', 'wait', 'platform'];
const MIDDLE = ['stack', 'attempt', 'transport', 'middleware', 'cookies'];

/** What each folder of core may import, besides itself. docs/architecture.md has the same table. */
const MAY_IMPORT = {
  message: BOTTOM,
  errors: BOTTOM,
  wait: BOTTOM,
  platform: [...BOTTOM, 'attempt', 'transport', 'middleware', 'cookies', 'tough-cookie'],
  cookies: [...BOTTOM, 'tough-cookie'],
  attempt: BOTTOM,
  transport: [...BOTTOM, 'attempt', 'undici', 'socks', 'ipaddr.js'],
  middleware: [...BOTTOM, 'cookies', 'tough-cookie'],
  stack: [...BOTTOM, 'attempt', 'transport', 'middleware'],
  client: [...BOTTOM, ...MIDDLE, 'openapi-typescript-helpers'],
  config: [...BOTTOM, ...MIDDLE, 'client'],
  di: [...BOTTOM, ...MIDDLE, 'client', 'config', 'tsyringe', 'reflect-metadata'],
  testing: [...BOTTOM, ...MIDDLE, 'client'],
  'index.ts': [...BOTTOM, 'attempt', 'stack', 'transport', 'middleware', 'client', 'config'],
};

/** The files that may use Node. Any other reaches them through `#platform/*` alone. */
const NODE_ONLY = [
  /^[^/]+\/src\/platform\/node\//,
  /^core\/src\/transport\/node\//,
  /^core\/src\/middleware\/sink\/file-target\.ts$/,
  /^core\/src\/cookies\/(?:file-store|file-lock|private-file)\.ts$/,
  /^core\/src\/testing\//,
];
const isNodeOnly = (file) => NODE_ONLY.some((pattern) => pattern.test(file));

/** Comments go first, since their examples import too. */
const codeOf = (source) => source.replace(/^\s*(\/\*[\s\S]*?\*\/|\/\/.*)/gm, '');

/** Static, bare, dynamic and type imports, and re-exports. */
function importsIn(source) {
  const pattern = /(?:^(?:import|export|\})[^'\n]*\bfrom |^import |\b(?:import|require)\(\s*)'([^']+)'/gm;
  return [...codeOf(source).matchAll(pattern)].map(([, specifier]) => specifier);
}

const packages = join(repository, 'packages');
const read = (file) => readFileSync(join(packages, file), 'utf8');
const targetOf = (file, specifier) =>
  specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts') : undefined;

const IS_BASE = /^core\/src\/(?:message|errors|wait)\//;

/** `file` is a path below packages/. */
function isAllowed(file, specifier) {
  if (specifier.startsWith('#platform/')) return !IS_BASE.test(file) || /(?:runtime|bytes|streams)$/.test(specifier);
  if (specifier.startsWith('cloudflare:')) return file.includes('/platform/workerd/');
  // The one file that names Node's stream types, for the public `stream()` and `sink`.
  if (specifier.startsWith('node:')) return isNodeOnly(file) || file === 'core/src/platform/types.ts';
  const [owner, , layer] = file.split('/');
  const target = targetOf(file, specifier);
  const library = specifier.match(/^(?:@[^/]+\/)?[^/]+/)[0];
  if (target && !target.startsWith(`${owner}/src/`)) return false;
  if (!isNodeOnly(file) && (target ? isNodeOnly(target) : ['undici', 'socks', 'ipaddr.js'].includes(library)))
    return false;
  if (target?.includes('/platform/web/') && !file.includes('/platform/web/')) return false;
  // It alone assembles the other packages.
  if (owner === 'standard' && library.startsWith('@handlerstack/')) return true;
  if (owner !== 'core') {
    if (target || library === '@handlerstack/core') return target !== undefined || specifier === library;
    const { dependencies, peerDependencies } = JSON.parse(read(`${owner}/package.json`));
    return !library.startsWith('@handlerstack/') && library in { ...dependencies, ...peerDependencies };
  }

  const imported = target ? target.split('/')[2] : library;
  if (layer === 'stack' && target?.endsWith('/middleware/named.ts')) return true;
  // HandlerStack.create() is the one place that wires the defaults together.
  if (layer === 'stack' && !BOTTOM.includes(imported) && imported !== layer && !file.endsWith('/handler-stack.ts'))
    return false;
  return imported === layer || (MAY_IMPORT[layer]?.includes(imported) ?? false);
}

function violationsIn(file, source) {
  const imports = importsIn(source).filter((specifier) => !isAllowed(file, specifier));
  const globals = isNodeOnly(file)
    ? []
    : (codeOf(source).match(/\bBuffer\b|\bprocess(?=\??\.\w)|\bglobalThis\.process\b|\bNodeJS\.|\bsetImmediate\b/g) ??
      []);
  return [...imports, ...new Set(globals)].map((name) => `packages/${file} may not use ${name}`);
}

const files = readdirSync(packages).flatMap((owner) =>
  readdirSync(join(packages, owner, 'src'), { recursive: true })
    .filter((path) => path.endsWith('.ts') && !path.endsWith('.test.ts'))
    .map((path) => `${owner}/src/${path.replaceAll('\\', '/')}`),
);

test('every file keeps to the layers, and uses Node only where it may', () => {
  expect(files).toContain('core/src/client/client.ts');
  expect(files.flatMap((file) => violationsIn(file, read(file)))).toEqual([]);
});

test('every folder of core has a layer', () => {
  expect(
    readdirSync(join(packages, 'core/src')).filter((name) => !name.endsWith('.test.ts') && !(name in MAY_IMPORT)),
  ).toEqual([]);
});

test('each module of a platform has a side for Node and one for the web', () => {
  const sides = files.flatMap((file) =>
    importsIn(read(file))
      .filter((specifier) => specifier.startsWith('#platform/'))
      .flatMap((specifier) =>
        ['node', 'web'].map((side) => `${file.split('/')[0]}/src/platform/${side}/${posix.basename(specifier)}.ts`),
      ),
  );
  expect(sides).toContain('core/src/platform/web/bytes.ts');
  expect(sides.filter((side) => !files.includes(side))).toEqual([]);
});

test('core has few seams, each with two sides', () => {
  const seams = files.flatMap((file) => (file.startsWith('core/') ? importsIn(read(file)) : []));
  const names = ['bytes', 'cookie-jar', 'default-transport', 'files', 'runtime', 'streams', 'transport'];
  expect([...new Set(seams.filter((each) => each.startsWith('#platform/')))].sort()).toEqual(
    names.map((name) => `#platform/${name}`),
  );
  expect(readdirSync(join(packages, 'core/src/platform')).filter((name) => !name.endsWith('.ts'))).toEqual([
    'node',
    'web',
  ]);
});

test("the transport's files form no circle, even by types", () => {
  const left = new Map(
    files
      .filter((file) => file.startsWith('core/src/transport/'))
      .map((file) => [file, importsIn(read(file)).map((specifier) => targetOf(file, specifier))]),
  );
  // Take away the files that import none of the rest, until only those in or above a circle remain.
  for (let size = -1; size !== left.size; ) {
    size = left.size;
    for (const [file, targets] of left) if (!targets.some((target) => left.has(target))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});

test.each([
  ['core/src/message/a.ts', "import { Client } from '../client/client.js';"],
  ['core/src/message/options/a.ts', "import type {\n  Route,\n} from '../../stack/route.js';"],
  ['core/src/message/a.ts', "import { Client } from '../index.js';"],
  ['core/src/message/a.ts', "import { Client } from '@handlerstack/core';"],
  ['core/src/message/a.ts', "import type { Readable } from 'node:stream';"],
  ['core/src/message/a.ts', "const bytes = Buffer.from('a');"],
  ['core/src/message/a.ts', "import { encode } from '../platform/node/bytes.js';"],
  ['core/src/message/a.ts', "import { encode } from '../platform/web/bytes.js';"],
  ['core/src/message/a.ts', "import { openChannel } from '#platform/transport';"],
  ['core/src/attempt/a.ts', "import { UndiciHandler } from '../transport/undici-handler.js';"],
  ['core/src/transport/a.ts', "export * from '../middleware/map.js';"],
  ['core/src/transport/fetch/a.ts', "import { Channel } from '../node/channel.js';"],
  ['core/src/transport/fetch/a.ts', "import { Agent } from 'undici';"],
  ['core/src/platform/web/a.ts', 'process.nextTick(task);'],
  ['core/src/platform/web/a.ts', "await import('cloudflare:workers');"],
  ['core/src/stack/a.ts', "import { auth } from '../middleware/auth/auth.js';"],
  ['core/src/client/a.ts', "const { Pool } = await import('undici');"],
  ['core/src/client/a.ts', "import Pool from 'undici/lib/dispatcher/pool.js';"],
  ['core/src/client/a.ts', "import 'reflect-metadata';"],
  ['core/src/testing/a.ts', "import { clientToken } from '../di/tokens.js';"],
  ['core/src/index.ts', "export { CookieJar } from './cookies/cookie-jar.js';"],
  ['middleware-tap/src/a.ts', "import { MockHandler } from '@handlerstack/core/testing';"],
  ['middleware-tap/src/a.ts', "import { retry } from '@handlerstack/middleware-retry';"],
  ['middleware-tap/src/a.ts', "import { sleep } from '../../core/src/wait/sleep.js';"],
  ['middleware-tap/src/a.ts', "import pino from 'pino';"],
  ['middleware-tap/src/a.ts', "process.emitWarning('a');"],
])('%s is refused %j', (file, source) => {
  expect(violationsIn(file, source)).toHaveLength(1);
});
