/// <reference lib="esnext.disposable" preserve="true" />

import type { Client, CloseOptions } from '../client/client.js';
import { keepName } from '../errors/keep-name.js';
import { mapAll, quotedName } from './config-error.js';
import { ConfiguredClient } from './configured-client.js';
import { type DeclaredClients, levelsOf, readBlocks, unknownClient } from './declared-clients.js';
import type { Preset } from './preset.js';
import type { Level } from './read-level.js';

/** Named clients, with no container. `createClients` makes them. */
export class Clients implements AsyncDisposable {
  static {
    keepName(Clients, 'Clients');
  }

  readonly #declared: DeclaredClients = { clients: new Map(), defaults: [] };
  readonly #clients = new Map<string, Client>();

  /** Builds every client of `{ defaults, clients }`, and throws one `TypeError` with a line for each mistake. */
  constructor(config: unknown, preset?: Preset) {
    for (const [name, definition] of readBlocks(config, this.#declared, preset).clients)
      this.#declared.clients.set(name, definition);
    mapAll(this.names(), (name) => this.#clients.set(name, build(levelsOf(name, [this.#declared]), name)));
  }

  /** The names of the declared clients. */
  names(): string[] {
    return [...this.#declared.clients.keys()];
  }

  /** The client with this name. An unknown name throws a `TypeError` that lists the others. */
  get(name: string): Client {
    const client = this.#clients.get(name);
    if (!client) throw new TypeError(`Clients: ${unknownClient(name, [this.#declared])}`);
    return client;
  }

  /** Closes them all, as `Client`'s `close` does. */
  async close(options?: CloseOptions): Promise<void> {
    await Promise.all([...this.#clients.values()].map((client) => client.close(options)));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** One client from one block of configuration. `createClient` is this with the standard preset. */
export function configureClient(config: unknown, preset?: Preset): Client {
  return build([{ path: 'options', config, preset }]);
}

function build(levels: readonly Level[], name?: string): Client {
  const configured = new ConfiguredClient(levels, name);
  configured.addMiddleware((use) => {
    throw new TypeError(
      `${quotedName(use)} is a name, and only a container has middleware by name. List the middleware itself, or turn one of ours on under stack`,
    );
  });
  configured.check();
  return configured.client;
}
