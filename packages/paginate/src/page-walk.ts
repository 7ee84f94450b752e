import {
  type Client,
  HttpRequest,
  type HttpResponse,
  type RequestOptions,
  ResponseError,
  warn,
} from '@handlerstack/core';
import type { Settings } from './options.js';
import { badPage, haveSameItems, kindOf, type Page, pageOf, signOfMore, summaryOf } from './page-body.js';
import { credentialsFor, overlay, withoutCredentials } from './page-options.js';

type Send = () => Promise<HttpResponse>;

/** The page parameters that have had their one warning. */
const doubted = new Set<string>();

/** One pass over the pages. It works out each request from the response before it. */
export class PageWalk {
  readonly #client: Client;
  readonly #url: string | URL;
  readonly #settings: Settings;
  /** The URLs and cursors that have been asked for. */
  readonly #seen = new Set<string>();
  #count = 0;
  #pageNumber = 1;
  /** Whether a second, different page has come, which shows that the server reads our requests as we mean them. */
  #hasAdvanced = false;
  /** The URL whose origin the call's credentials are meant for. Once they are dropped they stay dropped, as in a redirect. */
  #home: URL | undefined;

  constructor(client: Client, url: string | URL, settings: Settings) {
    this.#client = client;
    this.#url = url;
    this.#settings = settings;
  }

