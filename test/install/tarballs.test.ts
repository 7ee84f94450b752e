import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { addTarballs, managers, pnpm } from './managers.js';
import { emptyProject, run, tarballOf, vendor } from './project.js';
import { testLoading, testOptionalPeers, testWorkingInstall } from './working-install.js';
import { published, repository, root, scoped } from './workspace.js';

const tool = (name) => join(repository, 'test/install/node_modules/.bin', name);

describe.each(published)('the tarball of $name', (manifest) => {
  const tarball = tarballOf(manifest);

  test('holds the build and the licence, and no tests or build state', async () => {
    const files = (await run(vendor, 'tar', '-tzf', tarball)).trim().split('\n');
    expect(files).toEqual(
      expect.arrayContaining(['package/dist/index.js', 'package/dist/cjs/index.js', 'package/LICENSE']),
    );
    expect(files.filter((file) => /\.test\.|tsbuildinfo|\/(src|test|packages)\//.test(file))).toEqual([]);
  });

  test('satisfies publint', async () => {
    await expect(run(vendor, tool('publint'), 'run', '--strict', tarball)).resolves.toContain('All good');
  });

  test('satisfies arethetypeswrong', async () => {
    await expect(run(vendor, tool('attw'), tarball)).resolves.toContain('No problems found');
  });
});

describe.each([
  ['every tarball', published],
  ['the scoped tarballs alone', scoped],
])('installed from %s', (_which, packages) => {
  const project = emptyProject();
  beforeAll(() => project.npm('install', ...packages.map(tarballOf)));
  testWorkingInstall(project, packages);
});

describe.each(managers())('installed by $name', (manager) => {
  const { node, requiresModules } = manager;

  describe.each([
    ['every tarball', published],
    ['the scoped tarballs alone', scoped],
  ])('from %s', (_which, packages) => {
    const project = emptyProject();
    beforeAll(() => addTarballs(manager, project, packages));
    testLoading(node ? { ...project, node: (...args) => node(project, args) } : project, packages, { requiresModules });
    if (manager === pnpm) testOptionalPeers(project, packages, (peers) => pnpm.add(project, peers));
  });
});

test('the root tarball names the scoped packages by version, and depends on nothing else', async () => {
  const { dependencies } = JSON.parse(await run(vendor, 'tar', '-xzOf', tarballOf(root), 'package/package.json'));
  expect(dependencies).toEqual(Object.fromEntries(scoped.map(({ name, version }) => [name, `^${version}`])));
});
