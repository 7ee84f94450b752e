// Why no library: http-cache-semantics 4.3 reads directives in lower case only, splits quoted ones at a comma, never
// reuses a fresh `must-revalidate` response, rewrites `Date`, and drops the new headers of a 304. Correcting its input
// and output takes more code than the rules themselves.
import { type Middleware, named } from '@handlerstack/core';
import { Cache } from './cache.js';
import { Entries } from './entries.js';
import { GuardedStore } from './guarded-store.js';
import { Interceptor } from './interceptor.js';
import { MemoryStore } from './memory-store.js';
import { type HttpCacheOptions, readSettings } from './options.js';
import { reporter } from './report.js';
import { Resources } from './resources.js';
import { Tally } from './tally.js';

/**
 * Caches responses by RFC 9111 and RFC 5861, separately for each set of credentials. Stacks that are given the same
 * middleware share its store.
 *
 * ### Callers
 *
 * A stored or shared response goes only to a request of the same caller, which is one that agrees in:
 *
 * - the sensitive headers and query parameters, such as `authorization`, `cookie` and `x-api-key`;
 * - `host`, and headers named for a user, tenant, account, organization, customer, workspace, project or team;
 * - the options `auth`, `cert`, `sslKey`, `socketPath`, `proxy`, `verify`, `denyPrivateNetwork`, `dispatcher` and
 *   `decodeContent`, and whether `cookies` is on.
 *
 * Processes do not share entries for requests that use a `dispatcher` or a certificate path. A hit has no `Set-Cookie`,
 * `Retry-After`, quota header or newly issued token; those of a 304 reach the call that caused it. A response is not
 * stored if it gives an empty jar its first cookie, or if its headers repeat a credential of the request.
 *
 * ### Middleware inside the cache
 *
 * The cache goes by the `credentials` trait of each, and never by its name.
 *
 * | Between the cache and the transport | A hit |
 * | --- | --- |
 * | `'none'`, as most of ours; or named in `skipOnHit` | Skips it |
 * | `'fixed'`, as `oauth2` | Skips it. Each such middleware is one caller, whose entries no other process reads |
 * | `'from-options'`, with text or numbers in those options | Skips it. Their values are part of the caller |
 * | A `mapRequest` that only sets headers | Runs only that, to learn the caller. A miss runs it again in its place |
 * | Anything else, `mapResponse` and the stack's defaults too | Runs all of them before the lookup |
 *
 * In the last two cases, every header that was added inside the cache counts as a credential, except for request ids
 * and trace headers. A `mapRequest` whose two runs differ in any other falls under the last case from then on.
 *
 * If the credentials that went out differ from those of the key, the cache gives the warning `HANDLERSTACK_CACHE` and
 * turns itself off for that stack. It does the same if the handler is a stack with undeclared middleware, or if it was
 * composed by hand with no stack further in.
 *
 * ### The Cache-Status header
 *
 * | After `handlerstack;` | Meaning |
 * | --- | --- |
 * | `hit` | From the store. `ttl` is the seconds of freshness left, negative when stale |
 * | `fwd=uri-miss`, `fwd=vary-miss` | Nothing was stored for the URL; nothing for this caller and variant |
 * | `fwd=stale`, `fwd=request` | The entry was stale; the request asked for more than it could give |
 * | `fwd=method`, `fwd=bypass` | Neither GET nor HEAD; the cache was off for this call |
 * | `fwd-status=304`, `stored` | What the server answered; the store has taken it |
 * | `collapsed` | It waited for another call's request |
 * | `detail=stale-if-error` | It takes the place of a failure |
 * | `detail=disconnected` | The cache's own 504: the entry could not be revalidated |
 *
 * ### Edge cases
 *
 * - Concurrent misses of one caller in one stack share a request, which is aborted only when all of them are. Each gets
 *   a copy of its `NetworkError`. A call joins only a request that has the same `retry` option and time limits on an
 *   attempt, and is younger than its own `totalTimeout`, or than 30 s. If the response cannot be reused, as with
 *   `no-store`, each sends its own. Processes do not share requests.
 * - An unsafe method that succeeds, or whose outcome is unknown, invalidates its URL for every caller, and a `Location`
 *   or `Content-Location` of the same origin.
 * - A refresh for `stale-while-revalidate` runs within the call's `totalTimeout` or 30 s, and until the client closes.
 *   In Cloudflare Workers, which drop background work, the call waits for it.
 * - A stream or a sink is stored once it has been read to its end. It may wait for another call's request, but none
 *   waits for it. An event stream is never stored.
 * - A HEAD, a conditional request or a single range is answered from a fresh GET's entry. The answer to a HEAD is
 *   stored for other HEADs, and a 206 never. Each step of a redirect is an entry of its own.
 * - A hit is not an attempt: `onHeaders` and `maxResponseSize` apply to it, and `delay`, `debug` and `onStats` do not.
 * - In a browser, a call to the page's origin or with `credentials: 'include'` bypasses the cache. In React Native, any
 *   call without `credentials: 'omit'` does. A browser hides `Vary`, so there every request header counts, and the
 *   cache sends no conditional request, which would cause a preflight. The page must be a secure context.
 *
 * @example stack.push(httpCache({ staleIfError: '1h' })).push(retry()); // before retry and the limiter
 */
export function httpCache(options: HttpCacheOptions = {}): Middleware {
  const settings = readSettings(options);
  const report = reporter(settings.onError);
  const store = settings.store
    ? new GuardedStore(settings.store, settings.storeTimeout, report)
    : new MemoryStore(settings.maxSize);
  const entries = new Entries(store);
  const tally = new Tally();
  const resources = new Resources(entries, settings, report);

  const middleware: Middleware = (next) => {
    // Requests are shared within one stack only, since another may lead to another handler.
    const interceptor = new Interceptor(new Cache(entries, settings, tally), resources, settings);
    return (request) => interceptor.handle(request, next, request);
  };
  return named('httpCache', middleware, {
    kind: 'httpCache',
    credentials: 'none',
    reads: ['httpCache'],
    state: () => ({ ...tally.counts, bytes: store.bytes }),
    outside: {
      rateLimit: 'a hit waits for a slot, and uses up the quota',
      circuitBreaker: 'a hit fails while the circuit is open, and counts as an answer of the server',
    },
  });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(httpCache, 'name', { value: 'httpCache' });
