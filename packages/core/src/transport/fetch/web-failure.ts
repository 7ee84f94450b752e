import { isBrowser } from '#platform/runtime';
import { NetworkError } from '../../errors/network-errors.js';
import { messageOf, TransferError } from '../../errors/transfer-error.js';
import { unavailable } from '../../errors/unavailable.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { undecodable } from '../content-encoding.js';

/**
 * Translates what the fetch of a browser or a Worker threw into our errors. `head` is the response, if it failed in the body. These runtimes
 * report a refused connection as they do a dropped one, so the request always counts as sent.
 */
export function fromWebFailure(cause: unknown, request: HttpRequest, head: HttpResponse | undefined): unknown {
  if (cause instanceof TransferError) return cause;
  const reason = messageOf(cause);
  // Unlike a browser, a Worker tells a body that cannot be decoded from a lost one.
  if (head && /decompression/i.test(reason)) return undecodable(cause, request, head);
  // Which modes a Worker takes depends on its compatibility date.
  if (!head && /^Unsupported cache mode|^The 'cache' field/.test(reason))
    return unavailable(
      `fetchOptions.cache '${request.options.fetchOptions?.cache}'`,
      'leave it out, or use fetchOptions.cf',
    );
  // What Chromium, Firefox, Safari and Workers say. Any other error, such as a refused `init`, is not the network's.
  const networkFailure = /^(?:failed to fetch|fetch failed|load failed|(?:the )?(?:network|internet)|internal error)/i;
  if (!head && !networkFailure.test(reason)) return cause;
  const what = head ? "was cut short in the response's body" : 'got no valid response';
  const hint = isBrowser && !head ? " (the network or CORS; the browser's console says which)" : '';
  return new NetworkError(`${request} ${what}: ${reason}${hint}`, { request, cause });
}
