import { HttpHeaders, type HttpRequest, Redactor, type RequestOptions } from '@handlerstack/core';

type Query = RequestOptions['query'];

/** A query's parameters by name. One that is already encoded is decoded. */
function fieldsOf(query: Query): Record<string, unknown> {
  if (typeof query !== 'string' && !(query && Symbol.iterator in query)) return { ...query };
  const parameters = new URLSearchParams(query as string);
  return Object.fromEntries([...new Set(parameters.keys())].map((name) => [name, parameters.getAll(name)]));
}

/** `query` without the named parameters, in the form that it came in. `filter[min]` also names `filter`. */
function queryWithout(query: Query, names: Iterable<string>): Query {
  const dropped = new Set([...names].flatMap((name) => [name, name.split('[', 1)[0]]));
  if (query == null) return query;
  if (typeof query === 'string') {
    const pairs = query.replace(/^\?/, '').split('&');
    return pairs.filter((pair) => !dropped.has([...new URLSearchParams(pair).keys()][0])).join('&');
  }
  const kept = entriesOf(query).filter(([name]) => !dropped.has(name));
  return Symbol.iterator in query ? new URLSearchParams(kept as [string, string][]) : Object.fromEntries(kept);
}

/** What a next link gets of the call's `query`: the credentials that it lacks. `request` knows the `sensitive` names. */
export function credentialsFor(link: URL, query: Query, request: HttpRequest | undefined): Query {
  const redact = new Redactor(request);
  const isPosition = /page|next|continuation|cursor|skip|sync|delta/i;
  const isCredential = (name: string): boolean =>
    !isPosition.test(name) && !redact.url(`?${encodeURIComponent(name)}=1`).endsWith('=1');
  // A null takes away one of the client's defaults.
  const others = Object.entries(fieldsOf(query)).filter(([name, value]) => value !== null && !isCredential(name));
  return queryWithout(query, [...link.searchParams.keys(), ...others.map(([name]) => name)]);
}

/** Merges a page's options over the call's. `query`, `headers` and `pathParams` merge by key. */
export function overlay(call: RequestOptions, page: RequestOptions): RequestOptions {
  const merged = { ...call, ...Object.fromEntries(Object.entries(page).filter(([, value]) => value !== undefined)) };
  if (call.query && page.query) merged.query = mergeQueries(call.query, page.query);
  if (call.pathParams && page.pathParams) merged.pathParams = { ...call.pathParams, ...page.pathParams };
  if (call.headers && page.headers) {
    const added = entriesOf(page.headers);
    const names = added.map(([name]) => name.toLowerCase());
    const kept = entriesOf(call.headers).filter(([name]) => !names.includes(name.toLowerCase()));
    merged.headers = [...kept, ...added] as [string, string][];
  }
  return merged;
}

function mergeQueries(call: NonNullable<Query>, page: NonNullable<Query>): Query {
  const added = Object.entries(fieldsOf(page)).filter(([, value]) => value !== undefined);
  const isRecord = typeof call !== 'string' && !(Symbol.iterator in call);
  if (isRecord || added.some(([, value]) => typeof value === 'object'))
    return { ...fieldsOf(call), ...Object.fromEntries(added) };
  // A query that is already encoded goes out as it was written.
  const names = added.map(([name]) => name);
  return [queryWithout(call, names), new URLSearchParams(added as [string, string][])]
    .map(String)
    .filter(Boolean)
    .join('&');
}

/** What a redirect to another origin would keep of the call's options. `request` knows the `sensitive` names. */
export function withoutCredentials(options: RequestOptions, request: HttpRequest | undefined): RequestOptions {
  const redact = new Redactor(request);
  const isSecret = (name: string): boolean => Object.values(redact.headers(new HttpHeaders([[name, '1']])))[0] !== '1';
  const isKept = (name: string): boolean => name === 'proxy-authorization' || (name !== 'host' && !isSecret(name));
  const { auth, cert, sslKey, headers, ...rest } = options;
  const kept = headers && entriesOf(headers).filter(([name]) => isKept(name.toLowerCase()));
  return { ...rest, query: null, headers: kept as [string, string][] | undefined };
}

function entriesOf(fields: object): [string, unknown][] {
  return Symbol.iterator in fields ? [...(fields as Iterable<[string, unknown]>)] : Object.entries(fields);
}
