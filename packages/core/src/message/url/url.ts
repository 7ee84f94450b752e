import { pageUrl } from '#platform/runtime';
import { isBuiltIn } from '../../errors/built-ins.js';
import { wrongKind } from '../../errors/invalid-input.js';
import { type ArrayFormat, encodeQuery, notIn, type Parameter, splitQuery } from './query.js';
import { hrefOf, newUrl, queryOf, setQuery } from './written-query.js';

/** What relative URLs are relative to: by RFC 3986 (`baseUrl`), or by plain joining (`prefixUrl`). */
export interface Base {
  readonly url: URL;
  readonly join: boolean;
  /** Set where a plain path can be joined to the base without the URL parser. */
  readonly plain: PlainBase | undefined;
}

export interface PlainBase {
  readonly origin: string;
  /** What goes between the origin and a path that starts with a slash. */
  readonly stem: string;
}

/** Always a URL of our own, never the caller's object, which may change. */
export function parseUrl(input: unknown, what: string, base?: string, alternative = ''): URL {
  if (typeof input !== 'string' && !isBuiltIn(input, 'URL')) throw wrongKind(what, 'a string or a URL', input);
  let url: URL | undefined;
  try {
    url = newUrl(input, base);
  } catch {
    // Node's error carries the entire input, including any password.
  }
  if (url && (url.protocol === 'https:' || url.protocol === 'http:')) return url;
  throw invalidUrl(what, String(input), alternative);
}

/** A secret could be anywhere in an invalid URL, so at most its host and path are shown. */
export function invalidUrl(what: string, text: string, alternative: string): TypeError {
  const hasUser = text.includes('@');
  const start = text.replace(/[?#].*/s, '').slice(0, 200);
  // A host, a port and a path. A key is none of these, and nor is `host:port:user:password`.
  const location = /^(?:\w+:\/\/[^:/]*|[a-z.]*|[\d.]*)(?::\d{1,5})?(?:\/[^:+=]*)?$/;
  const shown = !hasUser && location.test(start) ? start : (/^\w+:\/\//.exec(start)?.[0] ?? '');
  const got = JSON.stringify(shown === text ? text : `${shown}…`);
  const hint = hasUser ? '. Percent-encode any #, /, ? or @ in a password' : '';
  return new TypeError(
    `${what} must be a valid URL that starts with http:// or https://${alternative}; got ${got}${hint}`,
  );
}

export function resolveUrl(input: unknown, base: Base | undefined): URL {
  if (!base?.join || typeof input !== 'string' || /^\s*[a-z][a-z\d+.-]*:\/\//i.test(input)) {
    return parseUrl(input, 'The URL', base ? hrefOf(base.url) : pageUrl(), ', or a path with baseUrl or prefixUrl set');
  }
  const prefix = base.url.href.replace(/[?#].*/, '');
  const joined = /^($|[?#])/.test(input) ? prefix + input : `${prefix.replace(/\/$/, '')}/${input.replace(/^\/+/, '')}`;
  const url = parseUrl(joined, 'The URL');
  if (base.url.search) addQuery(url, splitQuery(queryOf(base.url)), []);
  return url;
}

/** For parameters of the same name, `overrides` win over the URL's own, which win over `defaults`. */
export function addQuery(
  url: URL,
  defaults: readonly Parameter[],
  overrides: readonly Parameter[],
  format?: ArrayFormat,
): void {
  const written = queryOf(url);
  const own = splitQuery(written);
  const kept = notIn(own, overrides);
  // Unless it loses a parameter, the URL's query stays as it is, empty pairs and all.
  const start = kept.length === own.length ? written.slice(1) : encodeQuery(kept);
  const added = encodeQuery([...notIn(notIn(defaults, own), overrides), ...overrides], format);
  const query = start && added && !start.endsWith('&') ? `${start}&${added}` : start + added;
  if (query !== written.slice(1)) setQuery(url, query && `?${query}`);
}

export function hasUserInfo(url: URL): boolean {
  return url.username !== '' || url.password !== '';
}

export function withoutUserInfo(url: URL): string {
  return hasUserInfo(url) ? url.origin + url.pathname + queryOf(url) + url.hash : hrefOf(url);
}
