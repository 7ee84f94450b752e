import { invalid } from '../errors/invalid-input.js';
import type { Middleware } from '../message/handler.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { named } from './named.js';

export interface HistoryEntry {
  request: HttpRequest;
  response: HttpResponse | undefined;
  error: unknown;
}

/**
 * Appends each request and its outcome to a list, as it settles, above a test double or a real server. Pushed last, it
 * sees every attempt and redirect. Unshifted, it sees one entry for each call.
 *
 * @example const entries: HistoryEntry[] = []; stack.push(Middleware.history(entries));
 */
export function history(entries: HistoryEntry[]): Middleware {
  if (!Array.isArray(entries)) throw invalid("history's argument", 'an array to fill', entries);
  const middleware: Middleware = (next) => async (request) => {
    try {
      const response = await next(request);
      entries.push({ request, response, error: undefined });
      return response;
    } catch (error) {
      entries.push({ request, response: undefined, error });
      throw error;
    }
  };
  return named('history', middleware, { kind: 'history', credentials: 'none' });
}
