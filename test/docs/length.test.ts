import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY } from './snippets.js';

const docs = readdirSync(join(REPOSITORY, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CONTRIBUTING.md', ...docs.map((name) => `docs/${name}`)];
const read = (page) => readFileSync(join(REPOSITORY, page), 'utf8');
const words = (page) => read(page).match(/\S+/g).length;

// What only one option's user needs belongs in that option's doc comment.
test('the manual stays short enough to read', () => {
  expect(pages.filter((page) => page !== 'docs/options.md' && words(page) > 1500)).toEqual([]);
  expect(pages.reduce((sum, page) => sum + words(page), 0)).toBeLessThan(28_000);
});

test("the README's index has every page", () => {
  expect(docs.filter((name) => !read('README.md').includes(`(docs/${name})`))).toEqual([]);
});
