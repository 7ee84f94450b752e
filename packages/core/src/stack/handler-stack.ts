import { asSocketTransport, defaultTransport } from '#platform/default-transport';
import { attemptsThrough } from '../attempt/attempt.js';
import { invalid } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import { warn } from '../errors/warn.js';
import type { Handler, HandlerLike, Middleware, NamedMiddleware } from '../message/handler.js';
import { memoize } from '../message/memoize.js';
import { text } from '../message/options/checks.js';
import { readHandler } from '../message/options/read-options.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { auth } from '../middleware/auth/auth.js';
import { cookies } from '../middleware/cookies/cookies.js';
import { httpErrors } from '../middleware/http-errors.js';
import { prepareBody } from '../middleware/prepare-body.js';
import { allowRedirects } from '../middleware/redirects/allow-redirects.js';
import { sink } from '../middleware/sink/sink.js';
import { compose, type Layer, type Route } from './compose.js';
import { brokenRules } from './order.js';

interface OwnLayer extends Layer {
  /** Whether the name was given. A function's own name may occur twice. */
  readonly named: boolean;
}

/** What is behind each handler that `resolve()` has returned. */
const resolvedFrom = new WeakMap<object, { stack: HandlerStack; route: Route }>();

/**
 * Named middleware around one handler. A request passes from the outermost inward, and its response comes back out.
 *
 * A change applies to the next request of every client that holds the stack. A request in flight keeps the order that
 * it started with, through its retries and redirects. The stack calls `middleware(next)` once, at the first request
 * after it is added, so no change resets a middleware's state.
 *
 * @example const stack = HandlerStack.create().push(retry());
 */
export class HandlerStack {
  static {
    keepName(HandlerStack, 'HandlerStack');
  }

  #handler: HandlerLike | undefined;
  /** Outermost first. */
  #layers: readonly OwnLayer[] = [];
  readonly #listed: Route['listed'] = new WeakMap();
  /** The broken rules of order that have had their warning. */
  readonly #reported = new Set<string>();
  #route: Route | undefined;
  #resolved: Handler | undefined;

  /** A stack with no middleware. */
  constructor(handler?: HandlerLike) {
    if (handler !== undefined) this.setHandler(handler);
  }

  /**
   * A stack with the six default middleware around `handler`. The default handler is a new `UndiciHandler` on Node, Bun
   * and Deno, and `fetchHandler()` anywhere else.
   */
  static create(handler: HandlerLike = defaultTransport()): HandlerStack {
    const stack = new HandlerStack(handler);
    const defaults = Object.entries({ sink, httpErrors, allowRedirects, auth, cookies, prepareBody });
    stack.#layers = defaults.map(([name, factory]) => ({ name, middleware: factory(), named: true, isDefault: true }));
    return stack;
  }

  /**
   * Adds a middleware innermost, nearest the handler.
   *
   * The name defaults to the function's own, or `anonymous`. Passing the same `name` twice is a `TypeError`, but
   * functions' own names may repeat. `before` and `after` then pick the middleware that was given the name explicitly,
   * or else the outermost.
   */
  push(middleware: Middleware, name?: string): this {
    return this.#insert(this.#layers.length, middleware, name);
  }

  /** Adds a middleware outermost, nearest the caller. */
  unshift(middleware: Middleware, name?: string): this {
    return this.#insert(0, middleware, name);
  }

  /** Adds a middleware just outside the named one. An unknown `target` is a `TypeError` that lists the known names. */
  before(target: string, middleware: Middleware, name?: string): this {
    return this.#insert(this.#indexOf(target), middleware, name);
  }

  /** Adds a middleware just inside the named one. An unknown `target` is a `TypeError` that lists the known names. */
  after(target: string, middleware: Middleware, name?: string): this {
    return this.#insert(this.#indexOf(target) + 1, middleware, name);
  }

