import { invalid, isRecord, wrongKind } from '../errors/invalid-input.js';
import { choices, quotedName } from './config-error.js';
import type { Preset } from './preset.js';
import { fieldsOf, type Level } from './read-level.js';

export interface Definition extends Level {
  /** The `defaults` that stood beside it. */
  readonly defaults: Level | undefined;
}

/** The clients that one configuration or one container declares. A hierarchy is a list of these, weakest first. */
export interface DeclaredClients {
  readonly clients: Map<string, Definition>;
  /** Those that apply to every client. */
  readonly defaults: Level[];
}

/** Splits `{ defaults, clients }` into its blocks, which are read only when a client is built. */
export function readBlocks(
  config: unknown,
  owner: DeclaredClients,
  preset: Preset | undefined,
): { defaults: Level | undefined; clients: Map<string, Definition> } {
  if (!isRecord(config)) throw wrongKind("The clients' configuration", '{ defaults, clients }', config);
  const unknownKey = Object.keys(config).find((key) => key !== 'defaults' && key !== 'clients');
  if (unknownKey !== undefined)
    throw new TypeError(`${unknownKey} is not known at the top of the configuration, which takes defaults, clients`);
  const blocks = config.clients ?? {};
  if (!isRecord(blocks)) throw wrongKind('clients', 'a record of clients by name', blocks);
  const defaults = config.defaults == null ? undefined : { path: 'defaults', config: config.defaults, owner, preset };
  const clients = new Map<string, Definition>();
  for (const [name, block] of Object.entries(blocks)) {
    checkName(name, "A client's name");
    clients.set(name, { path: `clients.${name}`, config: block, owner, preset, defaults });
  }
  return { defaults, clients };
}

export function checkName(name: unknown, what: string): asserts name is string {
  if (typeof name !== 'string' || name.trim() === '') throw invalid(what, 'a string that is not empty', name);
}

export function clientNames(hierarchy: readonly DeclaredClients[]): string[] {
  return [...new Set(hierarchy.flatMap(({ clients }) => [...clients.keys()]))];
}

export function unknownClient(name: string, hierarchy: readonly DeclaredClients[]): string {
  return `no client is named ${quotedName(name)}; the clients are: ${choices(clientNames(hierarchy))}`;
}

/** The blocks that make up a client, weakest first: defaults, what it extends, itself, and child containers' changes. */
export function levelsOf(name: string, hierarchy: readonly DeclaredClients[]): Level[] {
  const definitions = extendsChain([name], hierarchy, 'clients');
  const siblingDefaults = definitions.flatMap((each) => each.defaults ?? []);
  const defaults = hierarchy.flatMap((each) => [
    ...each.defaults,
    ...siblingDefaults.filter(({ owner }) => owner === each),
  ]);
  return [...defaults.filter((level, index) => defaults.lastIndexOf(level) === index), ...definitions];
}

/** `trail` ends in the client to look up, and `path` is where that was named. */
function extendsChain(chain: string[], hierarchy: readonly DeclaredClients[], path: string): Definition[] {
  const name = chain.at(-1) as string;
  const own = hierarchy.flatMap(({ clients }) => clients.get(name) ?? []);
  if (own.length === 0) throw new TypeError(`${path}: ${unknownClient(name, hierarchy)}`);

  const parent = own.map((each) => fieldsOf(each).extends).findLast((each) => each != null);
  if (parent == null) return own;
  const here = `clients.${name}.extends`;
  if (typeof parent !== 'string' && typeof parent !== 'number') throw invalid(here, "one client's name", parent);
  const longer = [...chain, String(parent)];
  if (chain.includes(String(parent))) throw new TypeError(`${here} makes a cycle: ${longer.join(' -> ')}`);
  return [...extendsChain(longer, hierarchy, here), ...own];
}
