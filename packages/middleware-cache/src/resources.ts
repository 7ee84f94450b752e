import { abortable, type HttpRequest, type HttpResponse } from '@handlerstack/core';
import { Entries } from './entries.js';
import type { Settings } from './options.js';
import type { Report } from './report.js';

/** Maps requests to the resources that they read or change. */
export class Resources {
  readonly #entries: Entries;
  readonly #key: Settings['key'];
  readonly #report: Report;

  constructor(entries: Entries, { key }: Settings, report: Report) {
    this.#entries = entries;
    this.#key = key;
    this.#report = report;
  }

  /** The key of a resource's index; undefined if none can be made. */
  async keyOf(request: HttpRequest): Promise<string | undefined> {
    try {
      const name: unknown = this.#key ? this.#key(request) : defaultKey(request);
      if (typeof name === 'string') return await Entries.keyOf(name);
      // It may be a promise, which must not cause an unhandled rejection.
      Promise.resolve(name).catch(() => {});
      throw new TypeError('httpCache.key must return a string');
    } catch (error) {
      this.#report('key', error);
      return undefined;
    }
  }

  /** Waits for a write, and invalidates what it has changed (RFC 9111 §4.4) or may have. */
  async afterWrite(request: HttpRequest, write: Promise<HttpResponse>): Promise<HttpResponse> {
    const response = await write.catch(async (error) => {
      if (mayHaveWritten(request)) await abortable(this.#invalidate(request, error?.response), request).catch(() => {});
      throw error;
    });
    if (response.status >= 400 && !mayHaveWritten(request)) return response;
    await abortable(this.#invalidate(request, response), request).catch(async (reason) => {
      await response.discard();
      throw reason;
    });
    return response;
  }

  #invalidate(request: HttpRequest, response: HttpResponse | undefined): Promise<unknown> {
    const invalidations = changedUrls(request, response).map(async (url) => {
      const resource = await this.keyOf(request.with({ method: 'GET', url, body: null }));
      if (resource) await this.#entries.invalidate(resource);
    });
    return Promise.all(invalidations);
  }
}

/** The URL without its user, its fragment and an empty query. Most have none, and need not be parsed. */
function defaultKey(request: HttpRequest): string {
  if (!/[@#]|\?$/.test(request.href)) return request.href;
  const { origin, pathname, search } = request.url;
  return origin + pathname + search;
}

/** Whether an attempt went out that the server did not turn down. A gateway's 502 or 504 leaves that open. */
function mayHaveWritten({ call, method }: HttpRequest): boolean {
  const isRefusal = (status: unknown): boolean => Number(status) >= 400 && status !== 502 && status !== 504;
  return [...call.timeline].some(
    (event) => event.type === 'attempt' && event.method === method && event.sent !== false && !isRefusal(event.status),
  );
}

/** The request's URL, and those of the same origin that the response names. */
function changedUrls({ url }: HttpRequest, response: HttpResponse | undefined): string[] {
  const urls = new Set([url.href]);
  for (const reference of ['location', 'content-location'].map((name) => response?.headers?.get(name))) {
    const other = reference && URL.canParse(reference, url.href) ? new URL(reference, url) : undefined;
    if (other?.origin === url.origin && other.protocol === url.protocol) urls.add(other.href);
  }
  return [...urls];
}
