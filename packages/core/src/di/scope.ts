import type { DependencyContainer } from 'tsyringe';
import { closerOf } from '#platform/default-transport';
import { Client } from '../client/client.js';
import { isBuiltIn } from '../errors/built-ins.js';
import type { RequestOptions } from '../message/options/request-options.js';
import { HandlerStack } from '../stack/handler-stack.js';
import { atPath, silenceRejection } from './config-error.js';
import { type Configurer, type ConfigurerListener, Declarations, type Level } from './declarations.js';
import { disposeLast } from './dispose-last.js';
import { levelsOf } from './inheritance.js';
import { addEntries, mergeEntries } from './middleware-entries.js';
import { readLevel } from './read-level.js';
import { createMiddleware } from './registered-middleware.js';

export interface Built {
  readonly client: Client;
  readonly stack: HandlerStack;
  /** Where its relative URLs lead. */
  readonly baseUrl: string | undefined;
}

const TOKEN = Symbol('handlerstack clients');

/** The clients that one container has built. A child builds its own, so nothing that it changes reaches its parent. */
export class Scope implements ConfigurerListener {
  readonly #container: DependencyContainer;
  readonly #hierarchy: readonly Declarations[];
  readonly #built = new Map<string, Built>();
  /** What went into them: `clients.name` and `middleware.name`. */
  readonly #used = new Set<string>();
  /** The client that each built one derives from. Its stack is empty, so closing it ends calls but no connection. */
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

  get(name: string): Built {
    return this.#built.get(name) ?? this.#build(name);
  }

  apply(configurer: Configurer): void {
    for (const [name, { stack }] of [...this.#built]) this.#configure(configurer, name, stack);
  }

  #build(name: string): Built {
    const declared = this.#hierarchy.flatMap(({ options }) => [...options]);
    const levels = levelsOf(name, this.#hierarchy).map((level) => ({ ...level, ...readLevel(level, declared) }));
    const entries = mergeEntries(levels.flatMap((level) => level.entries));
    const configurers = this.#hierarchy.flatMap((each) => each.configurers);
    const stack = this.#stackFor(levels.filter(({ options }) => options.handler !== undefined));
    const root = new Client({ handler: new HandlerStack() });
    // The stack comes last, which makes its connections the client's own to close.
    const client = levels
      .reduce((under, { options }) => under.with({ ...options, handler: undefined }), root)
      .with({ handler: stack });
    const addressed = levels.findLast(
      ({ options }) => options.baseUrl !== undefined || options.prefixUrl !== undefined,
    );
    const built = { client, stack, baseUrl: (addressed?.options.baseUrl ?? addressed?.options.prefixUrl)?.toString() };
    this.#roots.push(root);

    // Known before its middleware is made, so that a middleware's service can inject this very client.
    this.#built.set(name, built);
    try {
      addEntries(stack, entries, (use, options) => createMiddleware(use, options, this.#container, this.#hierarchy));
      for (const configurer of configurers) this.#configure(configurer, name, stack);
      atPath(`clients.${name}`, () => stack.resolve());
    } catch (error) {
      this.#built.delete(name);
      throw error;
    }
    for (const { path } of levels) this.#used.add(path);
    for (const { use } of entries) if (typeof use === 'string') this.#used.add(`middleware.${use}`);
    return built;
  }

  /** A `HandlerStack` is cloned. Any other handler takes the centre of the stack that it inherits. */
  #stackFor(levels: readonly (Level & { options: RequestOptions })[]): HandlerStack {
    let stack = HandlerStack.create();
    for (const { options } of levels) {
      if (options.handler instanceof HandlerStack) stack = options.handler.clone();
      else stack = options.handler ? stack.setHandler(options.handler) : HandlerStack.create();
    }
    const last = levels.at(-1);
    const ownedByAncestor = last?.options.handler && last.owner !== this.#hierarchy.at(-1);
    // The clone remembers the first transport, which `setHandler()` may replace while it has connections.
    if (!ownedByAncestor) this.#owned.push(stack, stack.clone());
    return stack;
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
    await Promise.all(this.#owned.splice(0).map((stack) => closerOf(stack)?.()));
  }
}
