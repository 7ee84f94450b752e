import { check } from '@handlerstack/core';
import { Inject } from '@nestjs/common';

/**
 * Every name that has been asked for, with the classes that inject it. Nest wants a module's providers before an async
 * configuration can say which clients there are.
 */
export const requested: Map<string, Set<unknown>> = new Map();

/** The token of a named client, for `inject`, `app.get()` and `overrideProvider()`. */
export function getClientToken(name: string): string {
  if (!requested.has(check.text(name, "A client's name"))) requested.set(name, new Set());
  return `handlerstack client "${name}"`;
}

/**
 * Injects a named client.
 *
 * @example constructor(@InjectClient('catalog') private readonly catalog: Client) {}
 */
export function InjectClient(name: string): ParameterDecorator & PropertyDecorator {
  const inject = Inject(getClientToken(name));
  return (target: object, key: string | symbol | undefined, index?: number) => {
    requested.get(name)?.add(typeof target === 'function' ? target : target.constructor);
    inject(target, key, index as number);
  };
}
