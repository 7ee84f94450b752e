// tsyringe throws on import unless this has come first.
import 'reflect-metadata';
import { type DependencyContainer, type InjectionToken, inject, injectable } from 'tsyringe';
import type { Client } from '../client/client.js';
import { checkName } from '../config/declared-clients.js';
import type { HandlerStack } from '../stack/handler-stack.js';
import { Scope } from './scope.js';

type Part = 'client' | 'stack';

/** Resolves to whichever container is resolving. */
const RESOLVER = Symbol('handlerstack container');
const tokens = new Map<string, InjectionToken>();

/**
 * The token of a named client, for `container.resolve()`. It needs no decorators, so it also works in plain JavaScript
 * and under Node's type stripping.
 *
 * @example container.register(Shop, { useFactory: (c) => new Shop(c.resolve(clientToken('catalog'))) });
 */
export function clientToken(name: string): InjectionToken<Client> {
  return tokenFor('client', name);
}

/** The token of a named client's stack. */
export function stackToken(name: string): InjectionToken<HandlerStack> {
  return tokenFor('stack', name);
}

/**
 * Injects a named client into a constructor's parameter. Other parameters need `@inject(Token)`, unless their type is a
 * class and tsc compiles them with `emitDecoratorMetadata`.
 */
export function injectClient(name: string): ParameterDecorator {
  return inject(clientToken(name));
}

/** Injects a named client's stack into a constructor's parameter. A push on it reaches the client at once. */
export function injectStack(name: string): ParameterDecorator {
  return inject(stackToken(name));
}

export function registerTokens(container: DependencyContainer, names: readonly string[]): void {
  if (!container.isRegistered(RESOLVER)) container.register(RESOLVER, { useFactory: (resolving) => resolving });
  for (const name of names) {
    for (const part of ['client', 'stack'] as const) {
      container.register(tokenFor(part, name), { useFactory: (resolving) => Scope.of(resolving).get(name)[part] });
    }
  }
}

/**
 * A token is a class, because tsyringe constructs a class that nobody registered. That is our one chance to
 * answer a misspelt name with the names that exist.
 */
function tokenFor(part: Part, name: string): InjectionToken<never> {
  checkName(name, "A client's name");
  const label = `${part} "${name}"`;
  if (!tokens.has(label)) {
    class Undeclared {
      constructor(container: DependencyContainer | undefined) {
        if (!container)
          throw new TypeError(`There is no ${label}: registerClients() has not been called on this container`);
        Scope.of(container).get(name);
      }
    }
    Object.defineProperty(Undeclared, 'name', { value: label });
    inject(RESOLVER, { isOptional: true })(Undeclared, undefined, 0);
    injectable()(Undeclared);
    tokens.set(label, Undeclared);
  }
  return tokens.get(label) as InjectionToken<never>;
}
