import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { build, type Plugin } from 'esbuild';

/** Folders of `dist` that tsc does not write. */
export const JOINED = 'joined';
export const ENTRIES = 'entries';

/**
 * Joins a package's compiled modules into a few files for Node, which takes longer to find and link a small module than
 * to run it. The entries share their chunks, so each class exists once. A package opts in with an `#entry/…` import for
 * each.
 *
 * Its `exports` lead to one line in `dist/entries`, which imports `#entry/*`: the joined files for Node, and the
 * separate modules for a bundler or the web. The choice is not made in `exports`, because a test runner may resolve
 * those by other conditions than Node does, and a program would then hold two copies of each class.
 */
export async function joinModules(folder: string): Promise<void> {
  const { exports, imports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  if (!imports?.['#entry/index']) return;
  const dist = join(folder, 'dist');
  const subpaths = Object.keys(exports).filter((subpath) => subpath !== './package.json');
  const names = subpaths.map((subpath) => (subpath === '.' ? 'index' : `${basename(subpath)}/index`));

  const { outputFiles } = await build({
    absWorkingDir: dist,
    entryPoints: names.map((name) => ({ in: `./${name}.js`, out: name })),
    outdir: JOINED,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    plugins: [keepCommonJsApart(dist)],
    write: false,
  });
  const files = new Map(outputFiles.map(({ path, text }) => [path, linkToDist(text, path, dist)]));
  // Whichever tool resolves `exports`, the loader that runs this line picks the build. So a program gets only one.
  for (const name of names) files.set(join(dist, ENTRIES, `${name}.js`), `export * from '#entry/${name}';\n`);
  for (const [path, text] of files) replace(path, text);

  for (const entry of readdirSync(join(dist, JOINED), { withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    if (entry.isFile() && !files.has(path)) rmSync(path, { force: true });
  }
}

/** An ES module has no `require`, so a CommonJS module stays a file of its own, imported as `dist:<path>`. */
function keepCommonJsApart(dist: string): Plugin {
  return {
    name: 'keep-commonjs-apart',
    setup(builder) {
      builder.onResolve({ filter: /^\..*\.cjs$/ }, ({ path, resolveDir }) => ({
        path: `dist:${specifier(realpathSync(dist), join(resolveDir, path))}`,
        external: true,
        sideEffects: false,
      }));
    },
  };
}

/** esbuild writes an external path as it is given, whichever folder the importing file ends up in. */
function linkToDist(text: string, path: string, dist: string): string {
  return text.replaceAll('from "dist:', `from "${specifier(dirname(path), dist)}/`);
}

function specifier(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, '/');
}

/** Leaves a file that has not changed alone, since a test or another build may be reading it. */
function replace(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
