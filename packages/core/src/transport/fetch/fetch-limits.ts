import { BEYOND_FETCH, beyondFetch } from '#platform/fetch';
import type { HttpRequest } from '../../message/request.js';
import { firstInUse } from '../socket-options.js';

/** Throws a `TypeError` for whatever any fetch would ignore or get wrong. */
export function refuseWhatFetchCannotDo({ method, target, options, headers, body }: HttpRequest): void {
  const name = firstInUse(options, BEYOND_FETCH);
  if (name) throw beyondFetch(name);
  if ((headers.get('host') ?? target.host) !== target.host)
    throw beyondFetch('A host header', "fetch always sends the URL's host");
  if (body && (method === 'GET' || method === 'HEAD')) throw beyondFetch(`A ${method} with a body`, 'fetch refuses it');
}
