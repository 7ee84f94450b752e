import { FAST_PATHS } from '#platform/scale';
import type { Handler, Middleware, NamedMiddleware } from '../message/handler.js';
import { instantiate, instantiateBuiltIn } from './instantiate.js';

/** One order of a stack's layers: the handler that follows each. A request keeps the route on which it came in. */
export type Route = ReadonlyMap<Layer, Handler>;

/**
 * A middleware's place in one stack. The middleware is called once, with a `next` that follows the request's
 * route. So the stack can change without resetting the middleware's state or rerouting a request in flight.
 */
export class Layer implements NamedMiddleware {
  declare readonly name: string;
  declare readonly middleware: Middleware;
  /** Whether the name was given. A function's own name may occur twice. */
  declare readonly named: boolean;
  readonly #builtIn: boolean;
  #handler: Handler | undefined;
  #latestRoute!: Route;
  #latestNext!: Handler;

  constructor(middleware: Middleware, name: string | undefined, builtIn = false) {
    this.name = name ?? middleware.name;
    this.middleware = middleware;
    this.named = name !== undefined;
    this.#builtIn = builtIn;
  }

  /** The same middleware, with state of its own. */
  clone(): Layer {
    return new Layer(this.middleware, this.named ? this.name : undefined, this.#builtIn);
  }

  /** Makes `route` the latest, with `next` after this layer, and returns the layer's handler. */
  link(route: Route, next: Handler): Handler {
    this.#latestRoute = route;
    this.#latestNext = next;
    this.#handler ??= (this.#builtIn ? instantiateBuiltIn : instantiate)(this, (request) =>
      this.#nextOn(request.route as Route | undefined)(request),
    );
    return this.#handler;
  }

  /** A request that a middleware built itself has no route, and takes the latest. */
  #nextOn(route: Route | undefined): Handler {
    return FAST_PATHS && route === this.#latestRoute ? this.#latestNext : (route?.get(this) ?? this.#latestNext);
  }
}
