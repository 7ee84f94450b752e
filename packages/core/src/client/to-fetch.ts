import { wrongKind } from '../errors/invalid-input.js';
import { TransferError } from '../errors/transfer-error.js';
import { iterate } from '../message/body/byte-source.js';
import { LazyBody } from '../message/body/lazy-body.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { HttpResponse } from '../message/response.js';
import { isRedirect } from '../middleware/redirects/is-redirect.js';
import { JointSignal } from '../wait/joint-signal.js';
import { Client } from './client.js';
import { FetchCall } from './fetch-call.js';

type Body = ReadableStream<Uint8Array> | Uint8Array<ArrayBuffer>;

const NO_BODY = [204, 205, 304];

/** Code written for fetch drops responses unread, and counts on the garbage collector to free their connections. */
const unread = new FinalizationRegistry<HttpResponse>((response) => response.discard());

/**
 * A standard `fetch` that runs the client's stack, for any SDK that takes one. As fetch does, it resolves at the
 * headers whatever the status, and rejects with a `TypeError` whose `cause` is the failure.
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
    start: (controller) => failWithBody(new WeakRef(controller), response),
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
  if (response.streamed) unread.register(stream, response);
  return stream;
}

/** A body that breaks fails its stream though nobody reads. The reference is weak, so that a dropped stream is collected. */
function failWithBody(controller: WeakRef<{ error(reason: unknown): void }>, { content }: HttpResponse): void {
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
