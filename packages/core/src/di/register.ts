import type { DependencyContainer } from 'tsyringe';
import { Client } from '../client/client.js';
import { atPath } from '../config/config-error.js';
import { checkName, readBlocks } from '../config/declared-clients.js';
import type { Preset } from '../config/preset.js';
import { invalid, wrongKind } from '../errors/invalid-input.js';
import { readOptions } from '../message/options/read-options.js';
import type { ClientsConfig, MiddlewareClass, MiddlewareFactory, StackConfigurer } from './config.js';
import { checkContainer, Declarations } from './declarations.js';
import { Scope } from './scope.js';
import { clientToken, registerTokens } from './tokens.js';

/**
 * Declares clients by name, from any module. Each is built when it is first resolved, once per container. After that,
 * any change to it in that container throws, except through `configureStack`.
 *
 * A child container builds its own copy of each client, with its own services, stack, jar and connections, and merges
 * its declarations over the parent's. The parent sees none of it. A later `configureStack` on the parent reaches the
 * child's copies, but a direct push on the parent's stack does not.
 *
 * `container.dispose()` disposes of the services first, so they can still send requests. Once they are done, or one has
 * failed, it rejects new calls, waits for those in flight, and closes the clients that this container built. Dispose of
 * each child too. A child leaves open a `handler` from its parent's configuration.
 *
 * @example registerClients(container, { clients: { catalog: { baseUrl: 'https://catalog.example.com' } } });
 */
export function registerClients(container: DependencyContainer, config: ClientsConfig, preset?: Preset): void {
  const declarations = declarationsOf(container, 'registerClients');
  const { defaults, clients } = readBlocks(config, declarations, preset);
  const names = [...clients.keys()];
  for (const name of names) {
    if (name === '*')
      throw new TypeError('clients.*: configureStack() takes "*" for every client, so choose another name');
    if (declarations.clients.has(name)) {
      throw new TypeError(`clients.${name} is declared twice. To change it, use configureStack() or a child container`);
    }
    if (Scope.hasUsed(container, `clients.${name}`))
      throw new TypeError(
        `clients.${name} comes too late: this container has already built it, or one that extends it`,
      );
  }
  // Tests the key, not the number of clients: a file whose last client is commented out must not apply its defaults to
  // all others.
  if (defaults && !('clients' in config)) {
    if (Scope.hasUsed(container))
      throw new TypeError('defaults come too late: this container has already built a client');
    declarations.defaults.push(defaults);
  }
  for (const [name, definition] of clients) declarations.clients.set(name, definition);

  registerTokens(container, names);
  // Unregistered, the class would be constructed bare, and a forgotten @injectClient would go unnoticed.
  if (names.includes('default') || !container.isRegistered(Client, true)) {
    container.register(Client, { useFactory: (resolving) => resolving.resolve(clientToken('default')) });
  }
}

/**
 * Gives a middleware the name by which a client's configuration can use it. The provider is a factory,
 * `(container, options) => middleware`, or a class with `wrap(next, options)`. A factory runs once for each client, so
 * each has its own breaker or limiter. To share one, return the same middleware every time.
 *
 * @example registerMiddleware(container, 'retry', (c) => retry(c.resolve(RetryDecider).decide));
 */
export function registerMiddleware<Options = Record<string, never>>(
  container: DependencyContainer,
  name: string,
  provider: MiddlewareFactory<Options> | MiddlewareClass,
): void {
  const { middleware } = declarationsOf(container, 'registerMiddleware');
  checkName(name, "A middleware's name");
  if (typeof provider !== 'function') {
    throw wrongKind(
      `Middleware "${name}"`,
      'a factory, (container, options) => middleware, or a class with wrap(next)',
      provider,
    );
  }
  if (middleware.has(name))
    throw new TypeError(`Middleware "${name}" is registered twice. To replace it, use a child container`);
  if (Scope.hasUsed(container, `middleware.${name}`))
    throw new TypeError(`Middleware "${name}" comes too late: this container has already built a client with it`);
  middleware.set(name, provider);
}

/**
 * Changes a client's stack, from any module and at any time; `'*'` is every client. Only `validateClients` and
 * `describeClients` report a client that does not exist.
 *
 * @example configureStack(container, 'catalog', (stack) => stack.push(tap(count)));
 */
export function configureStack(container: DependencyContainer, client: string, configure: StackConfigurer): void {
  const declarations = declarationsOf(container, 'configureStack');
  checkName(client, "A client's name");
  if (typeof configure !== 'function') throw invalid("configureStack()'s third argument", 'a function', configure);
  declarations.addConfigurer({ client, configure });
}

/**
 * Lets clients' configuration hold options that your own middleware reads. Their values reach `request.options` as
 * written. Any other unknown key is a mistake.
 *
 * @example declareOptions(container, 'tenant');
 */
export function declareOptions(container: DependencyContainer, ...names: string[]): void {
  const { options } = declarationsOf(container, 'declareOptions');
  for (const name of names) {
    checkName(name, "An option's name");
    // A name that every client refuses as a misspelling cannot be declared away.
    atPath(`declareOptions("${name}")`, () => readOptions({ [name]: null }));
    options.add(name);
  }
}

function declarationsOf(container: DependencyContainer, caller: string): Declarations {
  checkContainer(container, caller);
  return Declarations.of(container);
}
