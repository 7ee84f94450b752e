import type { DependencyContainer } from 'tsyringe';
import { asSocketTransport } from '#platform/default-transport';
import type { Client } from '../client/client.js';
import { atPath, silenceRejection } from '../config/config-error.js';
import { ConfiguredClient } from '../config/configured-client.js';
import { levelsOf } from '../config/declared-clients.js';
import { isBuiltIn } from '../errors/built-ins.js';
import type { HandlerStack } from '../stack/handler-stack.js';
import { type Configurer, type ConfigurerListener, Declarations } from './declarations.js';
import { disposeLast } from './dispose-last.js';
import { createMiddleware } from './registered-middleware.js';

const TOKEN = Symbol('handlerstack clients');

/** The clients that one container has built. A child builds its own, so nothing that it changes reaches its parent. */
export class Scope implements ConfigurerListener {
  readonly #container: DependencyContainer;
  readonly #hierarchy: readonly Declarations[];
  readonly #built = new Map<string, ConfiguredClient>();
  /** What went into them: `clients.name` and `middleware.name`. */
  readonly #used = new Set<string>();
  readonly #roots: Client[] = [];
  /** The stacks whose connections are this container's to close. A handler given to an ancestor is that one's. */
  readonly #owned: HandlerStack[] = [];

  private constructor(container: DependencyContainer) {
    this.#container = container;
    this.#hierarchy = Declarations.hierarchy(container);
    for (const declarations of this.#hierarchy) declarations.subscribe(this);
  }

  static of(container: DependencyContainer): Scope {
    if (!container.isRegistered(TOKEN)) {
      const scope = new Scope(container);
      container.register(TOKEN, { useValue: scope });
      disposeLast(container, () => scope.#close());
    }
    return container.resolve(TOKEN);
  }

  /** Whether a container has built a client from this declaration, or from any, so that a change would be missed. */
  static hasUsed(container: DependencyContainer, declaration?: string): boolean {
    const used = container.isRegistered(TOKEN) ? Scope.of(container).#used : undefined;
    return Boolean(declaration === undefined ? used?.size : used?.has(declaration));
  }

  get(name: string): ConfiguredClient {
    return this.#built.get(name) ?? this.#build(name);
  }

  apply(configurer: Configurer): void {
    for (const [name, { stack }] of [...this.#built]) this.#configure(configurer, name, stack);
  }

  #build(name: string): ConfiguredClient {
    const built = new ConfiguredClient(levelsOf(name, this.#hierarchy), name);
    const { stack, levels, entries } = built;
    const configurers = this.#hierarchy.flatMap((each) => each.configurers);
    const handled = levels.findLast(({ options }) => options.handler !== undefined);
    const ownedByAncestor = handled?.options.handler && handled.owner !== this.#hierarchy.at(-1);
    // The clone remembers the first transport, which `setHandler()` may replace while it has connections.
    if (!ownedByAncestor) this.#owned.push(stack, stack.clone());
    this.#roots.push(built.root);

    this.#built.set(name, built);
    try {
      built.addMiddleware((use, options) => createMiddleware(use, options, this.#container, this.#hierarchy));
      for (const configurer of configurers) this.#configure(configurer, name, stack);
      built.check(this.#hierarchy.flatMap(({ options }) => [...options]));
    } catch (error) {
      this.#built.delete(name);
      throw error;
    }
    for (const { path } of levels) this.#used.add(path);
    for (const { use } of entries) if (typeof use === 'string') this.#used.add(`middleware.${use}`);
    return built;
  }

  #configure({ client, configure }: Configurer, name: string, stack: HandlerStack): void {
    if (client !== name && client !== '*') return;
    atPath(`clients.${name}, in configureStack("${client}")`, () => {
      const result = configure(stack, this.#container);
      silenceRejection(result);
      if (isBuiltIn(result, 'Promise'))
        throw new TypeError('the function must not be async, or the first requests would miss its changes');
    });
  }

  async #close(): Promise<void> {
    this.#built.clear();
    await Promise.all(this.#roots.splice(0).map((root) => root.close()));
    await Promise.all(this.#owned.splice(0).map((stack) => asSocketTransport(stack.transport)?.close()));
  }
}
