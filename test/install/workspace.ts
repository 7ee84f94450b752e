import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = fileURLToPath(new URL('../..', import.meta.url));

const manifestOf = (...folder) => JSON.parse(readFileSync(join(repository, ...folder, 'package.json'), 'utf8'));

export const root = manifestOf();
export const scoped = readdirSync(join(repository, 'packages')).map((folder) => manifestOf('packages', folder));
export const core = scoped.find(({ name }) => name === '@handlerstack/core');
export const published = [root, ...scoped];

/** Every specifier by which a package's code can be imported. */
export function entriesOf({ name, exports }) {
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => posix.join(name, subpath));
}

export const needsOptionalPeers = (entry) => /(?:\/di|\/nestjs|[/-]otel)$/.test(entry);
