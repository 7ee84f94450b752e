import {
  BadResponseError,
  browserOrigin,
  type Client,
  ClientError,
  type HttpHeadersInit,
  type HttpResponse,
  type RequestOptions,
  ServerError,
} from '@handlerstack/core';
import { notEvents, startOf, summaryOf } from './event-body.js';

/** Servers also write `text/x-event-stream`, leave out the semicolon before a charset, or name no type. */
const EVENT_STREAM = /^\s*(?:$|(?:[\w-]+\/)?(?:x-)?event-stream(?:[\s;,]|$))/i;

/** Sends one request through the client's stack. The response is a 204 or an event stream. */
export async function openStream(
  client: Client,
  method: string,
  url: string | URL,
  options: RequestOptions,
  lastEventId: string | undefined,
): Promise<HttpResponse> {
  // `headers: null` removes the client's, and cannot be said in the same option as ours.
  const sender = options.headers === null ? client.with({ headers: null }) : client;
  const response = await sender.request(method, url, {
    ...options,
    headers: headersFor(options.headers ?? {}, lastEventId),
    stream: true,
    openEnded: true,
    // In a browser this makes the header, which would need a preflight if we set it.
    ...(browserOrigin() !== undefined && { fetchOptions: { cache: 'no-store', ...options.fetchOptions } }),
    // Undoes a client's `false`, so that an error has its body. `true` would warn on a stack without that middleware.
    httpErrors: null,
  });
  const type = response.headers.get('content-type');
  if (response.status === 204 || (response.ok && EVENT_STREAM.test(type ?? ''))) return response;

  if (response.ok) throw await notEvents(response, await startOf(response));
  await response.discard();
  const { request, status } = response;
  // A redirect that was not followed, or a stack without `httpErrors`.
  const StatusError = status >= 500 ? ServerError : status >= 400 ? ClientError : BadResponseError;
  throw new StatusError(`${summaryOf(response)}, and not with an event stream`, { request, response });
}

/** The call's headers with ours. They stay pairs, because `HttpHeaders` would lose a `null` that removes a default. */
function headersFor(given: NonNullable<RequestOptions['headers']>, lastEventId: string | undefined): HttpHeadersInit {
  if (typeof given !== 'object') return given;
  type Pair = readonly [string, unknown];
  let pairs: Pair[] = Symbol.iterator in given ? [...(given as Iterable<Pair>)] : Object.entries(given);
  const isNamed = (pair: Pair, name: string): boolean => String(pair?.[0]).toLowerCase() === name;
  const lacks = (name: string): boolean => !pairs.some((pair) => isNamed(pair, name) && pair[1] !== undefined);
  if (lacks('accept')) pairs.push(['accept', 'text/event-stream']);
  if (lacks('cache-control') && browserOrigin() === undefined) pairs.push(['cache-control', 'no-cache']);
  if (lastEventId !== undefined) {
    pairs = pairs.filter((pair) => !isNamed(pair, 'last-event-id'));
    pairs.push(['last-event-id', lastEventId === '' ? null : utf8Bytes(lastEventId)]);
  }
  return pairs as HttpHeadersInit;
}

/** The standard sends an id as UTF-8, and a header's value has one character for each byte. */
function utf8Bytes(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
}
