import type { DependencyContainer } from 'tsyringe';
import type { DeclaredClients, Definition } from '../config/declared-clients.js';
import type { Level } from '../config/read-level.js';
import { wrongKind } from '../errors/invalid-input.js';
import { hasMethods } from '../message/options/checks.js';
import type { MiddlewareClass, MiddlewareFactory, StackConfigurer } from './config.js';

export interface Configurer {
  readonly client: string;
  readonly configure: StackConfigurer;
}

export interface ConfigurerListener {
  apply(configurer: Configurer): void;
}

const TOKEN = Symbol('handlerstack declarations');

/** What has been registered on one container itself. Nothing is built or checked until a client is needed. */
export class Declarations implements DeclaredClients {
  readonly clients = new Map<string, Definition>();
  readonly defaults: Level[] = [];
  readonly middleware = new Map<string, MiddlewareFactory | MiddlewareClass>();
  readonly options = new Set<string>();
  readonly configurers: Configurer[] = [];
  /** Weak, since an app may make a child container for each request and never dispose of it. */
  readonly #listeners = new Set<WeakRef<ConfigurerListener>>();
  readonly #cleanup = new FinalizationRegistry<WeakRef<ConfigurerListener>>((gone) => this.#listeners.delete(gone));

  /** They are kept in the container, so `reset()` forgets them; by a factory, so `clearInstances()` does not. */
  static of(container: DependencyContainer): Declarations {
    if (!container.isRegistered(TOKEN)) {
      const declarations = new Declarations();
      container.register(TOKEN, { useFactory: () => declarations });
    }
    return container.resolve(TOKEN);
  }

  /** Those of a container and of its ancestors, the root's first. */
  static hierarchy(container: DependencyContainer): Declarations[] {
    // RECHECK(tsyringe): `parent` is private. There is no public way, and a child's `resolveAll` hides its entries.
    const { parent } = container as { parent?: DependencyContainer };
    return [...(parent ? Declarations.hierarchy(parent) : []), Declarations.of(container)];
  }

  /** Tells `listener` of each configurer that is added from now on. */
  subscribe(listener: ConfigurerListener): void {
    const reference = new WeakRef(listener);
    this.#listeners.add(reference);
    this.#cleanup.register(listener, reference);
  }

  addConfigurer(configurer: Configurer): void {
    this.configurers.push(configurer);
    try {
      for (const reference of [...this.#listeners]) reference.deref()?.apply(configurer);
    } catch (error) {
      // The caller gets the error. If the configurer stayed, every later build would fail too.
      this.configurers.splice(this.configurers.indexOf(configurer), 1);
      throw error;
    }
  }
}

export function checkContainer(container: DependencyContainer, caller: string): void {
  if (!hasMethods(container, 'register', 'isRegistered'))
    throw wrongKind(`${caller}()'s first argument`, 'a tsyringe container', container);
}
