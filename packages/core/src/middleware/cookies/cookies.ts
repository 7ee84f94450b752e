import { isBrowser } from '#platform/runtime';
import { unavailable } from '../../errors/unavailable.js';
import type { Middleware } from '../../message/handler.js';
import { named } from '../named.js';
import { LazyJar } from './lazy-jar.js';
import { withJar } from './with-jar.js';

const BROWSER_COOKIES = "it keeps its own, and fetchOptions: { credentials: 'include' } sends them to another origin";

/**
 * Sends and keeps cookies, when the `cookies` option is set.
 *
 * @example stack.push(Middleware.cookies());
 */
export function cookies(): Middleware {
  const middleware: Middleware = (next) => {
    // A client turns `true` into its own jar. This one serves requests handed straight to the stack.
    const fallbackJar = new LazyJar();
    return (request) => {
      const option = request.options.cookies;
      if (option && isBrowser) return Promise.reject(unavailable('cookies', BROWSER_COOKIES));
      return option ? withJar(next, request, option === true ? fallbackJar : option) : next(request);
    };
  };
  return named('cookies', middleware, { kind: 'cookies', credentials: 'from-options', reads: ['cookies'] });
}
