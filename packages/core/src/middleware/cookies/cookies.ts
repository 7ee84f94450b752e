import { jarFor, withJar } from '#platform/extras';
import { isBrowser } from '#platform/runtime';
import { unavailable } from '../../errors/unavailable.js';
import type { Middleware } from '../../message/handler.js';
import type { CookieJarLike } from '../../message/options/option-values.js';
import { named } from '../named.js';

const BROWSER_COOKIES = "it keeps its own, and fetchOptions: { credentials: 'include' } sends them to another origin";

/**
 * Sends and keeps cookies, when the `cookies` option is set.
 *
 * @example stack.push(Middleware.cookies());
 */
export function cookies(): Middleware {
  return named('cookies', (next) => {
    // A client turns `true` into its own jar. This one serves requests handed straight to the stack.
    const fallbackJar = jarFor({}) as CookieJarLike;
    return (request) => {
      const option = request.options.cookies;
      if (option && isBrowser) return Promise.reject(unavailable('cookies', BROWSER_COOKIES));
      return option ? withJar(next, request, option === true ? fallbackJar : option) : next(request);
    };
  });
}
