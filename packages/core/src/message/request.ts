import { checkKeys, checkRetries, invalid } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import { TransferError } from '../errors/transfer-error.js';
import { withBodyType } from './body/body-type.js';
import { encodePayload, type RequestBodyInit, toRequestBody } from './body/encode-body.js';
import type { RequestBody } from './body/request-body.js';
import { Call } from './call/call.js';
import type { Scope } from './call/scope.js';
import type { Entry } from './call/timeline.js';
import { withoutConnectionNamed } from './connection-headers.js';
import { type HeaderValue, type HttpHeaders, type HttpHeadersInit, TOKEN, toHeaders } from './headers.js';
import { inspectAsJson } from './node-interop.js';
import { flag } from './options/checks.js';
import { OptionRecord } from './options/option-record.js';
import { mergeOptions, NO_OPTIONS, type OptionSet, readOptions } from './options/read-options.js';
import type { RequestOptions, ResolvedOptions } from './options/request-options.js';
import { Redactor } from './redact/redactor.js';
import { TRUSTED } from './trusted.js';
import { type Address, addressOf } from './url/address.js';
import { fillPath } from './url/path-params.js';
import { addQuery, parseUrl, resolveUrl } from './url/url.js';
import { hrefOf, newUrl } from './url/written-query.js';

export interface HttpRequestInit {
  /** Default: none. */
  headers?: HttpHeadersInit;
  /** Default: none. For JSON or a form, use `options`. */
  body?: RequestBodyInit | null;
  /** Any request option but `handler`. */
  options?: RequestOptions;
}

export interface RequestChanges {
  method?: string;
  /** Absolute, or relative to the present URL. */
  url?: string | URL;
  /** Replaces all of the headers; `request.headers.merge(…)` keeps the others. */
  headers?: HttpHeadersInit;
  /** `null` removes the body. */
  body?: RequestBodyInit | null;
  crossOrigin?: boolean;
  retries?: number;
}

export interface RequestState {
  readonly method: string;
  readonly address: Address;
  readonly headers: HttpHeaders;
  readonly body: RequestBody | undefined;
  readonly options: ResolvedOptions;
  readonly crossOrigin: boolean;
  readonly retries: number;
  readonly pathTemplate: string | undefined;
  /** Undefined until its call has begun. */
  readonly scope: Scope | undefined;
  /** The event of the attempt that it has been given to a user's handler for. */
  readonly attempt: Entry | undefined;
  /** The order of middleware that held when the request entered its stack. */
  readonly route: object | undefined;
}

/** An immutable request. Its `with…` methods return changed copies. It prints as a redacted summary with no body. */
export class HttpRequest {
  static {
    keepName(HttpRequest, 'HttpRequest');
    inspectAsJson(HttpRequest, 'HttpRequest');
  }

  readonly #state: RequestState;
  /** The original request, from which this one was copied directly or through other copies. */
  #first: HttpRequest | undefined;
  #call: Call | undefined;
  #headers: HttpHeaders | undefined;

  /** The URL is absolute, unless `init.options` has a `baseUrl` or `prefixUrl`. */
  constructor(method: string, url: string | URL, init?: HttpRequestInit);
  /** @internal */
  constructor(trusted: typeof TRUSTED, state: RequestState);
  constructor(method: string | typeof TRUSTED, url: string | URL | RequestState, init?: HttpRequestInit) {
    this.#state = method === TRUSTED ? (url as RequestState) : initialState(method, url, init);
  }

  /** In upper case. */
  get method(): string {
    return this.#state.method;
  }

  /** A copy of the URL. To send a changed one, pass it to `with({ url })`. */
  get url(): URL {
    return this.#state.address.copy();
  }

  /** The same as `url.origin`, without the cost of a copy. */
  get origin(): string {
    return this.#state.address.origin;
  }

  /** As `url.href`, without making a `URL`. */
  get href(): string {
    return this.#state.address.href;
  }

  /** @internal The URL itself, which spares a copy. It must not be changed or handed out. */
  get target(): URL {
    return this.#state.address.url;
  }

  /** @internal */
  get address(): Address {
    return this.#state.address;
  }

  get headers(): HttpHeaders {
    const { headers, options } = this.#state;
    this.#headers ??= options.sensitive ? headers.redactedFor(this) : headers;
    return this.#headers;
  }

  get body(): RequestBody | undefined {
    return this.#state.body;
  }

