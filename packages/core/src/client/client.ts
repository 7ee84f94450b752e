/// <reference lib="esnext.disposable" preserve="true" />
import { closeCallStack, closerOf } from '#platform/default-transport';
import { jarFor, withDefaultJar } from '#platform/extras';
import { captureStackTrace } from '#platform/runtime';
import { Lifetime } from '#platform/scale';
import { withinLimit } from '../attempt/time-limit.js';
import { wrongKind } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import { TransferError } from '../errors/transfer-error.js';
import { closeSource, isByteStream } from '../message/body/byte-source.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { HandlerLike, Middleware } from '../message/handler.js';
import type { HttpHeadersInit } from '../message/headers.js';
import type { CookieJarLike } from '../message/options/option-values.js';
import { readOptions } from '../message/options/read-options.js';
import type { RequestOptions, ResolvedOptions } from '../message/options/request-options.js';
import { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { HandlerStack } from '../stack/handler-stack.js';
import { buildRequest } from './build-request.js';
import { copySubclass } from './copy-subclass.js';
import { BUILT_IN, type Defaults, overlay } from './defaults.js';
import { graphqlOptions } from './graphql.js';
import { warnOfIgnoredOptions } from './ignored-options.js';
import { type ResponsePromise, withShortcuts } from './response-promise.js';

/**
 * Sends requests through a stack, with default options. A call rejects; it never throws.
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
  /** What `cookies: true` stands for. A page has none. */
  #jar: CookieJarLike | undefined;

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

  post(url: string | URL, options?: RequestOptions): ResponsePromise {
    return this.request('POST', url, options);
  }

  put(url: string | URL, options?: RequestOptions): ResponsePromise {
    return this.request('PUT', url, options);
  }

  patch(url: string | URL, options?: RequestOptions): ResponsePromise {
    return this.request('PATCH', url, options);
  }

  delete(url: string | URL, options?: RequestOptions): ResponsePromise {
    return this.request('DELETE', url, options);
  }

  options(url: string | URL, options?: RequestOptions): ResponsePromise {
    return this.request('OPTIONS', url, options);
  }

  /**
   * POSTs a GraphQL operation. The response's body is the full `{ data, errors }`. `options.json` may add an
   * `operationName`.
   */
  graphql(url: string | URL, query: string, variables?: object, options?: RequestOptions): ResponsePromise {
    try {
      return this.request('POST', url, graphqlOptions(query, variables, options));
    } catch (error) {
      return withShortcuts(Promise.reject(error));
    }
  }

  /** A client of the same class with these options merged in. It shares this one's stack, connections and cookies. */
  with(options: RequestOptions): this {
    const set = readOptions(options);
    const defaults = overlay(this.#defaults, set);
    const derived = this.copy();
    derived.#stack = set.handler === undefined ? this.#stack : toStack(set.handler);
    derived.#defaults = defaults;
    derived.#jar = jarFor(set, this.#jar);
    derived.#lifetime = new Lifetime(this.#lifetime, closerOf(derived.#stack, this.#stack));
    return derived;
  }

  withHeaders(headers: HttpHeadersInit): this {
    return this.with({ headers });
  }

  withBearerToken(token: string): this {
    return this.with({ auth: { bearer: token } });
  }

  /** A client that also runs this middleware, innermost. The stack itself is unchanged. */
  withMiddleware(middleware: Middleware, name?: string): this {
    return this.with({ middleware: [name === undefined ? middleware : { name, middleware }] });
  }

  /**
   * Refuses new calls, waits for those under way, and closes the connections. Clients derived from this one close
   * with it. One that shares its parent's connections leaves them open.
   */
  close(): Promise<void> {
    return this.#lifetime.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /**
   * Makes the object that `with()` fills in. Override it in a subclass whose constructor puts its arguments in
   * `#private` fields, or that needs arguments and has fields bound to `this`.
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
    let ownStack: HandlerStack | undefined;
    lifetime.begin();
    try {
      const set = options == null ? undefined : readOptions(options);
      request = buildRequest(this.#defaults, method, url, set, given);
      request = withDefaultJar(request, this.#jar) ?? request;
      if (lifetime.closed)
        throw new TransferError(`${request} was not sent: the client is closed`, {
          request,
          code: 'ERR_CLIENT_CLOSED',
        });
      if (set?.handler !== undefined) ownStack = toStack(set.handler);
      const stack = ownStack ?? this.#stack;
      warnOfIgnoredOptions(stack, request.options);
      const response = await withinLimit(stack.resolve(), request, 'total', request.options.totalTimeout);
      if (response.content instanceof StreamedBody) lifetime.watch(response.content);
      return response.request ? response : response.withState({ request });
    } catch (error) {
      // The error was created in a socket's callback, so its stack trace lacks the caller. From here V8 can follow the
      // awaits.
      if (error instanceof TransferError) captureStackTrace(error);
      if (!request) closeSources(options);
      throw error;
    } finally {
      request?.body?.discard();
      given?.body?.discard();
      closeCallStack(ownStack, options);
      lifetime.end();
    }
  }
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
