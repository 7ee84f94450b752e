import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Comment, type DeclarationReflection, type ProjectReflection, ReflectionKind } from 'typedoc';

/** The types whose members are options. */
const OPTIONS = /(?:Options|Config|Init|Traits)$/;

/** Node's own codes, which the source only looks for. */
const FOREIGN = /^ERR_(?:ASSERTION$|HTTP2_|SOCKET_|SSL_|STREAM_)/;

/** A sentence for each error code, warning code and option that is in neither the manual nor the reference. */
export function undocumented(project: ProjectReflection, repository: string): string[] {
  const manual = read(join(repository, 'docs'), /\.md$/);
  const comments = Object.values(project.reflections).map(({ comment }) =>
    Comment.combineDisplayParts(comment?.summary),
  );
  const written = [manual, ...comments].join('\n');
  const codes = [...codesIn(project, repository)].filter((code) => !new RegExp(`\\b${code}\\b`).test(written));
  const options = optionsIn(project).filter((option) => !option.comment && !manual.includes(`\`${option.name}\``));
  return [...codes, ...options.map((option) => option.getFriendlyFullName())].map(
    (name) => `${name} is in neither the manual nor a doc comment`,
  );
}

function codesIn(project: ProjectReflection, repository: string): Set<string> {
  const packages = join(repository, 'packages');
  const source = readdirSync(packages).map((name) => read(join(packages, name, 'src'), /(?<!\.test)\.ts$/));
  const written = source.join('\n').match(/(?<=')(?:ERR|HANDLERSTACK)_\w+[^_](?=')/g) ?? [];
  // An error that is given no code takes one from its class: ERR_TOO_MANY_REDIRECTS for TooManyRedirectsError.
  const derived = project
    .getReflectionsByKind(ReflectionKind.Class)
    .filter((each) => each.name.endsWith('Error') && !(each as DeclarationReflection).extendedBy)
    .filter(({ name }) => name !== 'TimeoutError' && name !== 'OAuth2Error')
    .map(
      ({ name }) =>
        `ERR${name
          .replace(/Error$/, '')
          .replace(/[A-Z]/g, '_$&')
          .toUpperCase()}`,
    );
  return new Set([...written, ...derived].filter((code) => !FOREIGN.test(code)));
}

function optionsIn(project: ProjectReflection): DeclarationReflection[] {
  const properties = project.getReflectionsByKind(ReflectionKind.Property) as DeclarationReflection[];
  return properties.filter(({ parent, inheritedFrom }) => OPTIONS.test(parent?.name ?? '') && !inheritedFrom);
}

function read(folder: string, names: RegExp): string {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => names.test(file));
  return files.map((file) => readFileSync(join(folder, file), 'utf8')).join('\n');
}
