import { wrongKind } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import type { Middleware } from '../message/handler.js';
import { text } from '../message/options/checks.js';

/** The names of the middleware that read an option of the same name, and that this process has not created yet. */
export const neverMade = new Set(['auth', 'cookies', 'httpErrors', 'retry', 'oauth2']);

/**
 * A copy of `middleware` that stacks and errors know as `name`. A bundler may change a function's own name, but not this.
 *
 * @example const tenant = named('tenant', (next) => (request) => next(request.withHeader('x-tenant', 'acme')));
 */
export function named(name: string, middleware: Middleware): Middleware {
  text(name, "A middleware's name");
  if (typeof middleware !== 'function')
    throw wrongKind(`The middleware named "${name}"`, 'a function, (next) => (request) => response', middleware);
  neverMade.delete(name);
  // A copy, because the same function may also be in use under another name.
  return keepName(middleware.bind(undefined), name);
}
