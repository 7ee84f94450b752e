import { type Check, check, type HttpResponse, type RequestOptions } from '@handlerstack/core';

/**
 * The next page's URL, or options to merge over the first call's: `query`, `headers` and `pathParams` merge by key, and
 * the others replace. `false`, `null`, `undefined` or `''` ends the loop.
 */
export type NextPage = string | URL | RequestOptions | false | null | undefined;

export interface PaginateOptions<T = unknown> extends Omit<RequestOptions, 'stream' | 'openEnded' | 'sink'> {
  /** The method of every page, as for a search that is sent by POST. Default: `'GET'`. */
  method?: string | null;
  /**
   * A `data()` path, or a function that returns a page's items. Default: the body itself, which must be an array.
   *
   * A path that finds nothing is also tried as one key, dots and all. Items that are not a list are a `DecodeError`,
   * but a 204 is an empty page.
   */
  items?: string | ((response: HttpResponse) => readonly T[] | Promise<readonly T[]>) | null;
  /**
   * How to find the next page. Default: `'link'`.
   *
   * - `'link'` follows `rel="next"` in the `Link` header (RFC 8288), until there is none or it has `results="false"`.
   * - `{ url }` follows the URL at that `data()` path of the body, until it is missing, `null`, `false` or `''`.
   * - `{ cursor, param }` repeats the first call with the value at that path in the query parameter `param`, and ends
   *   in the same way. `0` is a cursor.
   * - `{ page }` repeats the first call with the next number in that query parameter, until a page is empty. It starts
   *   at the number in the call's `query` or URL, or else at 1.
   * - A function returns a `NextPage`.
   *
   * A relative link is resolved against the URL that answered. A link goes as it is written, with the client's default
   * `query` and the credentials in the call's `query` added.
   *
   * A link or cursor of the wrong type is a `DecodeError`, and so is a number too long to keep its digits, for which
   * you can set `parseJson`. It is a `ResponseError` if a link, a cursor or a function's result that is only a `query`
   * repeats.
   */
  next?:
    | 'link'
    | { url: string }
    | { cursor: string; param: string }
    | { page: string }
    | ((response: HttpResponse) => NextPage | Promise<NextPage>)
    | null;
  /** The most pages to fetch. A longer list is a `ResponseError`. Default: 10,000. */
  maxPages?: number | null;
}

export interface Settings {
  readonly method: string;
  readonly items: NonNullable<PaginateOptions['items']>;
  readonly next: NonNullable<PaginateOptions['next']>;
  readonly maxPages: number;
  readonly options: RequestOptions;
}

const checkItems: Check<Settings['items']> = check.is(
  'a path or a function',
  (value) => typeof value === 'string' || typeof value === 'function',
);

const checkNext: Check<Settings['next']> = check.is(
  "'link', { url }, { cursor, param }, { page } or a function",
  (value) =>
    value === 'link' ||
    typeof value === 'function' ||
    (['url', 'cursor,param', 'page'].includes(
      Object.keys(value as object)
        .sort()
        .join(),
    ) &&
      Object.values(value as object).every((field) => typeof field === 'string' && field !== '')),
);

export function readSettings(given: PaginateOptions): Settings {
  if (typeof given !== 'object' || Symbol.iterator in given || 'aborted' in given)
    throw new TypeError('The options of paginate() must be a record, such as { query }');
  const { method, items, next, maxPages, ...options } = given;
  for (const name of ['stream', 'openEnded', 'sink'] as const) {
    if ((options as RequestOptions)[name])
      throw new TypeError(`paginate() reads each page whole, and takes no ${name}`);
  }
  return {
    method: check.text(method ?? 'GET', 'method'),
    items: checkItems(items ?? '', 'items'),
    next: checkNext(next ?? 'link', 'next'),
    maxPages: check.count(1)(maxPages ?? 10_000, 'maxPages'),
    // A substitute for a page would pass for the end of the list.
    options: { ...options, stream: null, sink: null, fallback: false } as RequestOptions,
  };
}