  /**
   * The merged options, with core's durations in milliseconds, and without those that made the URL, headers and body.
   * `signal` also fires at `totalTimeout`, and is undefined when the call has neither.
   */
  get options(): ResolvedOptions {
    return this.#state.options;
  }

  /**
   * Whether it goes to an origin that the call's credentials are not meant for. If so, a middleware must add no
   * credentials.
   */
  get crossOrigin(): boolean {
    return this.#state.crossOrigin;
  }

  /** The path as it was written, such as `/users/{id}`, if `pathParams` filled it. Copies keep it. */
  get pathTemplate(): string | undefined {
    return this.#state.pathTemplate;
  }

  /** How many attempts came before this one. */
  get retries(): number {
    return this.#state.retries;
  }

  /** The record that all requests of one call share: its id, its timeline, and a key for a `WeakMap`. */
  get call(): Call {
    if (this.#state.scope) return this.#state.scope.call;
    const first = this.#first ?? this;
    first.#call ??= new Call(first);
    return first.#call;
  }

  /** Milliseconds until `totalTimeout` ends the call; `Infinity` when it has none. */
  get timeLeft(): number {
    return this.#state.scope?.deadline?.timeLeft ?? Number.POSITIVE_INFINITY;
  }

  /** @internal */
  renews(limit: 'timeout' | 'totalTimeout'): boolean {
    return this.#state.options.renewOnProgress?.includes(limit) === true;
  }

  /** @internal */
  get route(): object | undefined {
    return this.#state.route;
  }

  /** @internal */
  get scope(): Scope | undefined {
    return this.#state.scope;
  }

  /** @internal */
  get attempt(): Entry | undefined {
    return this.#state.attempt;
  }

  /** Whether `options.signal` has aborted, or `close({ timeout })` has ended the call. */
  get aborted(): boolean {
    const { options, scope } = this.#state;
    return options.signal?.aborted === true || scope?.owner?.hasEnded === true;
  }

  /** @internal Only for a request that has been aborted. */
  get abortReason(): unknown {
    const { options, scope } = this.#state;
    if (options.signal?.aborted || !scope) return options.signal?.reason;
    scope.closedError ??= new TransferError(`${this} was ended: the client is closed`, {
      request: this,
      code: 'ERR_CLIENT_CLOSED',
    });
    return scope.closedError;
  }

  /** Throws the reason if the request has been `aborted`. */
  throwIfAborted(): void {
    if (this.aborted) throw this.abortReason;
  }

  /** @internal A copy that runs under this scope. `signal` replaces its own. */
  inScope(scope: Scope, signal?: AbortSignal): HttpRequest {
    const options = OptionRecord.copy(this.#state.options, scope);
    if (signal) options.signal = signal;
    return this.withState({ scope, options: Object.freeze(options) });
  }

  /** @internal A copy that is part of a call, for a request that no client has sent. */
  inOwnCall(): HttpRequest {
    return this.inScope({ call: (this.#first ?? this).#call ?? new Call(this), deadline: undefined, owner: undefined });
  }

  /**
   * A copy with the given parts replaced. A new `url` leaves the credentials and `crossOrigin` as they are, whatever
   * its origin.
   */
  with(changes: RequestChanges): HttpRequest {
    checkKeys(changes, ['method', 'url', 'headers', 'body', 'crossOrigin', 'retries'], 'with()');
    const state = this.#state;
    const { method, url, crossOrigin = state.crossOrigin, retries = state.retries } = changes;
    flag(crossOrigin, 'crossOrigin');
    checkRetries(retries);
    const headers = changes.headers === undefined ? state.headers : toHeaders(changes.headers);
    return this.withState({
      ...(changes.body === undefined ? { headers } : replaceBody(state, headers, toRequestBody(changes.body))),
      method: method === undefined ? state.method : readMethod(method),
      address: url === undefined ? state.address : addressOf(parseUrl(url, 'url', hrefOf(this.target))),
      crossOrigin,
      retries,
    });
  }

  /** @internal */
  withState(changes: Partial<RequestState>): HttpRequest {
    const copy = new HttpRequest(TRUSTED, { ...this.#state, ...changes });
    copy.#first = this.#first ?? this;
    return copy;
  }

  /** A copy in which the header has this value alone. */
  withHeader(name: string, value: HeaderValue): HttpRequest {
    return this.withState({ headers: this.headers.withValue(name, value) });
  }

  /** A copy without the header. */
  withoutHeader(name: string): HttpRequest {
    return this.headers.has(name) ? this.withState({ headers: this.headers.merge([[name, null]]) }) : this;
  }

  /**
   * A copy with these options merged in; `null` removes one. `headers`, `query` and a body change the message.
   *
   * `handler`, `baseUrl`, `prefixUrl` and `pathParams` are a `TypeError`, and so is `totalTimeout` once the call has
   * begun.
   */
  withOptions(options: RequestOptions): HttpRequest {
    const set = readOptions(options);
    if (set.base || set.carried?.pathParams)
      throw new TypeError('pathParams, baseUrl and prefixUrl come too late for withOptions(); use with({ url })');
    if (set.carried?.totalTimeout !== undefined && this.route) {
      throw new TypeError('totalTimeout comes too late for withOptions(): the call has begun. Pass a signal');
    }
    const state = this.#state;
    const rest = set.payload === null ? { ...state, ...replaceBody(state, state.headers, undefined) } : state;
    const changed = applyOptions(rest, set);
    // Outside a stack the type is left open, since the client that sends the request may have one that suits.
    const headers = set.payload && this.route ? withBodyType(changed.headers, changed.body) : changed.headers;
    return this.withState({ ...changed, headers });
  }

  /** The method and the redacted URL, for a message. */
  toString(): string {
    return `${this.method} ${new Redactor(this).url(this.target)}`;
  }

  /** A summary with secrets redacted, and without the body. */
  toJSON(): { method: string; url: string; headers: Record<string, string> } {
    const redact = new Redactor(this);
    return { method: this.method, url: redact.url(this.target), headers: redact.headers(this.headers) };
  }
}

export function readMethod(method: unknown): string {
  if (typeof method !== 'string' || !TOKEN.test(method)) throw invalid('The method', "one word, such as 'GET'", method);
  return method.toUpperCase();
}

function initialState(method: string, url: unknown, init: HttpRequestInit = {}): RequestState {
  checkKeys(init, ['headers', 'body', 'options'], 'new HttpRequest()');
  const set = readOptions(init.options ?? {});
  if (init.body != null && set.payload) throw new TypeError(`body and ${set.payload.option} are both set; choose one`);
  const values = set.carried?.pathParams as ResolvedOptions['pathParams'];
  const [filled, pathTemplate] = values ? fillPath(url as string, values) : [url];
  const state: RequestState = {
    pathTemplate,
    method: readMethod(method),
    address: addressOf(resolveUrl(filled, set.base ?? undefined)),
    headers: toHeaders(init.headers),
    body: toRequestBody(init.body),
    options: NO_OPTIONS,
    crossOrigin: false,
    retries: 0,
    scope: OptionRecord.scopeOf(init.options),
    attempt: undefined,
    route: undefined,
  };
  return applyOptions({ ...state, options: Object.freeze(OptionRecord.copy(NO_OPTIONS, state.scope)) }, set);
}

function applyOptions(state: RequestState, set: OptionSet): RequestState {
  if (set.handler) throw new TypeError('handler is an option of a client or a call, not of an HttpRequest');
  const options = mergeOptions(state.options, set.carried);
  let { address } = state;
  if (set.query) {
    const url = newUrl(address.url);
    addQuery(url, [], set.query, options.arrayFormat);
    address = addressOf(url);
  }
  const body = set.payload && replaceBody(state, state.headers, encodePayload(set.payload, options));
  const { headers } = body ?? state;
  return {
    ...state,
    ...body,
    address,
    options,
    headers: set.headers ? headers.withChanges(withoutConnectionNamed(set.headers)) : headers,
  };
}

/** The length and type of the old body must not go out with the new one, unless the new one has no type of its own. */
function replaceBody(
  old: RequestState,
  headers: HttpHeaders,
  body: RequestBody | undefined,
): Pick<RequestState, 'headers' | 'body'> {
  if (body === old.body) return { headers, body };
  const length = headers.get('content-length');
  const type = headers.get('content-type');
  const changes: [string, HeaderValue | null | undefined][] = [];
  if (length !== undefined && length === old.headers.get('content-length'))
    changes.push([headers.spelling('content-length'), body?.length ?? null]);
  const name = headers.spelling('content-type');
  if (!body) changes.push([name, null]);
  else if (type === undefined) changes.push([name, body.type ? undefined : old.body?.type]);
  else if (type === old.body?.type) changes.push([name, body.type]);
  return { body, headers: headers.merge(changes) };
}
