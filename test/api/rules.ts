import ts from 'typescript';
import { namesOf, typesExportedByFiles } from './declarations.js';
import { type Entry, entries } from './entries.js';

/** What no report may hold, whatever `pnpm api:update` is told. */
export function faultsIn(entry: Entry, declarations: readonly string[]): string[] {
  const report = ts.createSourceFile('report.d.ts', declarations.join('\n'), ts.ScriptTarget.Latest, true);
  const nodes = descendants(report);
  const anys = nodes
    .filter((node) => node.kind === ts.SyntaxKind.AnyKeyword)
    .map((node) => `has a public any, in "${node.parent.getText()}". Use unknown.`);

  // A user's compiler writes out an alias that its file keeps to itself. Any other it must import, or fail with TS2742.
  // It can do that from this entry, or from the package's main one.
  const referenced = new Set(nodes.filter(ts.isTypeReferenceNode).map((node) => node.typeName.getText()));
  const exported = [entry, ...entries.filter(({ folder }) => folder === entry.folder).slice(0, 1)].flatMap(namesOf);
  const shared = typesExportedByFiles(entry);
  const unnameable = report.statements
    .filter((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
    .map((node) => node.name.text)
    .filter((name) => referenced.has(name) && shared.includes(name) && !exported.includes(name))
    .map((name) => `uses the type ${name}, which users cannot name. Export it from index.ts, or from no file.`);

  return [...anys, ...unnameable].map((fault) => `${entry.specifier} ${fault}`);
}

/** The root package's `export *` would drop a name that two packages export. It has a `Middleware` of its own. */
export function clashes(): string[] {
  const owners = new Map<string, string[]>();
  for (const entry of entries.filter(({ specifier }) => specifier.startsWith('@'))) {
    for (const name of namesOf(entry)) owners.set(name, [...(owners.get(name) ?? []), entry.specifier]);
  }
  return [...owners]
    .filter(([name, specifiers]) => name !== 'Middleware' && specifiers.length > 1)
    .map(([name, specifiers]) => `${name} is exported by ${specifiers.join(' and ')}. Rename one.`);
}

function descendants(node: ts.Node): ts.Node[] {
  return node.getChildren().flatMap((child) => [child, ...descendants(child)]);
}
