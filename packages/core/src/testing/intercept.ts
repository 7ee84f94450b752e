/// <reference lib="esnext.disposable" preserve="true" />

import { hasSockets, inCallersContext } from '#platform/runtime';
import { refuseUnclaimedSink } from '../attempt/unclaimed-sink.js';
import { RequestBody } from '../message/body/request-body.js';
import type { Handler, HandlerLike } from '../message/handler.js';
import { HttpHeaders } from '../message/headers.js';
import { mergeOptions, readHandler } from '../message/options/read-options.js';
import { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { HandlerStack } from '../stack/handler-stack.js';
import { type ActiveIntercept, activeIntercepts } from '../transport/intercepts.js';
import { isMock } from '../transport/mock-agent.js';
import { SOCKET_OPTIONS } from '../transport/socket-options.js';

/** What `intercept` returns. */
export interface Interception extends Disposable {
  /** Ends this intercept and no other. A second call does nothing. */
  restore(): void;
}

const CONNECTION_OPTIONS = [...SOCKET_OPTIONS, 'readTimeout', 'cache', 'dnsCache'];
/** The client's stack has applied these to the attempt already. */
const APPLIED_OPTIONS = ['delay', 'onStats', 'debug'];
const REMOVED = Object.fromEntries([...CONNECTION_OPTIONS, ...APPLIED_OPTIONS].map((name) => [name, null]));

/** A stack in a transport's place leaves statuses, redirects, cookies and challenges to the client's stack. */
const AS_TRANSPORT = { ...REMOVED, httpErrors: false, allowRedirects: false, cookies: null, auth: null };

/**
 * Sends the requests of every default transport in the process to `handler`, until `restore()` or the end of a `using`
 * block.
 *
 * It covers clients made before or after, clients in a container, and OAuth2's token requests. A client that was given
 * another transport, such as a double or `fetchHandler()`, keeps it. A worker thread or a child process needs its own
 * call.
 *
 * - Options about connections, TLS and proxies are ignored, as are `readTimeout`, `denyPrivateNetwork`, `lenient`,
 *   `cache`, `dnsCache`, and a `dispatcher` other than a `MockAgent`. `delay`, `onStats` and `debug` apply once, before
 *   the handler. The other options work as usual.
 * - Intercepts nest. The newest one answers, and they can be restored in any order.
 * - The handler may send requests itself, with whatever connection options it sets. Those that it starts before it
 *   answers go to the next older intercept, or to the network if there is none.
 * - A `HandlerStack` as the handler leaves error statuses, redirects, cookies and `auth` to the client's own stack.
 *
 * Mocking libraries differ in what they see without `intercept(fetchHandler())`:
 *
 * - nock 14, msw 2 and a global `MockAgent` see nothing. The first request that bypasses one is still sent, and causes
 *   the warning `HANDLERSTACK_MOCK_BYPASSED`. nock is active from its import until `nock.restore()`.
 * - nock 15, which needs Node 22.20, causes no warning. It answers on new connections, but one that was open before it
 *   loaded stays real.
 * - A `MockAgent` as the `dispatcher` answers either way, and options about connections are ignored. It gets a JSON,
 *   form, XML or text body as a string, and any other as bytes or a stream.
 *
 * In browsers and Workers, a new call that the handler makes is intercepted too. Only the request that it passes on is not.
 *
 * With `intercept(fetchHandler())`, what fetch cannot send still throws: a body on a GET, or a `host` header for
 * another host.
 *
 * Anything but a double needs Node's real environment. jsdom has no `fetch`, undici cannot use its timers, and its
 * `Blob` cannot be streamed. With `setImmediate` faked, undici never reuses a connection, and with `queueMicrotask`
 * faked, `close()` never ends.
 *
 * @example const interception = intercept(new FakeHandler({ 'GET /users/*': HttpResponse.json({ id: 1 }) }));
 * @example intercept(fetchHandler()); // nock, msw and MockAgent now see the app's clients
 */
export function intercept(handler: HandlerLike): Interception {
  readHandler(handler, "intercept's argument");
  const handle: Handler = typeof handler === 'function' ? handler : (request) => handler.handle(request);
  const changes = handler instanceof HandlerStack ? AS_TRANSPORT : REMOVED;
  // The context outlives the call, in a socket or a streamed body's events, so it counts only while the call is pending.
  const calls = hasSockets
    ? new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<{ pending: boolean; request: HttpRequest }>()
    : undefined;
  // The web has no async context. There, a request that the handler passes on is known by a mark among its options.
  const mark = Symbol('intercepted');

  const answer: Handler = async (request) => {
    refuseUnclaimedSink(request.options);
    if (!calls) {
      const options = Object.freeze({ ...request.options, [mark]: true });
      return await handle(forHandler(request.withState({ options }), changes));
    }
    const call = { pending: true, request };
    try {
      return await calls.run(call, handle, forHandler(request, changes));
    } finally {
      call.pending = false;
    }
  };
  const active: ActiveIntercept = {
    isCaller: (request) => (calls ? calls.getStore()?.pending === true : mark in request.options),
    answering: () => (calls?.getStore()?.pending ? calls.getStore()?.request : undefined),
    send: (request, asTransport, Response) =>
      asTransport(async (attempt) => boundTo(request, await answer(attempt), Response))(request),
  };
  const intercepts = activeIntercepts();
  const restore = (): void => {
    const index = intercepts.indexOf(active);
    if (index >= 0) intercepts.splice(index, 1);
    calls?.disable();
  };
  intercepts.push(active);
  return { restore, [Symbol.dispose]: restore };
}

/** Gives a request back the connection options that an intercept took off, for a handler that does reach the network. */
export function withConnectionOptions(request: HttpRequest): HttpRequest {
  const original = activeIntercepts()
    .map((active) => active.answering?.())
    .findLast((each) => each?.url.origin === request.url.origin);
  if (!original) return request;
  const names = [...CONNECTION_OPTIONS, 'dispatcher'];
  const removed = Object.entries(original.options).filter(([name]) => names.includes(name));
  return request.withState({ options: mergeOptions(request.options, Object.fromEntries(removed)) });
}

/**
 * The app's callbacks and body keep the app's context. Otherwise a request that they make would pass for the
 * handler's own, and reach the network.
 */
function forHandler(given: HttpRequest, changes: Record<string, unknown>): HttpRequest {
  const request = given instanceof HttpRequest ? given : fromOtherCopy(given);
  const { onHeaders, progress, dispatcher } = request.options;
  const options = mergeOptions(request.options, {
    ...changes,
    // Without its MockAgent, a client's request would go through `fetchHandler()` to the network.
    dispatcher: isMock(dispatcher) ? dispatcher : null,
    onHeaders: onHeaders ? inCallersContext(onHeaders) : null,
    progress: progress ? inCallersContext(progress) : null,
  });
  const { body } = request;
  return request.withState({ options, body: body && body.length === undefined ? readInCallersContext(body) : body });
}

/** The middleware above must get a response of its own class, and to the request that it sent. */
function boundTo(request: HttpRequest, answer: HttpResponse, Response: typeof HttpResponse): HttpResponse {
  const isFromOtherCopy = typeof answer?.withState === 'function' && !(answer instanceof Response);
  const response = isFromOtherCopy ? copyOf(answer, Response) : answer;
  return response instanceof Response && answer.request ? response.withState({ request }) : response;
}

function copyOf(answer: HttpResponse, Response: typeof HttpResponse): HttpResponse {
  const { status, statusText, headers } = answer;
  const body = answer.streamed ? answer.reader() : (answer.content as Uint8Array);
  return new Response(status, { statusText, headers: [...headers], body });
}

/** Rebuilds a request that a second copy of the library made, since a stack accepts only its own class. */
function fromOtherCopy({
  method,
  url,
  headers,
  body,
  options,
  crossOrigin,
  retries,
  scope,
  attempt,
}: HttpRequest): HttpRequest {
  const state = { headers: new HttpHeaders([...headers]), body, options, crossOrigin, retries, scope, attempt };
  return new HttpRequest(method, url).withState(state);
}

function readInCallersContext(body: RequestBody): RequestBody {
  const read = inCallersContext((chunks: AsyncIterator<Uint8Array>) => chunks.next());
  const open = (): AsyncIterable<Uint8Array> => ({
    [Symbol.asyncIterator]() {
      const source = body.reader();
      const chunks = source[Symbol.asyncIterator]();
      return {
        next: () => read(chunks),
        async return() {
          source.destroy();
          return { done: true, value: undefined };
        },
      };
    },
  });
  return new RequestBody([body.replayable ? open : open()], body.type);
}
