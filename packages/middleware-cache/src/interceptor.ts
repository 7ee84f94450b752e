import {
  check,
  downstream,
  type Handler,
  type HttpRequest,
  type HttpResponse,
  type Middleware,
  named,
  warn,
} from '@handlerstack/core';
import { digest } from '#platform/encoding';
import type { Cache } from './cache.js';
import { callerOf, changedHeaders, hasHiddenCookies, withoutCookies } from './caller.js';
import type { Settings } from './options.js';
import { type Here, planFor } from './plan.js';
import { wishesOf } from './policy.js';
import { preview } from './preview.js';
import { withStatus } from './replay.js';
import type { Resources } from './resources.js';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY', 'PROPFIND', 'REPORT', 'SEARCH'];

const OFF =
  'httpCache is off for one stack: its handler, or a middleware that a hit would skip, may add credentials. Add them before the cache';

const NO_STACK =
  'httpCache is off where it was composed by hand: with no HandlerStack further in, it cannot see which credentials go out. Push it on a stack';

/** The cache's place in one stack. It decides what a request needs and who is calling, and `Cache` then answers. */
export class Interceptor {
  readonly #cache: Cache;
  readonly #resources: Resources;
  readonly #skipOnHit: readonly string[];
  readonly #ignoreCookies: readonly string[];
  /** What to rely on. It goes one step down when a request leaves with other credentials than were foreseen. */
  #trust: 'previews' | 'traits' | 'nothing' = 'previews';

  constructor(cache: Cache, resources: Resources, { skipOnHit, ignoreCookies }: Settings) {
    this.#cache = cache;
    this.#resources = resources;
    this.#skipOnHit = skipOnHit;
    this.#ignoreCookies = ignoreCookies;
  }

  /** `first` is the request as it reached the cache's own place. `request` differs if it has since gone further in. */
  async handle(request: HttpRequest, next: Handler, first: HttpRequest): Promise<HttpResponse> {
    const { method, options } = request;
    const isOn = check.flag(options.httpCache ?? true, 'The request option httpCache');
    if (options.dryRun) return await next(request);
    const plan = planFor(request, downstream(next, request), this.#skipOnHit);
    const isSettled = plan.lookUp === 'never' || (plan.lookUp === 'here' && plan.maps.length === 0);

    if (!SAFE_METHODS.includes(method)) {
      // Entries may be under this URL, and under the one that goes out.
      const write = isSettled
        ? next(request).then((response) => withStatus(response, 'fwd=method'))
        : this.#defer(request, next, first);
      return await this.#resources.afterWrite(request, write);
    }
    if (method !== 'GET' && method !== 'HEAD') return withStatus(await next(request), 'fwd=method');
    if (plan.lookUp === 'later') return await this.#defer(request, next, first);
    if (plan.lookUp === 'never') this.#turnOff();
    if (plan.lookUp === 'never' || !isOn || this.#trust === 'nothing' || !isCacheable(request))
      return await (isSettled ? bypass(request, next) : this.#defer(request, next, first));

    const mapped = isSettled ? request : await this.#preview(request, plan);
    if (!mapped) return await this.#defer(request, next, first);
    return await this.#lookUp(request, next, plan, mapped, changedHeaders(first.headers, mapped.headers));
  }

  /** Comes back to the request after all the middleware of its stack, since the `middleware` option runs innermost. */
  async #defer(request: HttpRequest, next: Handler, first: HttpRequest): Promise<HttpResponse> {
    let cameBack = false;
    const later: Middleware = (innermost) => (final) => {
      cameBack = true;
      return this.handle(final, innermost, first);
    };
    const response = await next(
      request.withOptions({ middleware: [named('httpCache', later, { credentials: 'none' })] }),
    );
    if (!cameBack && !downstream(next, request)) this.#turnOff(NO_STACK);
    return response;
  }

  async #preview(request: HttpRequest, { maps, mayAdd }: Here): Promise<HttpRequest | undefined> {
    // Beside another source of credentials, only the request that goes out shows whose they are.
    if (this.#trust !== 'previews' || mayAdd === 'any') return undefined;
    const mapped = await preview(request, maps);
    const setsToken = mapped?.headers.get('authorization') !== request.headers.get('authorization');
    return setsToken && mayAdd === 'authorization' ? undefined : mapped;
  }

  /** `added` names the headers that came from middleware which may add credentials under any name. */
  async #lookUp(
    request: HttpRequest,
    next: Handler,
    plan: Here,
    previewed: HttpRequest,
    added: string[],
  ): Promise<HttpResponse> {
    const mapped = withoutCookies(previewed, this.#ignoreCookies);
    const resource = await this.#resources.keyOf(request);
    if (!resource) return await bypass(request, next);
    const address = { resource, caller: await digest(callerOf(mapped, added) + plan.identities.join()) };
    const isOwn = (sent: HttpRequest): boolean => {
      // The handler may be a function that passes requests on to another stack.
      const nested = downstream(next, sent)?.filter((each) => each.nested);
      if (
        planFor(sent, nested, this.#skipOnHit).lookUp === 'here' &&
        isSameCaller(mapped, withoutCookies(sent, this.#ignoreCookies), plan, added)
      )
        return true;
      if (plan.maps.length === 0) this.#turnOff();
      else if (this.#trust === 'previews') this.#trust = 'traits';
      return false;
    };
    const authorized = plan.mayAdd !== 'none' || mapped.headers.has('authorization');
    return await this.#cache.answer({ request, mapped, next, address, authorized, isOwn });
  }

  #turnOff(message = OFF): void {
    if (this.#trust !== 'nothing') warn(message, 'HANDLERSTACK_CACHE');
    this.#trust = 'nothing';
  }
}

function isCacheable(request: HttpRequest): boolean {
  return !request.body && !wishesOf(request).has('no-store') && !hasHiddenCookies(request);
}

async function bypass(request: HttpRequest, next: Handler): Promise<HttpResponse> {
  return withStatus(await next(request), 'fwd=bypass');
}

/** Whether the credentials that went out are those of the key. */
function isSameCaller(
  keyed: HttpRequest,
  sent: HttpRequest,
  { maps, mayAdd }: Here,
  added: readonly string[],
): boolean {
  if (mayAdd === 'any') return true;
  const names = maps.length > 0 ? [...added, ...changedHeaders(keyed.headers, sent.headers)] : added;
  const caller = (each: HttpRequest): string =>
    callerOf(mayAdd === 'authorization' ? each.withoutHeader('authorization') : each, names);
  return caller(sent) === caller(keyed);
}
