/**
 * `URL` turns `'` into `%27`, though a query may hold it (RFC 3986 §3.4) and a signature may cover it. It alters no
 * other valid query. These are the queries as written, for the URLs that have lost one.
 */
const written = new WeakMap<URL, string>();

/** Under a scheme that it does not know, the parser leaves the apostrophe and escapes all the rest. */
const PLAIN_SCHEME = 'a:/';

/** The query that goes out, with its `?`, which may stand alone. */
export function queryOf(url: URL): string {
  const { search } = url;
  if (!search) return /^[^#]*\?/.test(url.href) ? '?' : '';
  const query = written.get(url);
  return query?.replaceAll("'", '%27') === search ? query : search;
}

/** As `url.href`, with the query that goes out. */
export function hrefOf(url: URL): string {
  return written.has(url) ? url.href.replace(url.search, () => queryOf(url)) : url.href;
}

/** As `url.search = query`, but `queryOf` gives its apostrophes back. */
export function setQuery(url: URL, query: string): void {
  url.search = query;
  if (url.search.includes('%27')) written.set(url, Object.assign(new URL(PLAIN_SCHEME), { search: query }).search);
}

/** As `new URL`, but `queryOf` gives the apostrophes back. */
export function newUrl(input: string | URL, base?: string): URL {
  const url = new URL(input, base);
  if (url.search.includes('%27')) {
    const text = typeof input === 'string' ? input : hrefOf(input);
    const query = queryIn(text) ?? queryIn(base);
    if (query) written.set(url, new URL(query, PLAIN_SCHEME).search);
  }
  return url;
}

/** The query and all after it. */
function queryIn(text = ''): string | undefined {
  return /^[^#?]*(\?.*)/s.exec(text)?.[1];
}
