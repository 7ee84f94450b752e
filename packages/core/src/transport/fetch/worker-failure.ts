import { messageOf, TransferError } from '../../errors/transfer-error.js';
import { unavailable } from '../../errors/unavailable.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { undecodable } from './decode-failure.js';
import { fromFetchFailure as fromWebFailure } from './web-failure.js';

/** Translates what a Worker's fetch threw. Unlike a browser's, it tells a body that cannot be decoded from a lost one. */
export function fromFetchFailure(cause: unknown, request: HttpRequest, head: HttpResponse | undefined): unknown {
  // Which modes a Worker takes depends on its compatibility date.
  if (!head && /^Unsupported cache mode|^The 'cache' field/.test(messageOf(cause)))
    return unavailable(
      `fetchOptions.cache '${request.options.fetchOptions?.cache}'`,
      'leave it out, or use fetchOptions.cf',
    );
  const isCorrupt = head && !(cause instanceof TransferError) && /decompression/i.test(messageOf(cause));
  return isCorrupt ? undecodable(cause, request, head) : fromWebFailure(cause, request, head);
}
