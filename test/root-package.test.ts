import { describe, expect, test } from 'vitest';
import * as rootExports from '../src/index.js';
import * as otelExports from '../src/otel.js';
import { entriesOf, root, scoped } from './install/workspace.js';

const everything = { ...rootExports, ...otelExports };

describe.each(scoped)('the root package and $name', (manifest) => {
  test('export the same values, and the same Middleware factories', async () => {
    const { Middleware = {}, ...exported } = await import(manifest.name);
    for (const [name, value] of Object.entries(exported)) expect(everything[name], name).toBe(value);
    for (const [name, value] of Object.entries(Middleware)) expect(everything.Middleware[name], name).toBe(value);
  });

  // Installed from git, a scoped package is a link into the root package, and npm treats links differently.
  test('declare their dependencies where an install from git finds them', () => {
    expect(root.dependencies[manifest.name]).toBe(`file:packages/${manifest.name.split('/')[1]}`);
    expect(root.dependencies, 'npm skips the dependencies of a link').toMatchObject(manifest.dependencies ?? {});
    expect(manifest.devDependencies, 'npm would install these for users: move them to the root').toBeUndefined();
  });
});

test('the root package has the subpaths and the optional peers of the scoped packages', () => {
  const subpaths = scoped.flatMap((manifest) => entriesOf({ ...manifest, name: root.name }));
  expect(new Set(entriesOf(root))).toEqual(new Set([...subpaths, `${root.name}/otel`]));
  const peers = scoped.flatMap(({ peerDependencies = {} }) => Object.entries(peerDependencies));
  expect(root.peerDependencies).toEqual(
    Object.fromEntries(peers.filter(([name]) => !name.startsWith('@handlerstack/'))),
  );
  expect(root.peerDependenciesMeta).toEqual(Object.assign({}, ...scoped.map((each) => each.peerDependenciesMeta)));
});

// Users find a middleware by its name, and no type holds that.
test('every middleware keeps its name', () => {
  const { HandlerStack, Middleware, har } = everything;
  const defaults = ['sink', 'httpErrors', 'allowRedirects', 'auth', 'cookies', 'prepareBody'];
  expect(HandlerStack.create().names()).toEqual(defaults);

  const required = {
    mapRequest: (request) => request,
    mapResponse: (response) => response,
    history: [],
    failover: { endpoints: ['https://api.example.com'] },
    fallback: () => undefined,
    hedge: { delay: 'p95' },
    log: console,
    rateLimit: { limit: 1 },
    oauth2: { tokenUrl: 'https://auth.example.com/token', clientId: 'shop', clientSecret: 'only-for-tests' },
  };
  for (const [name, create] of Object.entries({ ...Middleware, har, ...otelExports })) {
    expect(new HandlerStack().push(create(required[name])).names()).toEqual([name]);
  }
});