  async first(): Promise<Page> {
    const { next } = this.#settings;
    if (isNumbered(next)) this.#pageNumber = this.#firstNumber(next.page);
    const response = await this.#repeat(isNumbered(next) ? { query: { [next.page]: this.#pageNumber } } : {})();
    const { request } = response;
    if (/^https?:\/\//i.test(String(this.#url))) this.#home = new URL(this.#url);
    else if (!request?.crossOrigin) this.#home = request?.url;
    this.#seen.add(response.url);
    this.#count = 1;
    return pageOf(response, this.#settings, true);
  }

  /** Fetches the page after this one; undefined at the end. */
  async after(page: Page): Promise<Page | undefined> {
    const send = await this.#plan(page);
    if (!send) return undefined;
    const { maxPages } = this.#settings;
    if (++this.#count > maxPages)
      throw endless(page.response, `with more to come after ${maxPages} pages, the most that maxPages permits`);
    const following = pageOf(await send(), this.#settings, false);
    if (await this.#repeats(page, following)) return await this.#afterRepeat(following);
    this.#hasAdvanced = true;
    return following;
  }

  /** Whether the server has sent the same page again: the same items, and the same link or cursor if it gives one. */
  async #repeats(page: Page, following: Page): Promise<boolean> {
    const { next } = this.#settings;
    if (typeof next === 'function') return false;
    if (isNumbered(next)) return await haveSameItems(page, following);
    // A page that cannot be read has its error when the loop gets there.
    try {
      const [one, other] = [await page.pointer(), await following.pointer()];
      return one === other && (await following.items()).length > 0 && (await haveSameItems(page, following));
    } catch {
      return false;
    }
  }

  /** Some servers answer any request past the end with their last page. So does one that ignores the parameter. */
  async #afterRepeat(page: Page): Promise<Page | undefined> {
    const { next } = this.#settings;
    if (this.#hasAdvanced) return undefined;
    if (!isNumbered(next))
      throw endless(
        page.response,
        `with the first page again, whose next ${typeof next === 'object' && 'cursor' in next ? 'cursor' : 'link'} has come before`,
      );
    // A server that counts from 1 reads 0 as 1.
    if (this.#pageNumber === 1) return await this.after(page);

    const ignored = `ignores the parameter "${next.page}"`;
    // What a response says of the whole list is of no use to a walk that began in its middle.
    const sign = this.#pageNumber <= 2 && (await signOfMore(page));
    if (sign) throw endless(page.response, `with the first page again, though ${sign}: it ${ignored}`);
    if (!doubted.has(next.page))
      warn(
        `${summaryOf(page.response)} with the first page again. The list is taken to have one page, which is wrong if the server ${ignored}`,
        'HANDLERSTACK_PAGE_REPEATED',
      );
    doubted.add(next.page);
    return undefined;
  }

  async #plan(page: Page): Promise<Send | undefined> {
    const { response } = page;
    const { next } = this.#settings;
    if (typeof next === 'function') return this.#obey(page, await next(response));
    if (isNumbered(next))
      return (await page.items()).length > 0 ? this.#repeat({ query: { [next.page]: ++this.#pageNumber } }) : undefined;

    const value = await page.pointer();
    if (value == null || value === '' || value === false) return undefined;
    if (next === 'link') return this.#follow(page, value as string);
    if ('url' in next) {
      if (typeof value !== 'string') throw badPage(response, `whose "${next.url}" holds ${kindOf(value)}, not a URL`);
      return this.#follow(page, value);
    }
    const cursor = cursorText(response, next.cursor, value);
    return (await this.#isNew(page, cursor, 'cursor')) ? this.#repeat({ query: { [next.param]: cursor } }) : undefined;
  }

  /** Does what the user's `next` function says. */
  async #obey(page: Page, next: unknown): Promise<Send | undefined> {
    if (next == null || next === false || next === '') return undefined;
    if (typeof next === 'string' || (typeof next === 'object' && 'href' in next))
      return this.#follow(page, String(next));
    if (typeof next !== 'object' || Symbol.iterator in next)
      throw new TypeError(`next() must give a URL, request options or undefined; got ${kindOf(next)}`);
    // A body or a header may rightly repeat, as a scroll id does, so only a change of the query alone is watched.
    const { query, ...rest } = next as RequestOptions;
    const goesOn = Object.keys(rest).length > 0 || (await this.#isNew(page, encodeQuery(query).toString(), 'query'));
    return goesOn ? this.#repeat(next) : undefined;
  }

  /** The first call again, with these changes. */
  #repeat(changes: RequestOptions): Send {
    const { method, options } = this.#settings;
    return () => this.#client.request(method, this.#url, overlay(options, changes));
  }

  async #follow(page: Page, link: string): Promise<Send | undefined> {
    const { response } = page;
    const url = URL.canParse(link, response.url) ? new URL(link, response.url) : undefined;
    if (!url || !/^https?:$/.test(url.protocol)) throw badPage(response, 'whose next link is not an http or https URL');
    url.hash = '';
    if (!(await this.#isNew(page, url.href, 'link'))) return undefined;

    const { request } = response;
    const { method } = this.#settings;
    const options = { ...this.#settings.options, pathParams: null };
    const trusted = [this.#home?.origin, ...(request?.options.trustedOrigins ?? [])];
    if (![url, new URL(response.url)].every(({ origin }) => trusted.includes(origin))) this.#home = undefined;
    const home = this.#home;
    if (!home) {
      const crossOrigin = new HttpRequest(method, url).with({ crossOrigin: true });
      return () => this.#client.send(crossOrigin, withoutCredentials(options, request));
    }
    if (url.origin === home.origin && !url.username && !url.password)
      Object.assign(url, { username: home.username, password: home.password });
    const query = credentialsFor(url, options.query, request);
    return () => this.#client.request(method, url.href, { ...options, query });
  }

  /** An empty page that points to itself is the end of the list. Any other way back is a loop. */
  async #isNew({ response, items }: Page, key: string, what: string): Promise<boolean> {
    if (!this.#seen.has(key)) return Boolean(this.#seen.add(key));
    const isEmpty = (await items().catch(() => undefined))?.length === 0;
    if (isEmpty && key === [...this.#seen].at(-1)) return false;
    throw endless(response, `whose next ${what} has come before, so the pages would never end`);
  }

  /** The number in the call's query or URL, or else 1. */
  #firstNumber(name: string): number {
    const inUrl = new URLSearchParams(/\?([^#]*)/.exec(String(this.#url))?.[1]);
    const given = encodeQuery(this.#settings.options.query).get(name) ?? inUrl.get(name) ?? '1';
    if (!/^\d{1,15}$/.test(given))
      throw new TypeError(`The query parameter ${name} must be a whole number, the first page`);
    return Number(given);
  }
}

function isNumbered(next: Settings['next']): next is { page: string } {
  return typeof next === 'object' && 'page' in next;
}

function encodeQuery(query: RequestOptions['query']): URLSearchParams {
  return new HttpRequest('GET', 'http://localhost/', { options: { query } }).url.searchParams;
}

function cursorText(response: HttpResponse, path: string, value: unknown): string {
  if (Number.isInteger(value) && !Number.isSafeInteger(value))
    throw badPage(response, `whose "${path}" is a number too long to keep all its digits. Set parseJson to keep them`);
  // A parseJson may give a long number as an object of its own class.
  const text = String(value);
  if (value === true || Array.isArray(value) || text === '[object Object]')
    throw badPage(response, `whose "${path}" holds ${kindOf(value)}, not a cursor`);
  return text;
}

function endless(response: HttpResponse, reason: string): ResponseError {
  return new ResponseError(`${summaryOf(response)}, ${reason}`, { request: response.request, response });
}