  /** Removes every middleware of that name, or that is that function. It throws a `TypeError` if there is none. */
  remove(target: string | Middleware): this {
    const kept = this.#layers.filter((layer) => !matches(layer, target));
    if (kept.length === this.#layers.length) throw this.#notFound(target);
    this.#layers = kept;
    this.#resolved = undefined;
    return this;
  }

  /** Whether it has a middleware of that name. */
  has(name: string): boolean {
    return this.#layers.some((layer) => matches(layer, name));
  }

  /** The middleware's names, outermost first. */
  names(): string[] {
    return this.#layers.map((layer) => layer.name || 'anonymous');
  }

  /** Replaces the handler: a transport, a test double or another stack. */
  setHandler(handler: HandlerLike): this {
    for (let inner = stackOf(handler); inner; inner = stackOf(inner.#handler)) {
      if (inner === this) throw new TypeError('A stack cannot be its own handler, directly or through another stack');
    }
    this.#handler = readHandler(handler, "A stack's handler");
    this.#route = undefined;
    this.#resolved = undefined;
    return this;
  }

  hasHandler(): boolean {
    return this.#handler !== undefined;
  }

  /**
   * A copy that you can change separately. It shares the handler, and so the connections. It calls each
   * `middleware(next)` again, so state made inside `(next) => …` is new, and state made by the factory is shared.
   */
  clone(): HandlerStack {
    const copy = new HandlerStack(this.#handler);
    copy.#layers = this.#layers.map((layer) => ({ ...layer, latest: undefined, instance: undefined }));
    return copy;
  }

  /** The stack as it is now, as one handler. */
  resolve(): Handler {
    if (this.#resolved) return this.#resolved;
    if (!this.#handler)
      throw new TypeError('The stack has no handler. Call setHandler(), or start from HandlerStack.create()');
    const { route } = this;
    this.#resolved = compose(
      route,
      memoize((list) => this.#warnOfOrder(route, list)),
    );
    resolvedFrom.set(this.#resolved, { stack: this, route });
    this.#warnOfOrder(route);
    return this.#resolved;
  }

  /** Sends a request without a client: no defaults are added, and `totalTimeout` is ignored. */
  handle(request: HttpRequest): Promise<HttpResponse> {
    try {
      return this.resolve()(request);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** A line for each middleware, outermost first, and one for the handler. */
  toString(): string {
    const handler = this.#handler;
    const handlerName = typeof handler === 'function' ? handler.name || 'anonymous' : handler?.constructor?.name;
    const lines = this.names().map((name, index) => `${index + 1}) ${name}`);
    return [...lines, `-> ${handlerName ?? '(no handler)'}`].join('\n');
  }

  /** @internal The handler at the centre, past any stacks in between. */
  get transport(): HandlerLike | undefined {
    return stackOf(this.#handler)?.transport ?? this.#handler;
  }

  /** @internal The order as it is now. */
  get route(): Route {
    const handler = this.#handler;
    if (this.#route?.layers !== this.#layers)
      this.#route = {
        layers: this.#layers,
        listed: this.#listed,
        handler: centre(handler),
        nested: () => layersIn(handler),
      };
    return this.#route;
  }

  #warnOfOrder(route: Route, list: readonly NamedMiddleware[] = []): void {
    for (const sentence of brokenRules([...route.layers, ...list], route.nested())) {
      if (!this.#reported.has(sentence)) warn(sentence, 'HANDLERSTACK_ORDER');
      this.#reported.add(sentence);
    }
  }

  #insert(index: number, middleware: Middleware, name: string | undefined): this {
    if (typeof middleware !== 'function')
      throw invalid('A middleware', 'a function, (next) => (request) => response', middleware);
    if (name !== undefined) text(name, "A middleware's name");
    if (this.#layers.some((layer) => layer.named && layer.name === name)) {
      throw new TypeError(
        `The stack already has a middleware named "${name}"; remove it first, or choose another name`,
      );
    }
    const layer = { name: name ?? middleware.name, middleware, named: name !== undefined };
    this.#layers = this.#layers.toSpliced(index, 0, layer);
    this.#resolved = undefined;
    return this;
  }

  #indexOf(target: string | Middleware): number {
    const given = this.#layers.findIndex((layer) => layer.named && layer.name === target);
    const index = given >= 0 ? given : this.#layers.findIndex((layer) => matches(layer, target));
    if (index < 0) throw this.#notFound(target);
    return index;
  }

  #notFound(target: string | Middleware): TypeError {
    const wanted =
      typeof target === 'function' ? `that is the function ${target.name || 'given'}` : `named "${target}"`;
    return new TypeError(`The stack has no middleware ${wanted}; it has: ${this.names().join(', ') || 'none'}`);
  }
}

function centre(handler: HandlerLike | undefined): Handler {
  const handle: Handler =
    typeof handler === 'function' ? handler : (request) => (handler as { handle: Handler }).handle(request);
  // A stack that serves as the handler applies the options of an attempt itself, and they must not apply twice.
  return stackOf(handler) ? handle : attemptsThrough(handle, asSocketTransport(handler) !== undefined);
}

function stackOf(handler: HandlerLike | undefined): HandlerStack | undefined {
  return handler instanceof HandlerStack ? handler : handler && resolvedFrom.get(handler)?.stack;
}

function layersIn(handler: HandlerLike | undefined): readonly Layer[] {
  const route = handler instanceof HandlerStack ? handler.route : handler && resolvedFrom.get(handler)?.route;
  return route ? [...route.layers, ...route.nested()] : [];
}

function matches(layer: Layer, target: string | Middleware): boolean {
  return layer.middleware === target || (layer.name || 'anonymous') === target;
}
