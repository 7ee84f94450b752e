import { isChecked, markChecked } from '#platform/scale';
import { isTypeError } from '../errors/built-ins.js';
import { kindOf } from '../errors/invalid-input.js';
import type { Handler, NamedMiddleware } from '../message/handler.js';
import { HttpRequest } from '../message/request.js';
import { HttpResponse } from '../message/response.js';

/** Calls a middleware with `next`, and returns its handler. Breaking the contract is a TypeError that names it. */
export function instantiate(entry: NamedMiddleware, next: Handler): Handler {
  const handler = createHandler(entry, (request) => {
    if (!(request instanceof HttpRequest)) {
      const message = `${labelOf(entry)} must call next() with an HttpRequest; got ${kindOf(request)}`;
      return Promise.reject(new TypeError(message));
    }
    return markChecked(next(request));
  });

  const checkResponse = (response: unknown): HttpResponse => {
    if (response instanceof HttpResponse) return response;
    const hint = typeof response === 'function' ? factoryHint(entry) : 'Is a `return` missing?';
    throw new TypeError(`${labelOf(entry)} must resolve with an HttpResponse; got ${kindOf(response)}. ${hint}`);
  };

  return (request) => {
    try {
      const outcome = handler(request);
      return isChecked(outcome) ? outcome : Promise.resolve(outcome).then(checkResponse);
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

/**
 * Like `instantiate`, for core's own middleware, whose results need no check. What it throws still becomes a rejection.
 */
export function instantiateBuiltIn({ middleware }: NamedMiddleware, next: Handler): Handler {
  const handler = middleware(next);
  return (request) => {
    try {
      return handler(request);
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

function createHandler(entry: NamedMiddleware, next: Handler): Handler {
  const { middleware } = entry;
  let handler: unknown;
  try {
    handler = middleware(next);
  } catch (cause) {
    // A factory that checks its arguments refuses `next`, in words that do not say where it came from.
    if (!isTypeError(cause)) throw cause;
    const shape = middleware.length > 1 ? 'It must be (next) => (request) => response. ' : '';
    const message = `${labelOf(entry)} failed when it was given next: ${cause.message}. ${shape}${factoryHint(entry)}`;
    throw new TypeError(message, { cause });
  }
  if (typeof handler === 'function') return handler as Handler;
  throw new TypeError(
    `${labelOf(entry)} must return a handler, as in (next) => (request) => next(request); got ${kindOf(handler)}`,
  );
}

function labelOf({ name }: NamedMiddleware): string {
  return name ? `Middleware "${name}"` : 'A middleware with no name';
}

function factoryHint({ name }: NamedMiddleware): string {
  return `Was it added as ${name || 'factory'}, not ${name || 'factory'}()?`;
}
