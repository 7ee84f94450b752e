import { decode, encode } from '#platform/bytes';
import type { RedirectOptions } from '../../message/options/option-values.js';
import { withoutCredentials } from '../../message/redact/credentials.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { addressOf } from '../../message/url/address.js';
import { hasUserInfo } from '../../message/url/url.js';
import { hrefOf, newUrl } from '../../message/url/written-query.js';

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS'];
/** RFC 9110 §15.4: these describe the body, and go when it goes. */
const BODY_HEADER = /^(?:content-.*|(?:repr-)?digest|last-modified)$/;

/** Undefined if the header is no URL. */
export function locationOf(response: HttpResponse, request: HttpRequest): URL | undefined {
  const header = response.headers.getAll('location')[0] as string;
  // Headers arrive as Latin-1, but a server that puts `é` in one sends UTF-8.
  const decoded = decode(encode(header, 'latin1'));
  const location = decoded.includes('\ufffd') ? header : decoded;
  if (!URL.canParse(location, request.target.href)) return undefined;
  const url = newUrl(location, hrefOf(request.target));
  // RFC 9110 §10.2.2: a location with no fragment inherits the request's.
  if (!location.includes('#')) url.hash = request.target.hash;
  return url;
}

/**
 * Browsers change to GET on a 301 and a 302, against the RFC, and servers have come to count on it. QUERY is newer
 * than that habit, and without its body it asks for something else.
 */
export function keepsBody({ method }: HttpRequest, { status }: HttpResponse, { strict }: RedirectOptions): boolean {
  return status >= 307 || (status !== 303 && (strict === true || method === 'QUERY'));
}

export function nextHop(
  first: HttpRequest,
  request: HttpRequest,
  response: HttpResponse,
  url: URL,
  options: RedirectOptions,
): HttpRequest {
  const isTrusted = url.origin === first.target.origin || request.options.trustedOrigins?.includes(url.origin) === true;
  let hop = request.withState({ address: addressOf(isTrusted ? withUserInfoOf(request, first, url) : url) });
  if (!keepsBody(request, response, options)) hop = withoutBody(hop);
  if (url.origin !== request.target.origin) hop = isTrusted ? hop.withoutHeader('host') : toCrossOrigin(hop);
  const referer = options.referer ? refererFor(request.target, url) : undefined;
  return referer ? hop.withHeader('referer', referer) : hop.withoutHeader('referer');
}

function withoutBody(request: HttpRequest): HttpRequest {
  const method = SAFE_METHODS.includes(request.method) ? request.method : 'GET';
  if (method === request.method && !request.body) return request;
  const stale = Object.keys(request.headers.fields).filter((name) => BODY_HEADER.test(name));
  const headers = request.headers.merge(stale.map((name) => [name, null] as const));
  return request.withState({ method, body: undefined, headers });
}

/** A user and password in the URL go as far as `auth` does, though an absolute location does not repeat them. */
function withUserInfoOf(request: HttpRequest, first: HttpRequest, url: URL): URL {
  const hasLeft = request.crossOrigin && request.target.origin !== first.target.origin;
  if (hasLeft || hasUserInfo(url) || !hasUserInfo(request.target)) return url;
  const { username, password } = request.target;
  return Object.assign(newUrl(url), { username, password });
}

/** Once dropped, credentials stay dropped, even if a later redirect returns to the first origin. */
function toCrossOrigin(request: HttpRequest): HttpRequest {
  return request.withState({ ...withoutCredentials(request.headers, request.options), crossOrigin: true });
}

/** A browser's default policy: nothing from https to http, and only the origin to another origin. */
function refererFor(from: URL, to: URL): string | undefined {
  if (from.protocol === 'https:' && to.protocol !== 'https:') return undefined;
  return from.origin === to.origin ? from.origin + from.pathname + from.search : `${from.origin}/`;
}

const STATUSES = [301, 302, 303, 307, 308];

export function isRedirect(response: HttpResponse): boolean {
  return STATUSES.includes(response.status) && response.headers.has('location');
}
