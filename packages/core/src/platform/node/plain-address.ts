import type { ResolvedOptions } from '../../message/options/request-options.js';
import { Address } from '../../message/url/address.js';
import { encodeQuery, type Parameter } from '../../message/url/query.js';
import { hasUserInfo, type PlainBase } from '../../message/url/url.js';

/** A path and query that a URL parser would leave as they are: no dot segment, and nothing to escape. */
const PLAIN = /^(?:\/[\w~-][\w.~-]*)+\/?(?:\?[\w.~%&=+-]+)?$/;
const PLAIN_QUERY = /^[\w.~%&=+,!*()-]*$/;

/** Undefined if the base adds more to a URL than an origin and a path. */
export function plainBase(url: URL, join: boolean): PlainBase | undefined {
  if (hasUserInfo(url) || (join && url.search !== '')) return undefined;
  return { origin: url.origin, stem: join ? url.pathname.replace(/\/$/, '') : '' };
}

/** Joins a plain path and its query to a base, which spares the URL parser. Undefined for anything else. */
export function plainAddress(
  input: unknown,
  base: PlainBase | undefined,
  query: readonly Parameter[] | undefined,
  { arrayFormat }: ResolvedOptions,
): Address | undefined {
  if (!base || typeof input !== 'string' || !PLAIN.test(input)) return undefined;
  const path = base.stem + input;
  if (!query) return new Address(base.origin, path);
  // Two queries have to be merged by name.
  if (input.includes('?')) return undefined;
  const encoded = encodeQuery(query, arrayFormat);
  return PLAIN_QUERY.test(encoded) ? new Address(base.origin, encoded ? `${path}?${encoded}` : path) : undefined;
}
