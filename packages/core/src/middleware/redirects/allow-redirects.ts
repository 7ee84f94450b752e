import type { Middleware } from '../../message/handler.js';
import { named } from '../named.js';
import { follow } from './follow.js';
import { isRedirect } from './rules.js';

/**
 * Follows 301, 302, 303, 307 and 308, as the `allowRedirects` option says.
 *
 * @example stack.push(Middleware.allowRedirects());
 */
export function allowRedirects(): Middleware {
  const middleware: Middleware = (next) => (request) => {
    const option = request.options.allowRedirects;
    if (option === false) return next(request);
    return next(request).then((response) =>
      isRedirect(response) ? follow(next, request, response, typeof option === 'object' ? option : {}) : response,
    );
  };
  return named('allowRedirects', middleware, {
    kind: 'allowRedirects',
    credentials: 'none',
    reads: ['allowRedirects'],
  });
}
