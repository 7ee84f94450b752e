/// <reference lib="esnext.disposable" preserve="true" />

import { asSocketTransport } from '#platform/default-transport';
import { captureStackTrace, hasSockets } from '#platform/runtime';
import { isRecord, wrongKind } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import { TransferError } from '../errors/transfer-error.js';
import { closeSource, isByteStream } from '../message/body/byte-source.js';
import { Call } from '../message/call/call.js';
import type { HandlerLike, Middleware } from '../message/handler.js';
import type { HttpHeadersInit } from '../message/headers.js';
import { duration, shape } from '../message/options/checks.js';
import type { CookieJarLike } from '../message/options/option-values.js';
import { readOptions } from '../message/options/read-options.js';
import type { RequestOptions, ResolvedOptions } from '../message/options/request-options.js';
import { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { jarFor, withDefaultJar } from '../middleware/cookies/lazy-jar.js';
import { HandlerStack } from '../stack/handler-stack.js';
import type { Duration } from '../wait/duration.js';
import { Lifetime } from '../wait/lifetime.js';
import { buildRequest } from './build-request.js';
import { copySubclass } from './copy-subclass.js';
import { BUILT_IN, type Defaults, overlay } from './defaults.js';
import { graphqlOptions } from './graphql.js';
import { warnOfIgnoredOptions } from './ignored-options.js';
import { type ResponsePromise, withShortcuts } from './response-promise.js';
import { endWithError, endWithResponse, runCall } from './run-call.js';

export interface CloseOptions {
  /** How long to wait for what is under way. Default: as long as it takes. */
  timeout?: Duration;
}

const checkClose = shape<{ timeout: number }>({ timeout: duration });

/**
 * Sends requests through a stack, with default options. A call rejects; it never throws.
 *
 * To build an SDK, extend it: `with()` returns an instance of your class. If that class has `#private` members or arrow
 * functions as fields, see `copy()`.
 *
 * @example
 * const api = new Client({ baseUrl: 'https://api.example.com', timeout: '3s' });
 * const products = await api.get('/products', { query: { page: 2 } }).json<Product[]>();
 */
export class Client implements AsyncDisposable {
  static {
    keepName(Client, 'Client');
  }

  #stack: HandlerStack;
  #defaults: Defaults;
  #lifetime: Lifetime;
  /** What a configuration calls it. The `clientName` option overrides this. */
  #name: string | undefined;
  /** What `cookies: true` stands for. */
  #jar: CookieJarLike;

  /**
   * Takes any request option as a default. With no `handler` it has a default stack and connections of its own, so make
   * a client once and keep it. A `handler` that is not a stack runs without the default middleware; to keep them, pass
   * `HandlerStack.create(handler)`.
   */
  constructor(options: RequestOptions = {}) {
    const set = readOptions(options);
    const stack = toStack(set.handler);
    this.#stack = stack;
    this.#lifetime = new Lifetime(undefined, closerOf(stack));
    this.#defaults = overlay(BUILT_IN, set);
    this.#jar = jarFor(set);
  }

  /** @internal Static, so that it cannot clash with a subclass's members. */
  static defaultsOf(client: Client): ResolvedOptions {
    return client.#defaults.options;
  }

  /** @internal */
  static nameOf(client: Client): string | undefined {
    return client.#defaults.options.clientName ?? client.#name;
  }

  /** @internal */
  static setName(client: Client, name: string): void {
    client.#name = name;
  }

  /** @internal */
  static inFlight(client: Client): number {
    return client.#lifetime.inFlight;
  }

  /** @internal */
  static stackOf(client: Client): HandlerStack {
    return client.#stack;
  }

  /** Sends a request with any method but CONNECT. */
  request(method: string, url: string | URL, options?: RequestOptions): ResponsePromise {
    return withShortcuts(this.#call(method, url, options, undefined));
  }

  /** Sends a request that is already built. Its parts override the client's defaults, and `options` override both. */
  send(request: HttpRequest, options?: RequestOptions): ResponsePromise {
    if (request instanceof HttpRequest)
      return withShortcuts(this.#call(request.method, request.target, options, request));
    return withShortcuts(Promise.reject(wrongKind("send()'s first argument", 'an HttpRequest', request)));
  }

  get(url: string | URL, options?: RequestOptions): ResponsePromise {
    return this.request('GET', url, options);
  }

  head(url: string | URL, options?: RequestOptions): ResponsePromise {
    return this.request('HEAD', url, options);
  }

  post(url: string | URL, options?: RequestOptions): ResponsePromise;
  post(url: string | URL, options?: RequestOptions, config?: unknown): ResponsePromise {
    return refuseConfig('post', config) ?? this.request('POST', url, options);
  }

  put(url: string | URL, options?: RequestOptions): ResponsePromise;
  put(url: string | URL, options?: RequestOptions, config?: unknown): ResponsePromise {
    return refuseConfig('put', config) ?? this.request('PUT', url, options);
  }

  patch(url: string | URL, options?: RequestOptions): ResponsePromise;
  patch(url: string | URL, options?: RequestOptions, config?: unknown): ResponsePromise {
    return refuseConfig('patch', config) ?? this.request('PATCH', url, options);
  }

  delete(url: string | URL, options?: RequestOptions): ResponsePromise {
    return this.request('DELETE', url, options);
  }

  options(url: string | URL, options?: RequestOptions): ResponsePromise {
    return this.request('OPTIONS', url, options);
  }

  /**
   * POSTs a GraphQL operation. The response's body is the full `{ data, errors }`, so check `errors` yourself.
   * `options.json` may add an `operationName`.
   */
  graphql(url: string | URL, query: string, variables?: object, options?: RequestOptions): ResponsePromise {
    try {
      return this.request('POST', url, graphqlOptions(query, variables, options));
    } catch (error) {
      return withShortcuts(Promise.reject(error));
    }
  }

  /**
   * A client of the same class with these options merged in; this one is unchanged. The child shares the stack and
   * connections unless it is given a `handler`, and the cookie jar unless it is given `cookies`.
   *
   * It inherits the credentials even if its `baseUrl` is another origin. Remove them by name, as in
   * `{ auth: null, headers: { 'x-api-key': null } }`, or make a new client on the same stack.
   */
  with(options: RequestOptions): this {
    const set = readOptions(options);
    const defaults = overlay(this.#defaults, set);
    const derived = this.copy();
    const stack = set.handler === undefined ? this.#stack : toStack(set.handler);
    const release = stack.transport === this.#stack.transport ? undefined : closerOf(stack);
    derived.#stack = stack;
    derived.#defaults = defaults;
    derived.#name = this.#name;
    derived.#jar = jarFor(set, this.#jar);
    derived.#lifetime = new Lifetime(this.#lifetime, release);
    return derived;
  }

  /** Short for `with({ headers })`. */
  withHeaders(headers: HttpHeadersInit): this {
    return this.with({ headers });
  }

  /**
   * Short for `with({ auth: { bearer: token } })`. You can repeat `api = api.withBearerToken(fresh)` indefinitely,
   * since earlier clients are garbage-collected.
   */
  withBearerToken(token: string): this {
    return this.with({ auth: { bearer: token } });
  }

  /** A client that also runs this middleware, innermost, so each use adds one more. The stack itself is unchanged. */
  withMiddleware(middleware: Middleware, name?: string): this {
    return this.with({ middleware: [name === undefined ? middleware : { name, middleware }] });
  }

  /**
   * Rejects new calls with `ERR_CLIENT_CLOSED`, waits for those under way, and closes the connections. Idle connections
   * do not keep a process alive, so a script need not call it.
   *
   * - It waits for queued calls and for streams that are being read. With `timeout`, whatever is left after that long
   *   fails with `ERR_CLIENT_CLOSED`. A streamed response that nobody has begun to read is discarded.
   * - On Node, a client with another handler than the default, such as a mock or `fetchHandler()`, leaves a stream that
   *   is being read to finish by itself.
   * - Clients derived from this one close with it. One that has another `handler` keeps its connections open until its
   *   own `close()`. Another `new Client()` on the same stack stays usable, and opens new connections.
   * - A child that shares its parent's connections waits only for its own calls and streams, and leaves the connections
   *   open.
   * - A cache's refresh and a token request end with the last client that they are for.
   * - A `dispatcher` of your own is never closed.
   */
  close(options?: CloseOptions): Promise<void> {
    try {
      // As a callback, it may be given a signal's name or an event.
      return this.#lifetime.close(isRecord(options) ? checkClose(options, 'close').timeout : undefined);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Calls `close()`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /**
   * Makes the object that `with()` fills in. By default it copies the public fields, and runs the constructor only if
   * that needs no arguments. Override it if your subclass:
   *
   * - needs arguments and has `#private` members, since using one in the child would be a `TypeError`;
   * - needs arguments and has arrow functions as fields, since they would call the parent, with the parent's options
   *   and credentials;
   * - keeps an optional argument in a `#private` field, since the child would have the argument's default.
   *
   * @example protected override copy() { return new Shop(this.#key) as this; }
   */
  protected copy(): this {
    return copySubclass(this, Client);
  }

  async #call(
    method: string,
    url: string | URL,
    options: RequestOptions | undefined,
    given: HttpRequest | undefined,
  ): Promise<HttpResponse> {
    const lifetime = this.#lifetime;
    let request: HttpRequest | undefined;
    let call: Call | undefined;
    let ownStack: HandlerStack | undefined;
    lifetime.begin();
    try {
      const set = options == null ? undefined : readOptions(options);
      request = withDefaultJar(buildRequest(this.#defaults, method, url, set, given), this.#jar);
      if (lifetime.closed)
        throw new TransferError(`${request} was not sent: the client is closed`, {
          request,
          code: 'ERR_CLIENT_CLOSED',
        });
      if (set?.handler !== undefined) ownStack = toStack(set.handler);
      const stack = ownStack ?? this.#stack;
      const handler = stack.resolve();
      warnOfIgnoredOptions(stack.route, request.options);
      call = new Call(request, this.#name);
      return endWithResponse(request, call, lifetime, await runCall(handler, request, call, lifetime));
    } catch (error) {
      if (request && call) endWithError(request, call, error);
      // The error was created in a socket's callback, so its stack trace lacks the caller. From here V8 can follow the
      // awaits.
      if (error instanceof TransferError) captureStackTrace(error);
      if (!request) closeSources(options);
      throw error;
    } finally {
      request?.body?.discard();
      given?.body?.discard();
      // `handler: null` made a stack for this call alone. Nobody is left to hear of a failure to close it.
      if (options?.handler === null)
        asSocketTransport(ownStack?.transport)
          ?.close()
          .catch(() => {});
      lifetime.end();
    }
  }
}

/** axios takes the body second. Here that would be read as options, and nothing would be sent. */
function refuseConfig(method: string, config: unknown): ResponsePromise | undefined {
  if (!isRecord(config)) return undefined;
  const message = `${method}() takes two arguments. In place of ${method}(url, data, config), write ${method}(url, { json: data, ...config })`;
  return withShortcuts(Promise.reject(new TypeError(message)));
}

/** On the web, the runtime owns the connections. */
function closerOf(stack: HandlerStack): (() => Promise<void>) | undefined {
  return hasSockets ? async () => await asSocketTransport(stack.transport)?.close() : undefined;
}

function toStack(handler: HandlerLike | null | undefined): HandlerStack {
  if (handler instanceof HandlerStack) return handler;
  return handler ? new HandlerStack(handler) : HandlerStack.create();
}

/** A call that fails before it has a request will never read the streams that it was given. */
function closeSources(options: RequestOptions | undefined): void {
  const parts: unknown[] = Array.isArray(options?.multipart) ? options.multipart.map((part) => part?.contents) : [];
  for (const source of [options?.body, ...parts]) if (isByteStream(source)) closeSource(source);
}
