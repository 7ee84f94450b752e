import { type Client, Clients } from '@handlerstack/core';
import type { DynamicModule, FactoryProvider, ModuleMetadata, OnApplicationShutdown, Provider } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import type { StandardClientsConfig } from '../config.js';
import { createClients } from '../create-client.js';
import { getClientToken, requested } from './tokens.js';

export interface HandlerstackAsyncOptions {
  /** The modules that export what `inject` names. Default: none. */
  imports?: ModuleMetadata['imports'];
  /** The providers to pass to `useFactory`, in order. Default: none. */
  inject?: FactoryProvider['inject'];
  /** Returns the configuration, as `createClients` takes it. */
  useFactory(...injected: never[]): StandardClientsConfig | Promise<StandardClientsConfig>;
}

/** A global module that provides `Clients`, and each client by `getClientToken(name)`. It closes them at shutdown. */
// biome-ignore lint/complexity/noStaticOnlyClass: Nest knows a module by its class.
export class HandlerstackModule {
  /** Declares the clients of a configuration that needs no provider. Import the result once, in the root module. */
  static forRoot(config: StandardClientsConfig): DynamicModule {
    return HandlerstackModule.forRootAsync({ useFactory: () => config });
  }

  /**
   * Declares the clients of a configuration that comes from other providers, such as `ConfigService`.
   *
   * @example forRootAsync({ inject: [ConfigService], useFactory: (config: ConfigService) => ({ clients: … }) })
   */
  static forRootAsync({ imports = [], inject = [], useFactory }: HandlerstackAsyncOptions): DynamicModule {
    const create = async (modules: ModulesContainer, ...injected: never[]): Promise<Clients> => {
      const clients = createClients(await useFactory(...injected));
      provideTheRest(clients, modules);
      return clients;
    };
    const clients: Provider = { provide: Clients, inject: [ModulesContainer, ...inject], useFactory: create };
    // Nest reads these when it starts, after every class has been loaded and has asked for its clients.
    return {
      module: HandlerstackModule,
      global: true,
      imports,
      get providers(): Provider[] {
        return [clients, CLOSER, ...[...requested.keys()].map(providerOf)];
      },
      get exports(): DynamicModule['exports'] {
        return [Clients, ...[...requested.keys()].map(getClientToken)];
      },
    };
  }
}

/**
 * Nest calls this hook after its server has answered the last request. `onModuleDestroy` comes before that. The time
 * limit is for an event stream that nobody has ended.
 */
const CLOSER: Provider = {
  provide: 'handlerstack shutdown',
  inject: [Clients],
  useFactory: (clients: Clients): OnApplicationShutdown => ({
    onApplicationShutdown: () => clients.close({ timeout: '10s' }),
  }),
};

function providerOf(name: string): Provider {
  return {
    provide: getClientToken(name),
    inject: [Clients, ModulesContainer],
    // An unknown name is a mistake only if this application injects it. A process that runs tests has several.
    useFactory: (clients: Clients, modules: ModulesContainer): Client | null =>
      clients.names().includes(name) || isInjected(name, modules) ? clients.get(name) : null,
  };
}

/** Gives a token to each client that nothing has asked for yet, for `app.get()`, `ModuleRef` and lazy modules. */
function provideTheRest(clients: Clients, modules: ModulesContainer): void {
  const host = [...modules.values()].find(({ metatype }) => metatype === HandlerstackModule);
  for (const name of clients.names()) {
    const token = getClientToken(name);
    if (!host || host.hasProvider(token)) continue;
    host.addProvider({ provide: token, useValue: clients.get(name) });
    host.exports.add(token);
  }
}

function isInjected(name: string, modules: ModulesContainer): boolean {
  return [...modules.values()]
    .flatMap(({ providers, controllers, injectables }) => [providers, controllers, injectables])
    .flatMap((wrappers) => [...wrappers.values()])
    .some(({ metatype, inject }) => requested.get(name)?.has(metatype) || inject?.includes(getClientToken(name)));
}
