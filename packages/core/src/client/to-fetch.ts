import { wrongKind } from '../errors/invalid-input.js';
import { TransferError } from '../errors/transfer-error.js';
import { iterate } from '../message/body/byte-source.js';
import { LazyBody } from '../message/body/lazy-body.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { HttpResponse } from '../message/response.js';
import { isRedirect } from '../middleware/redirects/rules.js';
import { JointSignal } from '../wait/joint-signal.js';
import { Client } from './client.js';
import { FetchCall } from './fetch-call.js';

type Body = ReadableStream<Uint8Array> | Uint8Array<ArrayBuffer>;

const NO_BODY = [204, 205, 304];

/** A Worker dated before 2025-05-05 has neither `WeakRef` nor `FinalizationRegistry`. It frees all at a request's end. */
const hasWeakRefs = typeof WeakRef === 'function';

/** Code written for fetch drops responses unread, and counts on the garbage collector to free their connections. */
const unread = hasWeakRefs ? new FinalizationRegistry<HttpResponse>((response) => response.discard()) : undefined;

/**
 * A standard `fetch` that runs the client's stack, for any SDK that takes one. As fetch does, it resolves at the
 * headers whatever the status, and rejects with a `TypeError` whose `cause` is the failure.
 *
 * That error's message is `fetch failed`, or `terminated` for a body that breaks, as ky and p-retry expect. An abort
 * rejects with the signal's reason. The body streams and is decoded. Cancelling it frees the connection, and so does
 * the garbage collector for one that is dropped unread.
 *
 * The client's options apply, except `httpErrors`, `stream`, `sink` and `decodeContent`. The fields of `init` or of the
 * `Request` work as follows:
 *
 * - `method`, `headers`, `body` and `dispatcher` are as in Node's fetch, except that every method is sent in upper
 *   case. A `dispatcher` counts only in `init`, since a `Request` does not show its own.
 * - `signal` ends the call, as does the client's own signal.
 * - `redirect: 'follow'` goes up to 20 hops by fetch's rules, unless the client sets `allowRedirects`.
 * - `credentials: 'omit'` leaves the client's cookie jar out.
 * - A `cache` of `no-store`, `reload` or `no-cache` sends `cache-control`, and the first two also send `pragma`.
 * - `integrity` is a `TypeError`. `mode`, `referrer`, `referrerPolicy` and `keepalive` have no effect.
 * - In browsers and Workers, the fields from `credentials` on go to the runtime's fetch instead, as `fetchOptions`.
 *
 * Other differences from fetch:
 *
 * - Only `http:` and `https:` URLs work. A relative one is resolved against the client's base URL.
 * - A decoded response has `x-encoded-content-encoding` and `x-encoded-content-length` in place of the headers that
 *   described the encoded bytes.
 * - A gzip body with no trailer fails unless the client is `lenient`. An empty status text reads as the usual one.
 * - The default headers are the client's, so there is no `accept` unless you set one.
 * - A body that is not text, bytes, a `Blob`, a form or a stream is a `TypeError`, and is not turned into a string.
 * - The header names of a `Request` or a `Headers` go out in lower case. A record or pairs keep their case.
 * - Hop-by-hop headers are dropped without an error, and a redirect drops `referer`.
 * - A conditional request gets no `cache-control` of its own, a 407 is a response, and a response's headers can be
 *   changed.
 *
 * @example const openai = new OpenAI({ fetch: toFetch(client) });
 */
export function toFetch(client: Client): (input: string | URL | Request, init?: RequestInit) => Promise<Response> {
  if (!(client instanceof Client)) throw wrongKind("toFetch's argument", 'a Client', client);
  return async function fetch(input, init) {
    const call = new FetchCall(input, init);
    const defaults = Client.defaultsOf(client);
    const options = await call.options(defaults);
    // Every `Request` has a signal, which must not displace the client's.
    const joint = call.signal && new JointSignal(call.signal, defaults.signal);
    if (joint) options.signal = joint.signal;
    let response: HttpResponse | undefined;
    try {
      response = await client.request(call.method, call.url, options);
      if (joint) response.finished().then(() => joint.release());
      if (call.redirect === 'error' && isRedirect(response)) refuse(response, "a redirect, and redirect is 'error'");
      if (response.status < 200) refuse(response, 'a status that fetch cannot hold');
      if (call.method !== 'HEAD' && !NO_BODY.includes(response.status))
        return toResponse(response, bodyOf(response, call));
      await response.discard();
      return toResponse(response, null);
    } catch (error) {
      joint?.release();
      await response?.discard();
      throw asFetchFailure(error, 'fetch failed');
    }
  };
}

