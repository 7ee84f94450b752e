import { defaultTransport, isUndiciHandler } from '#platform/default-transport';
import { attemptsThrough } from '../attempt/attempt.js';
import { invalid } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import type { Handler, HandlerLike, Middleware, NamedMiddleware } from '../message/handler.js';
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
import { compose } from './compose.js';
import { Layer } from './layer.js';
import { optionMiddleware } from './option-middleware.js';

/** The stack behind each handler that `resolve()` has returned. */
const resolvedFrom = new WeakMap<object, HandlerStack>();

/**
 * Named middleware around one handler. A request passes from the outermost inward, and its response comes back out.
 *
 * @example const stack = HandlerStack.create().push(retry());
 */
export class HandlerStack {
  static {
    keepName(HandlerStack, 'HandlerStack');
  }

  #handler: HandlerLike | undefined;
  /** Outermost first. */
  #layers: Layer[] = [];
  readonly #optionLayer = new Layer(optionMiddleware, undefined, true);
  #resolved: Handler | undefined;

  /** A stack with no middleware. */
  constructor(handler?: HandlerLike) {
    if (handler !== undefined) this.setHandler(handler);
  }

  /** A stack with the default middleware, around `handler` or this runtime's transport. */
  static create(handler: HandlerLike = defaultTransport()): HandlerStack {
    const stack = new HandlerStack(handler);
    const defaults = Object.entries({ sink, httpErrors, allowRedirects, auth, cookies, prepareBody });
    stack.#layers = defaults.map(([name, factory]) => new Layer(factory(), name, true));
    return stack;
  }

  /** Adds a middleware innermost, nearest the handler. The name defaults to the function's own. */
  push(middleware: Middleware, name?: string): this {
    return this.#insert(this.#layers.length, middleware, name);
  }

  /** Adds a middleware outermost, nearest the caller. */
  unshift(middleware: Middleware, name?: string): this {
    return this.#insert(0, middleware, name);
  }

  /** Adds a middleware just outside the named one. */
  before(target: string, middleware: Middleware, name?: string): this {
    return this.#insert(this.#indexOf(target), middleware, name);
  }

  /** Adds a middleware just inside the named one. */
  after(target: string, middleware: Middleware, name?: string): this {
    return this.#insert(this.#indexOf(target) + 1, middleware, name);
  }

  /** Removes every middleware of that name, or that is that function. */
  remove(target: string | Middleware): this {
    const kept = this.#layers.filter((layer) => !matches(layer, target));
    if (kept.length === this.#layers.length) throw this.#notFound(target);
    this.#layers = kept;
    this.#resolved = undefined;
    return this;
  }

  has(name: string): boolean {
    return this.#layers.some((layer) => matches(layer, name));
  }

  /** Outermost first. */
  names(): string[] {
    return this.#layers.map((layer) => layer.name || 'anonymous');
  }

  setHandler(handler: HandlerLike): this {
    for (let inner = stackOf(handler); inner; inner = stackOf(inner.#handler)) {
      if (inner === this) throw new TypeError('A stack cannot be its own handler, directly or through another stack');
    }
    this.#handler = readHandler(handler, "A stack's handler");
    this.#resolved = undefined;
    return this;
  }

  hasHandler(): boolean {
    return this.#handler !== undefined;
  }

  /** A stack with the same middleware and handler. Changes to one do not affect the other. */
  clone(): HandlerStack {
    const copy = new HandlerStack(this.#handler);
    copy.#layers = this.#layers.map((layer) => layer.clone());
    return copy;
  }

  /** The stack as it is now, as one handler. */
  resolve(): Handler {
    if (this.#resolved) return this.#resolved;
    const handler = this.#handler;
    if (!handler)
      throw new TypeError('The stack has no handler. Call setHandler(), or start from HandlerStack.create()');
    // A stack that serves as the handler applies the options of an attempt itself, and they must not apply twice.
    const inner =
      stackOf(handler) && (typeof handler === 'function' ? handler : (request: HttpRequest) => handler.handle(request));
    this.#resolved = compose(
      [...this.#layers, this.#optionLayer],
      inner ?? attemptsThrough(handler, isUndiciHandler(handler)),
    );
    resolvedFrom.set(this.#resolved, this);
    return this.#resolved;
  }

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

  /** @internal Whether a middleware that passes the test is here or in an inner stack. */
  runs(test: (entry: NamedMiddleware) => boolean): boolean {
    return this.#layers.some(test) || Boolean(stackOf(this.#handler)?.runs(test));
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
    this.#layers.splice(index, 0, new Layer(middleware, name));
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

function stackOf(handler: HandlerLike | undefined): HandlerStack | undefined {
  return handler instanceof HandlerStack ? handler : handler && resolvedFrom.get(handler);
}

function matches(layer: Layer, target: string | Middleware): boolean {
  return layer.middleware === target || (layer.name || 'anonymous') === target;
}
