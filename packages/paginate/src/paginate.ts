import type { Client, HttpResponse } from '@handlerstack/core';
import { type PaginateOptions, readSettings } from './options.js';
import type { Page } from './page-body.js';
import { PageWalk } from './page-walk.js';

/** The items of every page. Each loop over it starts at the first page. */
export interface Paginator<T> extends AsyncIterable<T> {
  /** The responses, one at a time. */
  pages(): AsyncGenerator<HttpResponse, void, undefined>;
  /** Every item, in one list. */
  all(): Promise<T[]>;
}

/**
 * Reads a paginated list. A page is fetched, through the whole stack, only when the loop reaches it.
 *
 * Besides the end that `next` finds, a list ends at a later page with no list field, at an empty page that repeats its
 * cursor or link, and at a page that repeats the one before, whose items do not come twice. `fallback` never stands in
 * for a page.
 *
 * If page 2 repeats page 1, the list has one page or the server ignores the parameter. That is a `ResponseError` if the
 * response tells of more, by a next link or a field such as `total` or `has_more`. Otherwise the list ends, and the
 * first time there is a warning with the code `HANDLERSTACK_PAGE_REPEATED`.
 *
 * @example for await (const issue of paginate(client, '/issues', { query: { state: 'open' } })) console.log(issue);
 */
export function paginate<T = unknown>(client: Client, url: string | URL, options?: PaginateOptions<T>): Paginator<T> {
  async function* walk(): AsyncGenerator<Page> {
    if (typeof client?.request !== 'function') throw new TypeError('The first argument of paginate() must be a Client');
    const settings = readSettings(options ?? {});
    const pages = new PageWalk(client, url, settings);
    for (let page: Page | undefined = await pages.first(); page; page = await pages.after(page)) yield page;
  }

  return {
    async *[Symbol.asyncIterator]() {
      for await (const { items } of walk()) {
        for (const item of await items()) {
          options?.signal?.throwIfAborted();
          yield item as T;
        }
      }
    },
    async *pages() {
      for await (const { response } of walk()) yield response;
    },
    async all() {
      const all: T[] = [];
      for await (const { items } of walk()) for (const item of await items()) all.push(item as T);
      return all;
    },
  };
}