/** A short body has usually come with the headers. It holds no connection, and needs no reader or finalizer. */
function bodyOf(response: HttpResponse, call: FetchCall): Body {
  const bytes = response.content instanceof LazyBody ? response.content.claimComplete() : undefined;
  if (!bytes) return webStream(response, call);
  if (!call.signal) return bytes as Uint8Array<ArrayBuffer>;
  return new ReadableStream({
    type: 'bytes',
    pull(controller) {
      // As in fetch, an abort also ends a body that has all arrived.
      call.signal?.throwIfAborted();
      if (bytes.length > 0) controller.enqueue(new Uint8Array(bytes));
      controller.close();
      controller.byobRequest?.respond(0);
    },
  });
}

function webStream(response: HttpResponse, call: FetchCall): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array | string> | undefined;
  const stream = new ReadableStream({
    type: 'bytes',
    start: (controller) => failWithBody(hasWeakRefs ? new WeakRef(controller) : { deref: () => controller }, response),
    async pull(controller) {
      try {
        call.signal?.throwIfAborted();
        // Claimed only at the first read, so that `client.close()` can drop a body that nobody reads.
        chunks ??= iterate(response.reader());
        const step = await chunks.next();
        // A copy, since a byte stream takes the chunk's whole buffer away from its owner.
        if (!step.done) return controller.enqueue(new Uint8Array(step.value as Uint8Array));
        controller.close();
        controller.byobRequest?.respond(0);
      } catch (error) {
        await response.discard();
        throw asFetchFailure(error, 'terminated');
      }
    },
    cancel: () => response.discard(),
  });
  if (response.streamed) unread?.register(stream, response);
  return stream;
}

/** A body that breaks fails its stream though nobody reads. The reference is weak, so that a dropped stream is collected. */
function failWithBody(
  controller: { deref(): { error(reason: unknown): void } | undefined },
  { content }: HttpResponse,
): void {
  if (!(content instanceof StreamedBody)) return;
  content.whenSettled((error) => error !== undefined && controller.deref()?.error(asFetchFailure(error, 'terminated')));
}

function toResponse(response: HttpResponse, body: Body | null): Response {
  // `Response` refuses a phrase beyond Latin-1, which a server can send.
  const statusText = response.statusText.replace(/[^\t -~\x80-\xff]/g, '?');
  // It also refuses a status over 599, such as LinkedIn's 999, which fetch itself passes on.
  const made = new Response(body, { status: Math.min(response.status, 599), statusText });
  const { headers } = made;
  for (const name of Object.keys(response.headers.fields))
    for (const value of response.headers.getAll(name)) headers.append(name, value);
  return withFetchFields(made, response);
}

/** Sets what only fetch itself can give a `Response`, where that differs from what the constructor gave. */
function withFetchFields(made: Response, response: HttpResponse): Response {
  const define = (name: string, value: unknown): Response => Object.defineProperty(made, name, { value });
  define('type', 'basic');
  define('url', response.url.replace(/#.*/, ''));
  if (response.status > 599) define('status', response.status);
  if (response.redirects.length > 0) define('redirected', true);
  return define('clone', () => withFetchFields(Response.prototype.clone.call(made), response));
}

function refuse(response: HttpResponse, why: string): never {
  throw new TypeError('fetch failed', { cause: new Error(`${response.summary}, ${why}`) });
}

/** ky, p-retry and others know a network failure by these exact messages. */
function asFetchFailure(error: unknown, message: 'fetch failed' | 'terminated'): unknown {
  return error instanceof TransferError ? new TypeError(message, { cause: error }) : error;
}
