import {
  type Client,
  check,
  type HttpRequest,
  type HttpResponse,
  onAbort,
  type RequestOptions,
  SharedWork,
  sleep,
  type TransferError,
} from '@handlerstack/core';
import { EventBody } from './event-body.js';
import type { ServerSentEvent, StreamState } from './event-parser.js';
import { openStream } from './open-stream.js';
import { mayReconnect, reconnectionDelay } from './reconnection.js';

export interface EventsOptions extends Omit<RequestOptions, 'stream' | 'openEnded' | 'sink' | 'httpErrors'> {
  /** Default: `'GET'`. */
  method?: string | null;
  /**
   * Connect again when the stream ends or breaks. Default: on for a GET, and off for any other method.
   *
   * It also reconnects after a refused connection, a timeout, an open circuit, a full queue, and a 408, 429 or 5xx,
   * from the token server too. An unknown host is a `ConnectError` unless it has answered before. Any other failure,
   * such as another 4xx or a bad certificate, is thrown. A browser does not say why a connection failed, so there a bad
   * certificate or a CORS failure reconnects too.
   *
   * The wait is the server's latest `retry:`, or else 1 s with jitter. It doubles while connections keep failing, up to
   * 30 s, and is never shorter than the stream's server asks by `Retry-After`.
   */
  reconnect?: boolean | null;
  /** The most reconnections in a row that bring nothing. After them the last failure is thrown. Default: no limit. */
  maxReconnects?: number | null;
  /** Called, and awaited, before each wait. `reconnects` counts from 1, and `error` is undefined after a clean end. */
  onReconnect?: ((context: { reconnects: number; delay: number; error: unknown }) => unknown) | null;
}

/** A connection that lasts this long was healthy, even if it sent no event. */
const HEALTHY_AFTER = 5000;

/**
 * Reads server-sent events. A GET reconnects through the whole stack, with `Last-Event-ID`, until a 204.
 * `timeout` and `totalTimeout` run until the headers, and `readTimeout` is the idle limit.
 *
 * The request is sent when the loop begins, with `Accept: text/event-stream` and `Cache-Control: no-cache` unless the
 * call gives its own. The stream may be compressed, and is parsed by the rules of the HTML standard. Before a
 * reconnection, an incomplete event is dropped with its id. With none to come, a last event needs no blank line, and an
 * end in the middle of a line is a `DecodeError`.
 *
 * Another content type is a `DecodeError` that quotes the start of the body; a missing one is accepted. An event over
 * `maxResponseSize` is a `ResponseTooLargeError`.
 *
 * `Last-Event-ID` is sent as UTF-8, and an empty `id:` removes it. An id with a control character cannot go in a
 * header, so reconnecting after one is a `TypeError`.
 *
 * @example for await (const { event, data } of events(client, '/feed')) console.log(event, data);
 */
export async function* events(
  client: Client,
  url: string | URL,
  options?: EventsOptions,
): AsyncGenerator<ServerSentEvent, void, undefined> {
  const { method, maxReconnects, onReconnect, requestOptions } = readArguments(client, options ?? {});
  const state: StreamState = {};
  let hasOpened = false;
  let failures = 0;
  let reconnects = 0;
  const isLast = (): boolean => reconnects >= maxReconnects;

  for (;;) {
    let response: HttpResponse | undefined;
    let failure: unknown;
    let openedAt = Infinity;
    failures++;
    try {
      response = await openStream(client, method, url, requestOptions, state.lastEventId);
      if (response.status === 204) return;
      hasOpened = true;
      openedAt = performance.now();
      const signal = requestOptions.signal ?? response.request?.call.signal;
      const body = new EventBody(response, state);
      for await (const batch of body.batches()) {
        for (const event of batch) {
          signal?.throwIfAborted();
          failures = 0;
          reconnects = 0;
          yield event;
        }
      }
      if (performance.now() - openedAt > HEALTHY_AFTER) reconnects = 0;
      // Before a reconnection, an incomplete event is dropped with its id, so that it comes again.
      if (isLast()) {
        signal?.throwIfAborted();
        yield* body.rest();
        return;
      }
    } catch (error) {
      if (isLast() || !mayReconnect(error, hasOpened)) throw error;
      failure = error;
    } finally {
      await response?.discard();
    }
    // If the server answered and set `retry:`, that interval is used with no backoff, as long polling needs.
    if (response && (state.retry !== undefined || performance.now() - openedAt > HEALTHY_AFTER)) failures = 0;
    const request = response?.request ?? (failure as TransferError | undefined)?.request;
    const delay = reconnectionDelay(state.retry, failures, failure);
    reconnects++;
    await onReconnect?.({ reconnects, delay, error: failure });
    await waitToReconnect(delay, request, requestOptions.signal);
  }
}

function readArguments(
  client: Client,
  options: EventsOptions,
): {
  method: string;
  maxReconnects: number;
  onReconnect: EventsOptions['onReconnect'];
  requestOptions: RequestOptions;
} {
  if (typeof client?.request !== 'function') throw new TypeError('The first argument of events() must be a Client');
  if (typeof options !== 'object' || Symbol.iterator in options || 'aborted' in options)
    throw new TypeError('The options of events() must be a record, such as { signal }');
  const { method: givenMethod, reconnect, maxReconnects, onReconnect, ...requestOptions } = options;
  const method = check.text(givenMethod ?? 'GET', 'method');
  const reconnects = check.flag(reconnect ?? method.toUpperCase() === 'GET', 'reconnect');
  const most = check.count(0)(maxReconnects ?? Infinity, 'maxReconnects');
  if (onReconnect != null) check.callback(onReconnect, 'onReconnect');
  return { method, maxReconnects: reconnects ? most : 0, onReconnect, requestOptions };
}

/** The caller's or the client's signal ends the wait, and so does `close()`. `request` is that of the last connection. */
async function waitToReconnect(
  delay: number,
  request: HttpRequest | undefined,
  given: AbortSignal | null | undefined,
): Promise<void> {
  const signal = given ?? request?.call.signal;
  if (!request) return await sleep(delay, signal);
  signal?.throwIfAborted();
  const wait = new SharedWork(request);
  const stopListening = onAbort(signal, (reason) => wait.abort(reason));
  try {
    await sleep(delay, wait.signal);
  } finally {
    stopListening();
    wait.end();
  }
}
