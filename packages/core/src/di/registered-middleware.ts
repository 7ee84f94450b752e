import type { DependencyContainer } from 'tsyringe';
import { choices, quotedName, silenceRejection } from '../config/config-error.js';
import { isClass } from '../config/middleware-entries.js';
import { readingText } from '../config/text-options.js';
import { isTypeError } from '../errors/built-ins.js';
import { isRecord, kindOf, wrongKind } from '../errors/invalid-input.js';
import { messageOf } from '../errors/transfer-error.js';
import type { Middleware } from '../message/handler.js';
import { named, traitsOf } from '../middleware/named.js';
import type { MiddlewareClass, MiddlewareFactory } from './config.js';
import type { Declarations } from './declarations.js';

/** Makes one client's own instance of a registered middleware. The nearest container's registration wins. */
export function createMiddleware(
  name: string,
  options: unknown,
  container: DependencyContainer,
  hierarchy: readonly Declarations[],
): Middleware {
  const providers = hierarchy.flatMap(({ middleware }) => middleware.get(name) ?? []);
  const provider = providers.at(-1);
  if (!provider) {
    const registered = choices(hierarchy.flatMap(({ middleware }) => [...middleware.keys()]));
    throw new TypeError(
      `no middleware is registered as ${quotedName(name)}; registerMiddleware() has been given: ${registered}`,
    );
  }
  if (isFactory(provider)) {
    // A child container's stand-in is free to ignore the options that were meant for its parent's.
    if (providers.length === 1) refuseUnreadOptions(name, provider, options);
    return fromFactory(
      name,
      readingText(() => callFactory(provider, container, options)),
    );
  }
  const service = container.resolve(provider as new () => InstanceType<MiddlewareClass>);
  if (typeof service.wrap !== 'function') throw new TypeError(`the class of "${name}" must have a method wrap(next)`);
  return (next) => readingText(() => service.wrap(next, options as never));
}

const isFactory = (provider: object): provider is MiddlewareFactory => !isClass(provider);

/** Only an arrow with one parameter or none is sure to miss them; `length` leaves out a parameter with a default. */
function refuseUnreadOptions(name: string, factory: MiddlewareFactory<never>, options: unknown): void {
  if (isRecord(options) && Object.keys(options).length === 0) return;
  if (/^\(?\s*[\w$]*\s*\)?\s*=>/.test(Function.prototype.toString.call(factory)))
    throw new TypeError(
      `"${name}" is given options that its factory does not take; write it as (container, options) => …`,
    );
}

/**
 * A package's own function, such as `retry`, would mistake the container for its options and throw a misleading error.
 */
function callFactory(factory: MiddlewareFactory<never>, container: DependencyContainer, options: unknown): Middleware {
  try {
    return factory(container, options as never);
  } catch (cause) {
    if (!isTypeError(cause) || !factory.name) throw cause;
    const { name } = factory;
    throw new TypeError(
      `${name}(container, options) failed: ${cause.message}. ` +
        `If it takes no container, register (_container, options) => ${name}(options)`,
      { cause },
    );
  }
}

/** A middleware that was registered in place of a factory looks like one until its handler is called with `next`. */
function fromFactory(name: string, middleware: Middleware): Middleware {
  if (typeof middleware !== 'function') {
    silenceRejection(middleware);
    throw wrongKind(`What the factory of "${name}" returns`, 'a middleware', middleware);
  }
  const copy = named(middleware.name || name, middleware);
  const checked: Middleware = (next) => {
    try {
      const handler = readingText(() => copy(next));
      if (typeof handler === 'function') return handler;
      silenceRejection(handler);
      throw new TypeError(`it returned ${kindOf(handler)}`);
    } catch (cause) {
      // Not a TypeError, to which the stack would add the opposite advice.
      throw new Error(
        `middleware "${name}" gave no handler (${messageOf(cause)}). ` +
          'registerMiddleware() takes a factory, () => middleware, not the middleware itself',
        { cause },
      );
    }
  };
  return named(copy.name, checked, traitsOf(copy));
}
