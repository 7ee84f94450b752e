import { wrongKind } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import type { Handler, Middleware } from '../message/handler.js';
import { text } from '../message/options/checks.js';
import { checkTraits, type Traits } from './traits.js';

const NO_TRAITS: Traits = Object.freeze({});
const declared = new WeakMap<Middleware, Traits>();

/** Filled while `partsOf` runs. */
let parts: Middleware[] | undefined;

/**
 * A copy of `middleware` that stacks and errors know as `name`. A bundler may change a function's own name, but not
 * this. `traits` say what it does, and replace any of the same name that it had.
 *
 * The original keeps its name, and its properties are not copied. To remove it from a stack by function, pass the copy.
 *
 * @example const tenant = named('tenant', (next) => (request) => next(request.withHeader('x-tenant', 'acme')));
 * @example const signed = named('sign', sign, { credentials: 'fixed', inside: { retry: 'a timestamp expires' } });
 */
export function named(name: string, middleware: Middleware, traits?: Traits): Middleware {
  text(name, "A middleware's name");
  if (typeof middleware !== 'function')
    throw wrongKind(`The middleware named "${name}"`, 'a function, (next) => (request) => response', middleware);
  // A copy, because the same function may also be in use under another name.
  const copy: Middleware = (...given) => {
    parts?.push(copy, middleware);
    return middleware(...given);
  };
  const added = traits === undefined ? undefined : checkTraits(traits, `named("${name}").traits`);
  declared.set(copy, Object.freeze({ ...traitsOf(middleware), ...added }));
  return keepName(Object.defineProperty(copy, 'length', { value: middleware.length }), name);
}

/**
 * What a middleware has declared through `named`; an empty record if it has declared nothing.
 *
 * Traits survive a rename, `push(middleware, name)` and a container's factory. A wrapper such as
 * `(next) => inner(next)`, or a container's class, declares nothing.
 */
export function traitsOf(middleware: Middleware): Traits {
  if (typeof middleware !== 'function') throw wrongKind("traitsOf's argument", 'a middleware', middleware);
  return declared.get(middleware) ?? NO_TRAITS;
}

/** Gives `next` to a middleware. `parts` are itself and the named ones that it wraps, as in `(next) => retry()(next)`. */
export function partsOf(middleware: Middleware, next: Handler): { handler: Handler; parts: readonly Middleware[] } {
  const outer = parts;
  parts = [middleware];
  try {
    return { parts, handler: middleware(next) };
  } finally {
    parts = outer;
  }
}
