import { DecodeError, type HttpResponse } from '@handlerstack/core';
import { nextLink } from './link-header.js';
import type { Settings } from './options.js';

export function summaryOf(response: HttpResponse): string {
  return `${response.request} answered ${response.status}`;
}

export function badPage(response: HttpResponse, fault: string): DecodeError {
  return new DecodeError(`${summaryOf(response)}, ${fault}`, { request: response.request, response });
}

export function kindOf(value: unknown): string {
  if (value == null) return value === null ? 'null' : 'nothing';
  if (typeof value !== 'object') return `a ${typeof value}`;
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** The value at a `data()` path, or else at a key that has dots in it, such as `@odata.nextLink`. */
async function valueAt(response: HttpResponse, path: string): Promise<unknown> {
  const value = await response.data(path);
  return value === undefined && path.includes('.') ? await response.data(path.replaceAll('.', '\\.')) : value;
}

async function pointerIn(response: HttpResponse, next: Settings['next']): Promise<unknown> {
  if (next === 'link') return nextLink(response.headers.getAll('link').join(', '));
  if (typeof next === 'function' || 'page' in next) return undefined;
  return await valueAt(response, 'url' in next ? next.url : next.cursor);
}

/** A page, whose parts are each read once, when they are first asked for. */
export interface Page {
  readonly response: HttpResponse;
  items(): Promise<readonly unknown[]>;
  /** The link or the cursor with which it points to the next page. */
  pointer(): Promise<unknown>;
}

export function pageOf(response: HttpResponse, settings: Settings, isFirst: boolean): Page {
  let items: Promise<readonly unknown[]> | undefined;
  let pointer: Promise<unknown> | undefined;
  return {
    response,
    items: () => (items ??= itemsOf(response, settings.items, isFirst)),
    pointer: () => (pointer ??= pointerIn(response, settings.next)),
  };
}

export async function haveSameItems(...pages: [Page, Page]): Promise<boolean> {
  const asText = (_key: string, value: unknown): unknown => (typeof value === 'bigint' ? String(value) : value);
  const [one, other] = await Promise.all([pages[0].items(), pages[1].items()]);
  return one.length === other.length && JSON.stringify(one, asText) === JSON.stringify(other, asText);
}

/** How a response says that its list has more than this page, in the usual headers and fields. */
export async function signOfMore({ response, items }: Page): Promise<string | undefined> {
  if (await pointerIn(response, 'link')) return 'it has a next link';
  const { length } = await items();
  const body = await response.json<Record<string, unknown> | null>().catch(() => undefined);
  const fields = [body, body?.meta, body?.pagination].flatMap((each) => Object.entries(each ?? {}));
  const sign = [...response.headers, ...fields].find(([name, value]) => {
    const word = name.toLowerCase().replace(/^x-(?:wp-)?|[-_]/g, '');
    if (/^(?:hasmore|hasnext(?:page)?)$/.test(word)) return value === true;
    if (/^(?:totalpages|pagecount|lastpage)$/.test(word)) return Number(value) > 1;
    return /^(?:total(?:count|items|results|elements)?|count)$/.test(word) && Number(value) > length;
  });
  return sign && `its ${sign[0]} is ${sign[1]}`;
}

async function itemsOf(
  response: HttpResponse,
  items: Settings['items'],
  isFirst: boolean,
): Promise<readonly unknown[]> {
  if (response.status === 204) return [];
  const found = await (typeof items === 'string' ? valueAt(response, items) : items(response));
  if (Array.isArray(found)) return found;
  // Protobuf's JSON leaves an empty list out. On the first page, the path is more likely to be wrong.
  if (found == null && !isFirst && !(await reportsError(response))) return [];
  const source = typeof items === 'string' ? (items ? `"${items}" holds` : 'the body holds') : 'items() gave';
  const fix = items ? '' : '. Set items to the path of the list';
  throw badPage(response, `whose items are not a list: ${source} ${kindOf(found)}${fix}`);
}

/** GraphQL and Slack report a failure with a 200. */
async function reportsError(response: HttpResponse): Promise<boolean> {
  type Report = { error?: unknown; errors?: { length?: number }; ok?: unknown; success?: unknown };
  const body = await response.json<Report | null>().catch(() => undefined);
  return Boolean(body?.error || body?.errors?.length || body?.ok === false || body?.success === false);
}
