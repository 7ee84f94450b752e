import { isBrowser } from '#platform/runtime';
import { refuseUnclaimedSink } from '../../attempt/unclaimed-sink.js';
import { invalid, wrongKind } from '../../errors/invalid-input.js';
import { keepName } from '../../errors/keep-name.js';
import type { Handler } from '../../message/handler.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { sendFromBrowser } from './browser-request.js';
import { refuseWhatFetchCannotDo } from './fetch-limits.js';
import { toResponse } from './fetch-response.js';
import { FetchTransfer } from './fetch-transfer.js';
import { sendFromServer } from './server-request.js';

/**
 * A transport over `fetch`: the default one in browsers and Workers, and on Node one that nock and msw can intercept.
 * With no argument it uses whatever `globalThis.fetch` is at each call.
 *
 * The stack above it works as usual, with the same typed errors, and `fetchOptions` adds to fetch's `init`. An error
 * that is not a network failure, such as nock's "No match for request", passes through unchanged. On Node, Bun and
 * Deno, a refused connection or a TLS failure is a `ConnectError` whose `sent` is false.
 *
 * On Node, what fetch cannot do is a `TypeError` before anything is sent:
 *
 * - Set these on a `dispatcher` instead: `verify`, `cert`, `sslKey`, `cryptoMethod`, `proxy`, `http2`, `socketPath`,
 *   `forceIpResolve`, `connections`, `connectionLifetime`, `connectTimeout`, `readTimeout`, `cache` and `dnsCache`.
 *   Under `intercept` they are ignored. `verify: true`, and `false` for `proxy`, `http2`, `cache` and `dnsCache`, are
 *   always accepted.
 * - Use the default transport for `lenient`, `denyPrivateNetwork`, a `host` header for another host, a body on a GET or
 *   HEAD, and `decodeContent: false` with an `accept-encoding` header.
 *
 * Node's fetch adds headers such as `accept` and `sec-fetch-mode`, keeps a whole upload in memory, and reports a 407 as
 * a network failure. By default it does not read `HTTP_PROXY`. In `stats`, `wait` is 0, and so are the byte counts of a
 * streamed response and of an upload with no length.
 *
 * @example const stack = HandlerStack.create(fetchHandler());
 */
export function fetchHandler(fetch?: (url: string, init: RequestInit) => Promise<Response>): Handler {
  if (fetch !== undefined && typeof fetch !== 'function')
    throw invalid("fetchHandler's argument", 'a fetch function', fetch);
  return keepName<Handler>((request) => sendThroughFetch(request, fetch), 'fetchHandler');
}

export async function sendThroughFetch(
  request: HttpRequest,
  fetch: (url: string, init: RequestInit) => Promise<Response> = globalThis.fetch,
): Promise<HttpResponse> {
  refuseWhatFetchCannotDo(request);
  const { method, address, options } = request;
  refuseUnclaimedSink(options);
  const transfer = new FetchTransfer(request);
  try {
    const answer = await (isBrowser ? sendFromBrowser : sendFromServer)(request, transfer, (init) =>
      // Browsers and Workers refuse a fetch that is called as a method of another object.
      fetch(address.origin + address.path, {
        ...(options.fetchOptions as RequestInit),
        ...init,
        method,
        signal: transfer.signal,
      }),
    );
    if (typeof answer?.status !== 'number')
      throw wrongKind("What fetchHandler's function resolves with", 'a Response', answer);
    const response = toResponse(answer, request, transfer);
    if (!response.streamed) transfer.end();
    return response;
  } catch (error) {
    const failure = transfer.explain(error);
    transfer.fail(failure);
    transfer.end();
    throw failure;
  }
}
