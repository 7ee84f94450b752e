// Writes the reference to reference/dist from the built declarations, and fails if a code or an option is undocumented.
import { fileURLToPath } from 'node:url';
import { Application, Comment, CommentTag, Converter, type DeclarationReflection } from 'typedoc';
import { undocumented } from './coverage.js';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const app = await Application.bootstrapWithPlugins({
  name: 'handlerstack',
  entryPoints: ['index', 'testing', 'cookies', 'di', 'nestjs', 'otel'].map((entry) => here(`../dist/${entry}.d.ts`)),
  tsconfig: here('tsconfig.json'),
  readme: here('home.md'),
  sortEntryPoints: false,
  disableSources: true,
  excludeExternals: true,
  categorizeByGroup: false,
  navigation: { includeCategories: true, includeFolders: false },
  useFirstParagraphOfCommentAsSummary: true,
  // `pnpm api` has the rules for types that users cannot name.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
  logLevel: 'Warn',
});

// Ahead of TypeDoc's own listeners, which read the names and the categories.
app.converter.on(
  Converter.EVENT_RESOLVE_BEGIN,
  ({ project }) => {
    for (const entry of project.children ?? []) {
      if (entry.name === 'index') entry.children?.forEach(fileByPackage);
      entry.name = entry.name === 'index' ? 'handlerstack' : `handlerstack/${entry.name}`;
    }
  },
  1000,
);

/** The main entry has the exports of a dozen packages, so each package is a category. */
function fileByPackage(declaration: DeclarationReflection): void {
  const { packageName = '' } = declaration.project.getSymbolIdFromReflection(declaration) ?? {};
  const text = /^@handlerstack\/(?:middleware-)?(.+)/.exec(packageName)?.[1] ?? 'core';
  const owner = declaration.signatures?.[0] ?? declaration;
  owner.comment ??= new Comment();
  owner.comment.blockTags.push(new CommentTag('@category', [{ kind: 'text', text }]));
}

const project = await app.convert();
if (!project) throw new Error('TypeDoc could not read the declarations');
app.validate(project);
await app.generateDocs(project, here('dist'));

const faults = undocumented(project, here('..'));
for (const fault of faults) console.error(fault);
if (faults.length > 0 || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
else console.log('The reference is in reference/dist/index.html');
