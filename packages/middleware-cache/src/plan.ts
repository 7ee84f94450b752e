import { type DownstreamMiddleware, type HttpRequest, type Middleware, traitsOf } from '@handlerstack/core';
import { describe, idOf, isInKey } from './caller.js';

/** These act on a response for the call that gets it, so a hit has to pass them too. */
const ACTS_ON_RESPONSE = ['sink', 'httpErrors', 'allowRedirects', 'mapResponse'];

/** Where a request can be looked up, by what the middleware further in declare. Whatever is unknown is unsafe. */
export type Plan =
  | Here
  /** Further in, once it is known who is calling. */
  | { readonly lookUp: 'later' }
  /** A nested stack may add credentials, and the cache cannot get past it. */
  | { readonly lookUp: 'never' };

export interface Here {
  readonly lookUp: 'here';
  /** The `mapRequest` middleware further in, which can be asked beforehand what it will add. */
  readonly maps: readonly Middleware[];
  /** What stands in the key for the credentials that declared middleware further in will add. */
  readonly identities: readonly string[];
  /** The credentials that may go out beside those in the key. */
  readonly mayAdd: 'none' | 'authorization' | 'any';
}

export function planFor(
  request: HttpRequest,
  path: readonly DownstreamMiddleware[] | undefined,
  skipOnHit: readonly string[],
): Plan {
  if (!path) return { lookUp: 'later' };
  const maps: Middleware[] = [];
  const identities: string[] = [];
  let addsAny = false;
  for (const { name, middleware, nested } of path) {
    const { kind = '' } = traitsOf(middleware);
    const isSkipped = skipOnHit.includes(name) || skipOnHit.includes(middleware.name);
    const identity = identityOf(middleware, request) ?? (isSkipped ? '' : undefined);
    // A nested stack's response is stored as it comes out of that stack.
    if (!nested && !isSkipped && mustRun(kind, request)) return { lookUp: 'later' };
    if (identity === undefined && kind === 'mapRequest' && !nested) maps.push(middleware);
    else if (identity === undefined) return { lookUp: nested ? 'never' : 'later' };
    else if (identity) {
      identities.push(identity);
      addsAny ||= kind !== 'oauth2';
    }
  }
  return {
    lookUp: 'here',
    maps,
    identities,
    mayAdd: addsAny ? 'any' : identities.length > 0 ? 'authorization' : 'none',
  };
}

/** `auth` turns what the key has as an option into a header, which would then pass for somebody else's. */
function mustRun(kind: string, { options, url }: HttpRequest): boolean {
  return kind === 'auth' ? Boolean(options.auth || url.username || url.password) : ACTS_ON_RESPONSE.includes(kind);
}

/** Text that is equal for requests to which a middleware adds the same identity: empty for none, undefined if unknown. */
function identityOf(middleware: Middleware, { options, crossOrigin }: HttpRequest): string | undefined {
  const { credentials, reads = [] } = traitsOf(middleware);
  if (credentials === undefined || credentials === 'none') return credentials && '';
  const set = Object.entries(options).filter(([name]) => reads.includes(name) && !isInKey(name));
  if (credentials === 'fixed') return crossOrigin ? '' : idOf(middleware) + JSON.stringify(describe(set));
  const inUse = set.filter(([, value]) => value !== false);
  // `true` or an object, such as a cookie jar, does not show which credentials it holds just now.
  const isShown =
    reads.length > 0 && inUse.every(([, value]) => typeof value === 'string' || typeof value === 'number');
  if (!isShown) return undefined;
  return inUse.length > 0 ? JSON.stringify(inUse) : '';
}
