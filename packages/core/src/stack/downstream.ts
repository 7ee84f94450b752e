import { wrongKind } from '../errors/invalid-input.js';
import type { Handler, Middleware, NamedMiddleware } from '../message/handler.js';
import { HttpRequest } from '../message/request.js';
import { layersOn, positionOf, type Route } from './compose.js';

export interface DownstreamMiddleware extends NamedMiddleware {
  /** Set if it belongs to a stack that serves as the handler. The `middleware` option runs before those. */
  readonly nested?: true;
}

/**
 * The middleware that this `next` leads a request through, outermost first. It is undefined if no stack made `next`,
 * as when middleware is composed by hand: then anything may follow.
 *
 * The stack's middleware comes first, then that of the `middleware` option, then that of a stack that serves as the
 * handler. Tell them apart by `traitsOf(middleware).kind`, never by name.
 *
 * @example const isRetried = downstream(next, request)?.some((each) => traitsOf(each.middleware).kind === 'retry');
 */
export function downstream(next: Handler, request: HttpRequest): DownstreamMiddleware[] | undefined {
  if (typeof next !== 'function') throw wrongKind("downstream's first argument", "a middleware's next", next);
  if (!(request instanceof HttpRequest)) throw wrongKind("downstream's second argument", 'an HttpRequest', request);
  const position = positionOf(next, request);
  if (!position) return undefined;
  const { route, place } = position;
  const nested = route.nested();
  // A request as it was sent, which `onHeaders` gets, also shows a stack that a plain function passed it on to.
  const last = request.route as Route | undefined;
  const hidden = last && last.listed !== route.listed ? last.layers.filter((layer) => !nested.includes(layer)) : [];
  return [
    ...layersOn(route, request.options.middleware, place).map(entryOf),
    ...[...nested, ...hidden].map((layer) => ({ ...entryOf(layer), nested: true as const })),
  ];
}

/**
 * The middleware that a request has yet to pass after `middleware`, outermost first, with that of its `middleware`
 * option. It is all of them if `middleware` is not among them, and undefined outside a stack.
 *
 * @deprecated Use `downstream(next, request)`, which also works for a request that a middleware has rebuilt.
 */
export function innerMiddleware(middleware: Middleware, request: HttpRequest): NamedMiddleware[] | undefined {
  if (!request.route) return undefined;
  const layers = layersOn(request.route as Route, request.options.middleware);
  const place = layers.findIndex((layer) => layer.instance?.parts.includes(middleware));
  return layers.slice(place + 1).map(entryOf);
}

function entryOf({ name, middleware }: NamedMiddleware): NamedMiddleware {
  return { name, middleware };
}
