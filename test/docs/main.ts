// Checks the manual's snippets and links. An argument names another folder to check in place of the repository.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brokenLinks } from './links.js';
import { type Fault, type Page, readPage } from './page.js';
import { REPOSITORY, snippetFaults } from './snippets.js';

const root = process.argv[2] ?? REPOSITORY;

function entriesOf(folder: string): string[] {
  return existsSync(join(root, folder)) ? readdirSync(join(root, folder)).map((name) => `${folder}/${name}`) : [];
}

function unclosedFence({ path, unclosed }: Page): Fault[] {
  return unclosed ? [{ page: path, line: unclosed, message: 'This code block is never closed' }] : [];
}

const readmes = [...entriesOf('packages'), ...entriesOf('examples')].map((folder) => `${folder}/README.md`);
const pages = ['README.md', 'CONTRIBUTING.md', ...entriesOf('docs'), ...readmes]
  .filter((path) => path.endsWith('.md') && existsSync(join(root, path)))
  .map((path) => readPage(path, readFileSync(join(root, path), 'utf8')));
if (pages.length === 0) throw new Error(`${root} has no pages to check`);

const faults = [
  ...snippetFaults(pages),
  ...pages.flatMap((page) => [...unclosedFence(page), ...brokenLinks(root, page)]),
];
faults.sort((a, b) => a.page.localeCompare(b.page) || a.line - b.line);
for (const { page, line, message } of faults) console.log(`${page}:${line}: ${message}`);

const total = (part: 'snippets' | 'links'): number => pages.flatMap((page): unknown[] => page[part]).length;
console.log(
  `pages: ${pages.length}, snippets: ${total('snippets')}, links: ${total('links')}, faults: ${faults.length}`,
);
if (faults.length > 0) process.exitCode = 1;
