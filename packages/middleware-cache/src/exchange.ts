import { browserOrigin, type Handler, type HttpHeaders, type HttpRequest, type HttpResponse } from '@handlerstack/core';
import { cookieName, echoesCredential } from './caller.js';
import { copyStream } from './copy-stream.js';
import type { Address, Entries, Found, Watch } from './entries.js';
import type { Entry } from './entry.js';
import { isSameTag } from './fields.js';
import type { Settings } from './options.js';
import { initialAgeOf, Policy } from './policy.js';
import { canAnswer, isConditional } from './replay.js';
import { storedHeaders, updatedHeaders } from './stored-headers.js';

/** RFC 5861 §4. */
export const ERROR_STATUSES = [500, 502, 503, 504];

/** One GET or HEAD at the cache. */
export interface Call {
  readonly request: HttpRequest;
  /** The request with the headers that a `mapRequest` further in will add. */
  readonly mapped: HttpRequest;
  readonly next: Handler;
  readonly address: Address;
  /** Whether the address is the one for answers to a HEAD, which have no body and so can serve no GET. */
  readonly headOnly?: boolean;
  /** Whether credentials go out with it, which matters to a shared cache. */
  readonly authorized: boolean;
  /** Whether the request that went out still has this caller's credentials. */
  readonly isOwn: (sent: HttpRequest) => boolean;
}

export interface Answer {
  readonly response: HttpResponse;
  /** The entry that a 304 to the cache's own condition has confirmed, with the headers that are for this call alone. */
  readonly confirmed?: Entry;
  /** What may be reused, even if the store failed to take it. */
  readonly entry?: Entry;
  readonly stored?: boolean;
}

/** Asks the server, conditionally where there is an entry, and brings the store up to date (RFC 9111 §3 and §4.3). */
export class Exchange {
  readonly watch: Watch;
  readonly #call: Call;
  readonly #found: Found;
  readonly #entries: Entries;
  readonly #settings: Settings;
  #received = 0;
  #isCopying = false;

  constructor(call: Call, found: Found, entries: Entries, settings: Settings) {
    this.#call = call;
    this.#found = found;
    this.#entries = entries;
    this.#settings = settings;
    this.watch = entries.watch(call.address.resource);
  }

