// Why no library: each grant is one form POST. The hard parts are sharing a renewal, aborting a wait, replaying a body
// and keeping the token to its origin, and those must be done inside the stack. simple-oauth2 brings a second HTTP
// client, which would bypass the user's proxy, TLS options, logs and test doubles. openid-client covers all of OpenID
// Connect and brings jose. The tests run against the independent oauth2-mock-server.
import {
  ClientError,
  check,
  type DownstreamMiddleware,
  downstream,
  type Handler,
  type HttpRequest,
  type HttpResponse,
  type Middleware,
  named,
  traitsOf,
} from '@handlerstack/core';
import { isLeasedByAnother, type Lease } from './lease.js';
import { type OAuth2Options, readSettings } from './options.js';
import { TokenKeeper } from './token-keeper.js';

/** The first try, a replay with a token from the store, and one with a token from the server. */
const MOST_TRIES = 3;

/** Responses to a token that replaced that of an `oauth2` further out, which must not take a 401 for its own. */
const answersToInner = new WeakSet<HttpResponse>();

/**
 * Adds a Bearer token from an OAuth 2.0 grant, renews it before it expires, and answers a 401 with one renewal and one
 * replay. Stacks that are given the same middleware share its token. If a stack has two, the inner one wins.
 *
 * So `app.withMiddleware(oauth2(tenant))` acts as the tenant, and does not fetch the app's token. If both are on a
 * stack, the outer one still gets its token, and the inner one replaces it. No token goes with a cross-origin request,
 * a `dryRun`, or a request that has its own `auth` option or `authorization` header.
 *
 * ### Renewal
 *
 * Calls that get a 401 share one renewal, and a second 401 goes to the caller. If the new token came from the store,
 * where it may already have been invalid, the call gets a third and last attempt. A call whose body is a one-shot
 * stream gets the first 401, and the next call has a new token. A token that expires while its request waits in a queue
 * further in also causes a 401 and a replay.
 *
 * A call's wait ends at its `signal` and counts toward its `totalTimeout`. The renewal goes on for the next call, until
 * its own time limit or until the last client that waited for it closes. With no call waiting, it keeps no process
 * alive once it has connected, unless it redeems a refresh token or a code. Then both the process and `close()` wait
 * for its answer.
 *
 * In Cloudflare Workers, make the client once at the top of the module, so that an isolate's requests share its token.
 * A renewal outlives the request that started it by up to 30 s, through `waitUntil`. That needs the `workerd` import
 * condition, which Wrangler sets. Without it, the call that starts an early renewal waits for it, and a renewal is
 * cancelled when its request ends, which can lose a rotated refresh token. A waiting call starts another about 2 s
 * later.
 *
 * ### Token responses
 *
 * | Part | What is read |
 * | --- | --- |
 * | The body | JSON or a form, whatever its content type. Names may be in camel case, as `accessToken` |
 * | The token | `access_token` at the top, or else in the one object there that has it, as Slack's `authed_user` |
 * | `token_type` | Any label means Bearer, except `DPoP`, `PoP`, `mac` and `N_A`, which throw |
 * | The expiry | `expires_in`, as a number or a string; or else `expires`, `expires_on` or `expires_at` |
 * | An error | `error`, also under a 200; Okta's `errorCode`, Apigee's `ErrorCode` and Meta's `error.type` |
 *
 * If the expiry is absent, 0, past or unreadable, the token is used until the API answers 401. A new refresh token is
 * kept and stored even when the rest of the response is unusable.
 *
 * @example stack.push(oauth2({ tokenUrl: 'https://auth.example.com/token', clientId, clientSecret }));
 */
export function oauth2(options: OAuth2Options): Middleware {
  const keeper = new TokenKeeper(readSettings(options));

  const needsToken = (request: HttpRequest, next: Handler): boolean => {
    const { options } = request;
    if (!check.flag(options.oauth2 ?? true, 'The request option oauth2')) return false;
    if (request.crossOrigin || options.auth || options.dryRun) return false;
    const innermost = options.middleware && downstream(next, request)?.findLast(isOAuth2);
    if (innermost && innermost.middleware !== self) return false;
    return !request.headers.has('authorization') || isLeasedByAnother(request, keeper.id);
  };

  const send = (request: HttpRequest, next: Handler, tries: number): Promise<HttpResponse> => {
    const lease = keeper.current();
    if (lease) return sendWith(lease, request, next, tries);
    return keeper.renewed(request, next).then((renewed) => sendWith(renewed, request, next, tries));
  };

  const sendWith = (lease: Lease, request: HttpRequest, next: Handler, tries: number): Promise<HttpResponse> => {
    const sent = next(lease.authorize(request));
    if (tries > 1 && !(lease.fromStore && tries < MOST_TRIES)) return sent;
    return sent.then(
      (response) =>
        shouldReplay(request, lease, response)
          ? response.discard().then(() => send(request, next, tries + 1))
          : response,
      (error) => {
        // Outside httpErrors, a 401 comes as an error.
        if (!(error instanceof ClientError && shouldReplay(request, lease, error.response))) throw error;
        return send(request, next, tries + 1);
      },
    );
  };

  const middleware: Middleware = (next) => (request) => {
    try {
      if (!needsToken(request, next)) return next(request);
      const sent = send(request, next, 1);
      return request.headers.has('authorization') ? noteAnswerToInner(sent) : sent;
    } catch (error) {
      return Promise.reject(error);
    }
  };
  const self = named('oauth2', middleware, {
    kind: 'oauth2',
    credentials: 'fixed',
    reads: ['oauth2'],
    state: () => keeper.state(),
  });
  return self;
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(oauth2, 'name', { value: 'oauth2' });

function isOAuth2({ middleware, nested }: DownstreamMiddleware): boolean {
  return !nested && traitsOf(middleware).kind === 'oauth2';
}

async function noteAnswerToInner(sent: Promise<HttpResponse>): Promise<HttpResponse> {
  try {
    const response = await sent;
    answersToInner.add(response);
    return response;
  } catch (error) {
    if (error instanceof ClientError) answersToInner.add(error.response);
    throw error;
  }
}

/** Gives up the token if `response` refuses it, and tells whether the request can be sent again with another. */
function shouldReplay(request: HttpRequest, lease: Lease, response: HttpResponse): boolean {
  if (response.status !== 401 || answersToInner.has(response)) return false;
  // From outside the redirects: past one to another origin, the token was not there to be refused.
  const redirected = response.redirects.length > 0;
  if (response.redirects.some((url) => new URL(url).origin !== request.url.origin)) return false;
  lease.refuse();
  // A POST that was answered with a redirect may have done its work.
  if (redirected && request.method !== 'GET' && request.method !== 'HEAD') return false;
  return request.body?.replayable !== false;
}
