import { memoize } from '#platform/scale';
import type { Handler, Middleware, NamedMiddleware } from '../message/handler.js';
import type { HttpRequest } from '../message/request.js';
import { instantiate } from './instantiate.js';

type List = readonly NamedMiddleware[];

/**
 * Runs the list in the `middleware` option, just before `next`. State belongs to the function, so it lasts from one
 * call's list to the next. A function that is listed twice has a handler for each occurrence.
 */
export function optionMiddleware(next: Handler): Handler {
  const handlers = new WeakMap<Middleware, Handler[]>();

  const handlerOf = (entry: NamedMiddleware, occurrence: number): Handler => {
    const { middleware } = entry;
    const instances = handlers.get(middleware) ?? [];
    handlers.set(middleware, instances);
    instances[occurrence] ??= instantiate(entry, (request) => {
      // 0 if the middleware has replaced the list with one that it is not in.
      const index = (placesIn(request.options.middleware ?? []).get(middleware)?.[occurrence] ?? -1) + 1;
      // After every 200 middleware, the list continues in a microtask, so that it cannot overflow the call stack.
      return (index + 1) % 200 ? runFrom(index, request) : Promise.resolve().then(() => runFrom(index, request));
    });
    return instances[occurrence];
  };

  const runFrom = (index: number, request: HttpRequest): ReturnType<Handler> => {
    const list = request.options.middleware;
    if (!list) return next(request);
    const entry = list[index];
    // The list is taken off, or a stack that serves as this one's handler would run it again.
    if (!entry) return next(request.withOptions({ middleware: null }));
    const occurrence = placesIn(list).get(entry.middleware)?.indexOf(index) as number;
    try {
      return handlerOf(entry, occurrence)(request);
    } catch (error) {
      return Promise.reject(error);
    }
  };

  return (request) => runFrom(0, request);
}

/** The indexes at which a list has each middleware. */
const placesIn = memoize((list: List) => {
  const places = new Map<Middleware, number[]>();
  for (const [index, { middleware }] of list.entries())
    if (!places.get(middleware)?.push(index)) places.set(middleware, [index]);
  return places;
});
