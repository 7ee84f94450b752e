import { ACCEPT_ENCODING, isBrowser } from '#platform/runtime';
import { isBuiltIn } from '../errors/built-ins.js';
import type { Payload } from '../message/body/encode-body.js';
import { RequestBody } from '../message/body/request-body.js';
import { withoutConnectionNamed } from '../message/connection-headers.js';
import { HttpHeaders } from '../message/headers.js';
import { mergeOptions, NO_OPTIONS, type OptionSet } from '../message/options/read-options.js';
import type { ResolvedOptions } from '../message/options/request-options.js';
import { notIn, type Parameter } from '../message/url/query.js';
import type { Base } from '../message/url/url.js';

/** A client's options, merged and ready to make requests from. */
export interface Defaults {
  readonly base: Base | undefined;
  readonly query: readonly Parameter[] | undefined;
  readonly headers: HttpHeaders;
  readonly payload: Payload | undefined;
  readonly options: ResolvedOptions;
}

export const BUILT_IN: Defaults = {
  base: undefined,
  query: undefined,
  // In a browser, a header of ours could make a plain cross-origin request need a preflight.
  headers: new HttpHeaders(isBrowser ? {} : { 'user-agent': 'handlerstack', 'accept-encoding': ACCEPT_ENCODING }),
  payload: undefined,
  options: NO_OPTIONS,
};

/** Merges one level of options over another. */
export function overlay(under: Defaults, over: OptionSet): Defaults {
  let options = mergeOptions(under.options, over.carried);
  let headers = over.headers === null ? BUILT_IN.headers : under.headers;
  if (over.payload && !suits(headers.get('content-type'), over.payload))
    headers = headers.merge({ 'content-type': null });
  if (under.payload && over.payload !== undefined) headers = headers.merge({ 'content-length': null });
  // The inherited header was for the proxy that this level goes round.
  const proxy = over.carried?.proxy;
  if (proxy === false ? under.options.proxy !== false : proxy === null && under.options.proxy)
    headers = headers.merge({ 'proxy-authorization': null });
  const changes = over.headers && withoutConnectionNamed(over.headers);
  if (changes) headers = headers.withChanges(changes);

  // `auth` and the `authorization` header set the same thing, so the more specific level wins, whichever it uses.
  const auth = over.carried?.auth;
  const hasHeader = changes?.has('authorization');
  if (auth || (auth === null && !hasHeader)) headers = headers.merge({ authorization: null });
  else if (options.auth && hasHeader) options = mergeOptions(options, { auth: null });
  return {
    base: over.base === undefined ? under.base : (over.base ?? undefined),
    query: overlayQuery(under.query, over.query),
    headers,
    payload: over.payload === undefined ? under.payload : (over.payload ?? undefined),
    options,
  };
}

function overlayQuery(under: Defaults['query'], over: OptionSet['query']): Defaults['query'] {
  if (over === null) return undefined;
  return over && under ? [...notIn(under, over), ...over] : (over ?? under);
}

/**
 * A request's `form` or `json` replaces the client's `content-type`, unless that fits, as `application/vnd.api+json`
 * fits JSON.
 */
function suits(type: string | undefined, payload: Payload): boolean {
  return type === undefined || type.toLowerCase().includes(formatOf(payload) ?? '');
}

/** The word that a content type must have, if the client chose the body's encoding. */
function formatOf({ option, value }: Payload): string | undefined {
  if (option === 'form' || isBuiltIn(value, 'URLSearchParams')) return 'x-www-form-urlencoded';
  if (option !== 'body') return option;
  return value instanceof RequestBody ? /json|x-www-form-urlencoded/.exec(value.type ?? '')?.[0] : undefined;
}
