import { invalid } from '../errors/invalid-input.js';
import type { Middleware } from '../message/handler.js';
import type { HttpRequest } from '../message/request.js';
import { HttpResponse } from '../message/response.js';
import { named } from './named.js';

/**
 * Changes each request on its way in. The function may be async.
 *
 * @example stack.push(Middleware.mapRequest((request) => request.withHeader('x-tenant', 'acme')));
 */
export function mapRequest(map: (request: HttpRequest) => HttpRequest | Promise<HttpRequest>): Middleware {
  if (typeof map !== 'function') throw invalid("mapRequest's argument", 'a function', map);
  return named('mapRequest', (next) => async (request) => await next(await map(request)), { kind: 'mapRequest' });
}

/**
 * Changes each response on its way out. The function may be async.
 *
 * @example stack.push(Middleware.mapResponse((response) => response.withoutHeader('server')));
 */
export function mapResponse(
  map: (response: HttpResponse, request: HttpRequest) => HttpResponse | Promise<HttpResponse>,
): Middleware {
  if (typeof map !== 'function') throw invalid("mapResponse's argument", 'a function', map);
  const middleware: Middleware = (next) => async (request) => {
    const response = await next(request);
    try {
      const mapped = await map(response, request);
      // The stack will refuse it, and then nobody holds the response.
      if (!(mapped instanceof HttpResponse)) await response.discard();
      return mapped;
    } catch (error) {
      await response.discard();
      throw error;
    }
  };
  return named('mapResponse', middleware, { kind: 'mapResponse', credentials: 'none' });
}
