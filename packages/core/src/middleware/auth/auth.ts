import type { Handler, Middleware } from '../../message/handler.js';
import type { Auth } from '../../message/options/option-values.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { basicToken, credentialsIn } from '../../message/url/basic-auth.js';
import { withoutUserInfo } from '../../message/url/url.js';
import { named } from '../named.js';
import { withDigest } from './with-digest.js';

/**
 * Authenticates by the `auth` option, or by a user and password in the URL: Basic, Bearer or Digest.
 * An `authorization` header that is already there is left alone.
 *
 * @example stack.push(Middleware.auth());
 */
export function auth(): Middleware {
  const middleware: Middleware = (next) => (request) => {
    // `crossOrigin` needs no check: the client and the redirects remove credentials that are meant for another origin.
    const { auth: option } = request.options;
    if (!request.address.hasUserInfo) return option ? authenticate(next, request, option) : next(request);
    const { target } = request;
    return authenticate(next, request.with({ url: withoutUserInfo(target) }), option ?? credentialsIn(target));
  };
  return named('auth', middleware, { kind: 'auth', credentials: 'from-options', reads: ['auth'] });
}

function authenticate(next: Handler, request: HttpRequest, credentials: Auth): Promise<HttpResponse> {
  if (request.headers.has('authorization')) return next(request);
  if ('bearer' in credentials) return next(request.withHeader('authorization', `Bearer ${credentials.bearer}`));
  if (credentials.type === 'digest') return withDigest(next, request, credentials);
  return next(request.withHeader('authorization', `Basic ${basicToken(credentials)}`));
}
