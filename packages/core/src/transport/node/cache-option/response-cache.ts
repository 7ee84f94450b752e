import type { Dispatcher } from 'undici';
import { type ConnectionSettings, settingsKey } from '../../connection-settings.js';
import { DEFAULT_READ_TIMEOUT } from '../../failure.js';
import { cacheInterceptor, MemoryCacheStore } from '../http1/undici-parts.js';
import type { Dispatch, Send, WireListener, WireRequest } from '../wire.js';
import { isMomentary, perUser, USER_HEADER, userOf } from './cache-store.js';

type Handler = Dispatcher.DispatchHandler;
type Controller = Dispatcher.DispatchController;
type Fields = Parameters<NonNullable<Handler['onResponseStart']>>[2];

/** The interceptor copies a request's options, and so carries the caller to its far side. */
const CALLER = Symbol('caller');

/** Puts undici's RFC 9111 cache in front of `send`, if the `cache` option asks for it. */
export function withCache(send: Send, { cache, cert, socketPath, denyPrivateNetwork }: ConnectionSettings): Send {
  if (!cache) return send;
  const dispatch: Dispatch = (options, handler) => {
    send(options as WireRequest, handler as WireListener);
    return true;
  };
  const { store = new MemoryCacheStore(), ...rules } = cache === true ? {} : cache;
  const connection = settingsKey({ cert, socketPath, denyPrivateNetwork: denyPrivateNetwork || undefined });
  const cached = cacheInterceptor({ ...rules, store: perUser(store) } as object)((marked, handler) => {
    const { [USER_HEADER]: _user, ...headers } = marked.headers as Record<string, string>;
    const options = { ...marked, headers };
    const caller = (options as unknown as { [CALLER]: Caller })[CALLER];
    // A refresh in the background outlives the caller's timers, so it needs undici's.
    if (caller.answered)
      return dispatch({ ...options, headersTimeout: DEFAULT_READ_TIMEOUT, bodyTimeout: DEFAULT_READ_TIMEOUT }, handler);
    // While it revalidates, the cache hides that a request has gone out: no `readTimeout`, no abort, a wrong `sent`.
    return dispatch(options, handler === caller ? handler : new Relay(handler, caller));
  });
  return (request, listener) => {
    const caller = new Caller(listener);
    const headers = { ...request.headers, [USER_HEADER]: userOf(request, connection) };
    cached({ ...request, headers, [CALLER]: caller } as Dispatcher.DispatchOptions, caller);
  };
}

/** Passes undici's callbacks on to `to`. `witness` is also told when the request goes out, and what the server says. */
class Relay implements Handler {
  answered = false;
  readonly #to: Handler;
  readonly #witness: Caller | undefined;

  constructor(to: Handler, witness?: Caller) {
    this.#to = to;
    this.#witness = witness;
  }

  onRequestStart(controller: Controller, context: unknown): void {
    this.#to.onRequestStart?.(controller, context);
    this.#witness?.onRequestStart?.(controller, context);
  }

  onResponseStart(controller: Controller, status: number, fields: Fields, statusText?: string): void {
    // A revalidation would take a 103 for the answer.
    if (status < 200) return;
    this.answered = true;
    this.#witness?.hear(fields);
    this.#to.onResponseStart?.(controller, status, fields, statusText);
  }

  onResponseData(controller: Controller, chunk: Buffer): void {
    this.#to.onResponseData?.(controller, chunk);
  }

  onResponseEnd(controller: Controller, trailers: Fields): void {
    this.#to.onResponseEnd?.(controller, trailers);
  }

  onResponseError(controller: Controller, error: Error): void {
    this.#to.onResponseError?.(controller, error);
  }
}

const IDLE: Controller = { aborted: false, paused: false, reason: null, abort() {}, pause() {}, resume() {} };

/** The handler of the request that came to the cache, as against those that the cache makes itself. */
class Caller extends Relay {
  readonly #momentary: Fields = {};

  /** Keeps the cookies and the quota that the server sends for this call. The cache would drop those of a 304. */
  hear(fields: Fields): void {
    const kept = this.#momentary;
    for (const [name, value = []] of Object.entries(fields)) {
      if (isMomentary(name)) kept[name] = name === 'set-cookie' ? [kept[name] ?? [], value].flat() : value;
    }
  }

  override onResponseStart(controller: Controller, status: number, fields: Fields, statusText?: string): void {
    super.onResponseStart(controller, status, { ...fields, ...this.#momentary }, statusText);
  }

  /** RECHECK(undici): the cache gives its 504 for `only-if-cached` through undici's older callbacks alone. */
  onHeaders(status: number): boolean {
    this.onResponseStart(IDLE, status, {});
    this.onResponseEnd(IDLE, {});
    return true;
  }
}
