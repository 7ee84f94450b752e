import type { ResolvedOptions } from '../options/request-options.js';
import type { Address } from './address.js';
import { encodeQuery, type Parameter } from './query.js';
import { type Base, hasUserInfo, type PlainBase } from './url.js';
import { newUrl } from './written-query.js';

/** A path and query that a URL parser would leave as they are: no dot segment, and nothing to escape. */
const PLAIN = /^(?:\/[\w~-][\w.~-]*)+\/?(?:\?[\w.~%&=+-]+)?$/;
const PLAIN_QUERY = /^[\w.~%&=+,!*()-]*$/;

interface Level {
  readonly base: Base | undefined;
  readonly query: readonly Parameter[] | undefined;
  readonly options: ResolvedOptions;
}

/** An address whose URL is parsed only on demand. */
class PlainAddress implements Address {
  readonly origin: string;
  readonly path: string;
  readonly hasUserInfo = false;
  #url: URL | undefined;

  constructor(origin: string, path: string) {
    this.origin = origin;
    this.path = path;
  }

  get url(): URL {
    this.#url ??= new URL(this.origin + this.path);
    return this.#url;
  }

  get href(): string {
    return this.origin + this.path;
  }

  copy(): URL {
    return newUrl(this.origin + this.path);
  }
}

/** Undefined if the base adds more to a URL than an origin and a path. */
export function plainBase(url: URL, join: boolean): PlainBase | undefined {
  if (hasUserInfo(url) || (join && url.search !== '')) return undefined;
  return { origin: url.origin, stem: join ? url.pathname.replace(/\/$/, '') : '' };
}

/** Joins a plain path and its query to a base, which spares the URL parser. Undefined for anything else. */
export function plainAddress(input: unknown, { base: full, query, options }: Level): Address | undefined {
  const base = full?.plain;
  if (!base || typeof input !== 'string' || !PLAIN.test(input)) return undefined;
  const path = base.stem + input;
  if (!query) return new PlainAddress(base.origin, path);
  // Two queries have to be merged by name.
  if (input.includes('?')) return undefined;
  const encoded = encodeQuery(query, options.arrayFormat);
  return PLAIN_QUERY.test(encoded) ? new PlainAddress(base.origin, encoded ? `${path}?${encoded}` : path) : undefined;
}
