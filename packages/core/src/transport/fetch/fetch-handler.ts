import { sendRequest } from '#platform/send-request';
import { refuseUnclaimedSink } from '../../attempt/unclaimed-sink.js';
import { invalid, wrongKind } from '../../errors/invalid-input.js';
import { keepName } from '../../errors/keep-name.js';
import type { Handler } from '../../message/handler.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { refuseWhatFetchCannotDo } from './fetch-limits.js';
import { toResponse } from './fetch-response.js';
import { FetchTransfer } from './fetch-transfer.js';

/**
 * A transport over `fetch`: the default one in browsers and Workers, and on Node one that nock and msw can intercept.
 * With no argument it uses whatever `globalThis.fetch` is at each call.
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
    const answer = await sendRequest(request, transfer, (init) =>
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
    const response = toResponse(answer, transfer);
    if (!response.streamed) transfer.end();
    return response;
  } catch (error) {
    const failure = transfer.explain(error);
    transfer.fail(failure);
    transfer.end();
    throw failure;
  }
}
