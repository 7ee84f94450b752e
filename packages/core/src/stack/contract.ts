// A middleware that breaks the contract gets a TypeError that names it, and not a failure further on.
import { isTypeError } from '../errors/built-ins.js';
import { kindOf } from '../errors/invalid-input.js';
import type { Handler, NamedMiddleware } from '../message/handler.js';
import { HttpResponse } from '../message/response.js';
import { partsOf } from '../middleware/named.js';

export type Instance = ReturnType<typeof partsOf>;

export function instantiate(entry: NamedMiddleware, next: Handler): Instance {
  const { middleware } = entry;
  let instance: Instance;
  try {
    instance = partsOf(middleware, next);
  } catch (cause) {
    // A factory that checks its arguments refuses `next`, in words that do not say where it came from.
    if (!isTypeError(cause)) throw cause;
    const shape = middleware.length > 1 ? 'It must be (next) => (request) => response. ' : '';
    const message = `${labelOf(entry)} failed when it was given next: ${cause.message}. ${shape}${factoryHint(entry)}`;
    throw new TypeError(message, { cause });
  }
  if (typeof instance.handler === 'function') return instance;
  throw new TypeError(
    `${labelOf(entry)} must return a handler, as in (next) => (request) => next(request); got ${kindOf(instance.handler)}`,
  );
}

export function notARequest(entry: NamedMiddleware, given: unknown): TypeError {
  return new TypeError(`${labelOf(entry)} must call next() with an HttpRequest; got ${kindOf(given)}`);
}

export function checkOutcome(entry: NamedMiddleware, outcome: unknown): Promise<HttpResponse> {
  return Promise.resolve(outcome).then((response) => {
    if (response instanceof HttpResponse) return response;
    const hint = typeof response === 'function' ? factoryHint(entry) : 'Is a `return` missing?';
    throw new TypeError(`${labelOf(entry)} must resolve with an HttpResponse; got ${kindOf(response)}. ${hint}`);
  });
}

function labelOf({ name }: NamedMiddleware): string {
  return name ? `Middleware "${name}"` : 'A middleware with no name';
}

function factoryHint({ name }: NamedMiddleware): string {
  return `Was it added as ${name || 'factory'}, not ${name || 'factory'}()?`;
}