  async run(): Promise<Answer> {
    try {
      return await this.#ask();
    } finally {
      if (!this.#isCopying) this.#entries.release(this.watch);
    }
  }

  async #ask(): Promise<Answer> {
    const { request, next, isOwn } = this.#call;
    const { entry } = this.#found;
    const conditions = entry && conditionsFor(request, entry);
    const statuses = new Set<number>();
    let isForeign = false;
    const onHeaders = (head: HttpResponse, sent: HttpRequest): unknown => {
      if (sent.method === request.method) {
        statuses.add(head.status);
        isForeign ||= !isOwn(sent);
        this.#received = Date.now();
      }
      // The caller is shown the entry, not a 304 that it did not ask for.
      return conditions && head.status === 304 ? undefined : request.options.onHeaders?.(head, sent);
    };
    const response = await next(request.withOptions({ headers: conditions, onHeaders }));
    this.#received ||= Date.now();

    if (isForeign && conditions && response.status === 304) {
      await response.discard();
      return { response: await next(request) };
    }
    // Such a response is another caller's or another URL's, or a middleware made it up.
    if (isForeign || response.redirects.length > 0 || !statuses.has(response.status)) return { response };
    if (entry && response.status === 304) return await this.#onNotModified(response, entry, conditions !== undefined);
    if (request.method === 'HEAD' && !this.#call.headOnly) return await this.#onHead(response, entry);
    return await this.#onResponse(response);
  }

  /** §4.3.4. */
  async #onNotModified(response: HttpResponse, entry: Entry, isOurs: boolean): Promise<Answer> {
    const tag = response.headers.get('etag');
    const isSame = isSameTag(tag, entry.headers.get('etag'));
    if (!isOurs) return isSame ? { response, ...(await this.#freshen(response, entry)) } : { response };
    await response.discard();
    // The server agrees with our condition but names another tag, so its headers may not be those of our body.
    if (tag !== undefined && entry.headers.has('etag') && !isSame) return { response, confirmed: entry };
    const confirmed = { ...entry, headers: updatedHeaders(entry.headers, response.headers) };
    return { response, confirmed, ...(await this.#freshen(response, entry)) };
  }

  /** §4.3.5. */
  async #onHead(response: HttpResponse, entry: Entry | undefined): Promise<Answer> {
    if (!entry || response.status !== 200) return { response };
    const agrees = (name: string): boolean => {
      const stored = entry.headers.get(`x-encoded-${name}`) ?? entry.headers.get(name);
      return !response.headers.has(name) || response.headers.get(name) === stored;
    };
    if (entry.status === 200 && ['etag', 'last-modified', 'content-length'].every(agrees))
      return { response, ...(await this.#freshen(response, entry)) };
    await this.#entries.remove(this.#found);
    return { response };
  }

  async #onResponse(response: HttpResponse): Promise<Answer> {
    const { status, headers } = response;
    const { maxEntrySize } = this.#settings;
    const old = this.#found.entry;
    const isFailure = status >= 500 || status === 408 || status === 429;
    // A failure must not take the place of an entry that can stand in for it.
    if (old && isFailure && new Policy(old, this.#settings).servesOnError(new Map())) return { response };
    const head = this.#entryOf(response, headers, { status, statusText: response.statusText, body: new Uint8Array(0) });
    const length = status === 204 || this.#call.request.method === 'HEAD' ? 0 : Number(headers.get('content-length'));
    const isWanted = this.#stayOf(head, response) > 0 && !(length > maxEntrySize);
    // Nobody reads a stream that is known to be empty, nor that of a redirect, and an unread one would not be kept.
    if (isWanted && length === 0 && (response.streamed || this.#call.headOnly))
      return { response, ...(await this.#keep(head, response)) };
    if (isWanted && response.streamed && status >= 300 && status < 400)
      return await this.#onResponse(response.with({ headers, body: await response.bytes() }));
    if (isWanted && !response.streamed) {
      const body = await response.bytes();
      if (body.length <= maxEntrySize) return { response, ...(await this.#keep({ ...head, body }, response)) };
    }
    if (!isFailure && ![206, 412, 416].includes(status)) await this.#entries.remove(this.#found);
    if (!isWanted || !response.streamed) return { response };
    const keep = (body: Uint8Array): Promise<unknown> => this.#keep({ ...head, body }, response);
    const copying = copyStream(response, maxEntrySize, keep, () => this.#entries.release(this.watch));
    this.#isCopying = true;
    return { response: copying };
  }

  #freshen(response: HttpResponse, entry: Entry): Promise<Omit<Answer, 'response'>> {
    return this.#keep(this.#entryOf(response, updatedHeaders(entry.headers, response.headers), entry), response);
  }

  #entryOf(
    { stats }: HttpResponse,
    headers: HttpHeaders,
    content: Pick<Entry, 'status' | 'statusText' | 'body'>,
  ): Entry {
    const received = this.#received;
    const initialAge = initialAgeOf(headers, received, Math.max(0, stats.firstByte - stats.wait));
    return { ...content, headers: storedHeaders(headers, received, this.#settings.shared), received, initialAge };
  }

  async #keep(entry: Entry, response: HttpResponse): Promise<Omit<Answer, 'response'>> {
    const { address, request } = this.#call;
    const stay = this.#stayOf(entry, response);
    if (stay > 0) {
      const stored = await this.#entries.put(address, request.headers, entry, stay, this.#found, this.watch);
      return { entry, stored };
    }
    await this.#entries.remove(this.#found);
    return {};
  }

  /** How long to store it; 0 for not at all. */
  #stayOf(entry: Entry, response: HttpResponse): number {
    const { mapped, authorized } = this.#call;
    // Every empty jar looks the same, and this response starts the session of one.
    const counts = (cookie: string): boolean => !this.#settings.ignoreCookies.includes(cookieName(cookie));
    const startsSession =
      mapped.options.cookies && !mapped.headers.has('cookie') && response.headers.getAll('set-cookie').some(counts);
    if (startsSession || echoesCredential(mapped, entry.headers)) return 0;
    const policy = new Policy(entry, this.#settings);
    return policy.isStorable(authorized) ? policy.stay : 0;
  }
}

/** §4.3.1. A caller's own condition goes out as it is. */
function conditionsFor(request: HttpRequest, entry: Entry): Record<string, string | undefined> | undefined {
  // In a browser these headers would cause a preflight, and its own cache revalidates.
  if (isConditional(request) || !canAnswer(request, entry) || browserOrigin() !== undefined) return undefined;
  const tag = entry.headers.get('etag');
  const modified = entry.headers.get('last-modified');
  return tag || modified ? { 'if-none-match': tag, 'if-modified-since': modified } : undefined;
}
