import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll } from 'vitest';
import { run, tarballOf, temporaryFolder } from './project.js';
import { repository, root, scoped } from './workspace.js';

const inManifest = (field) => (project, files) =>
  project.write('package.json', JSON.stringify({ private: true, [field]: files }));

export const pnpm = {
  name: 'pnpm',
  // Jest has dependencies with build scripts, which it does not need.
  override: (project, overrides) =>
    project.write('pnpm-workspace.yaml', JSON.stringify({ overrides, strictDepBuilds: false })),
  add: ({ folder }, specifiers) => run(folder, 'pnpm', 'add', '--prefer-offline', ...specifiers),
};

/** Installs tarballs with one of these managers. The root package names the scoped ones by version. */
export function addTarballs({ add, override }, project, packages) {
  const fileOf = (manifest) => `file:${tarballOf(manifest)}`;
  if (packages.includes(root))
    override(project, Object.fromEntries(scoped.map((manifest) => [manifest.name, fileOf(manifest)])));
  return add(
    project,
    packages.map((manifest) => `${manifest.name}@${fileOf(manifest)}`),
  );
}

/** The package managers other than npm. Yarn and Bun are installed for the enclosing suite, outside the workspace. */
export function managers() {
  const tools = temporaryFolder();
  let registry = '';

  beforeAll(async () => {
    cpSync(join(repository, 'test/install/managers'), tools, { recursive: true });
    // Both Yarns name their command `yarn`, so each is run by its path.
    await run(tools, 'npm', 'install', '--no-bin-links', '--no-audit', '--no-fund', '--prefer-offline');
    registry = (await run(tools, 'npm', 'config', 'get', 'registry')).trim();
  });

  // Yarn keeps every local tarball in its cache, where a later build of the same version would find the old one.
  const settings = () => [
    `YARN_CACHE_FOLDER=${join(tools, 'yarn-cache')}`,
    `YARN_GLOBAL_FOLDER=${join(tools, 'yarn-global')}`,
    `BUN_INSTALL_CACHE_DIR=${join(tools, 'bun-cache')}`,
    'DO_NOT_TRACK=1',
  ];
  const tool = ({ folder }, path, ...args) =>
    run(folder, 'env', ...settings(), join(tools, 'node_modules', path), ...args);
  const yarn4 = (project, ...args) => tool(project, '@yarnpkg/cli-dist/bin/yarn.js', ...args);

  return [
    pnpm,
    {
      name: 'Yarn 1',
      override: inManifest('resolutions'),
      add(project, specifiers) {
        project.write('.yarnrc', `registry "${registry}"\ndisable-self-update-check true\n`);
        return tool(project, 'yarn/bin/yarn.js', 'add', ...specifiers);
      },
    },
    {
      name: "Yarn 4 with Plug'n'Play",
      override: inManifest('resolutions'),
      add(project, specifiers) {
        const source = { npmRegistryServer: registry, unsafeHttpWhitelist: [new URL(registry).hostname] };
        project.write('.yarnrc.yml', JSON.stringify({ ...source, enableTelemetry: false, pnpEnableEsmLoader: true }));
        return yarn4(project, 'add', ...specifiers);
      },
      // Its own resolver does not know `module-sync`, so require() takes the CommonJS build.
      requiresModules: false,
      node: (project, args) => yarn4(project, 'node', ...args),
    },
    {
      name: 'Bun',
      override: inManifest('overrides'),
      add: (project, specifiers) => tool(project, 'bun/bin/bun.exe', 'add', `--registry=${registry}`, ...specifiers),
    },
  ];
}
