import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Fault, Page, Snippet } from './page.js';

export const REPOSITORY = fileURLToPath(new URL('../..', import.meta.url));

/** A strict project of a user's. An example may name a value and leave it unused. */
const compilerOptions = {
  target: 'es2023',
  lib: ['es2023', 'esnext.disposable'],
  module: 'nodenext',
  moduleDetection: 'force',
  types: ['node'],
  strict: true,
  noUncheckedIndexedAccess: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Type-checks each snippet as a module of its own against the built packages, in one run of tsc, and runs the tests. */
export function snippetFaults(pages: readonly Page[]): Fault[] {
  const snippets = pages.flatMap((page, folder) =>
    page.snippets.map((snippet) => ({ page: page.path, file: `${folder}/${fileNameOf(snippet)}`, ...snippet })),
  );
  if (snippets.length === 0) return [];
  const project = mkdtempSync(join(tmpdir(), 'handlerstack-docs-'));
  try {
    linkPackages(join(project, 'node_modules'));
    writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module' }));
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['*/*.ts'] }));
    for (const folder of pages.keys()) mkdirSync(join(project, String(folder)));
    for (const { file, code } of snippets) writeFileSync(join(project, file), code);

    const typeErrors = compile(project).map((diagnostic) => {
      const [, file, line, message = ''] = /^(\S+\.ts)\((\d+),\d+\): error (.+)/s.exec(diagnostic) ?? [];
      const snippet = snippets.find((each) => each.file === file);
      if (!snippet) throw new Error(`tsc failed outside the snippets: ${diagnostic}`);
      return { page: snippet.page, line: snippet.line + Number(line) - 1, message };
    });
    const failures = snippets.flatMap(({ page, line, isTest, file }) => {
      const message = isTest && failureOf(project, file);
      return message ? [{ page, line, message }] : [];
    });
    return [...typeErrors, ...failures];
  } finally {
    rmSync(project, { recursive: true, force: true });
  }
}

/** A snippet that starts with `// name.ts` has that name, so that the others on its page can import it. */
function fileNameOf({ code, line }: Snippet): string {
  return /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `line-${line}.ts`;
}

/** The workspace packages whose libraries a snippet may import. The large ones are kept out of the root. */
const OWNERS = ['.', 'test/otel', 'test/docs'];

/** What the repository has installed, and the root package, which is not among its own dependencies. */
export function linkPackages(folder: string): void {
  for (const owner of OWNERS) {
    const installed = join(REPOSITORY, owner, 'node_modules');
    for (const name of packagesIn(installed)) {
      const link = join(folder, name);
      mkdirSync(dirname(link), { recursive: true });
      if (!existsSync(link)) symlinkSync(join(installed, name), link, 'junction');
    }
  }
  symlinkSync(REPOSITORY, join(folder, 'handlerstack'), 'junction');
}

/** Scoped packages one by one, since two owners may share a scope. */
function packagesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => !name.startsWith('.'))
    .flatMap((name) => (name.startsWith('@') ? readdirSync(join(folder, name)).map((each) => join(name, each)) : name));
}

function failureOf(project: string, file: string): string | undefined {
  const env = { ...process.env, no_proxy: '*' };
  const run = spawnSync(process.execPath, ['--import', 'tsx', file], {
    cwd: project,
    env,
    encoding: 'utf8',
    timeout: 60_000,
  });
  return run.status === 0 ? undefined : `This snippet fails when it is run: ${run.error ?? run.stderr}`;
}

function compile(project: string): string[] {
  const tsc = join(REPOSITORY, 'node_modules/typescript/bin/tsc');
  const run = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: project, encoding: 'utf8' });
  // A diagnostic goes on over its indented lines.
  const diagnostics = (run.stdout ?? '')
    .trim()
    .split(/\r?\n(?=\S)/)
    .filter(Boolean);
  if (run.status !== 0 && diagnostics.length === 0) {
    throw new Error(`tsc did not run to its end: ${run.error ?? run.signal ?? run.stderr}`);
  }
  return diagnostics;
}
