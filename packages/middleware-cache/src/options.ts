import { check, type Duration, type HttpRequest } from '@handlerstack/core';

declare module '@handlerstack/core' {
  interface RequestOptions {
    /**
     * For the `httpCache()` middleware: `false` to neither read nor store this call's response. An unsafe method still
     * invalidates its URL.
     */
    httpCache?: boolean | null;
  }
}

/** Where entries are kept, such as a `Keyv` instance. Values are strings, and each method may return a promise. */
export interface HttpCacheStore {
  get(key: string): unknown;
  /** `ttl` is in milliseconds. */
  set(key: string, value: string, ttl: number): unknown;
  delete(key: string): unknown;
}

export interface HttpCacheOptions {
  /**
   * Where entries are kept. Default: memory, up to `maxSize`.
   *
   * A store that fails or hangs is a miss, as is a corrupt entry. If an invalidation fails, `onError` is called and
   * this process stops serving the resource, but others serve it until it is stale. A stale entry is kept for a day if
   * it has a validator, else for an hour, or as long as it may be served. No entry stays over 24 days.
   */
  store?: HttpCacheStore;
  /**
   * How long a response stays fresh if its headers do not say and its status is cacheable by default, as 200 and 404
   * are. 0 gives it no lifetime. Default: a tenth of the time since `Last-Modified`, up to a day.
   */
  ttl?: Duration;
  /**
   * How long after it goes stale a response may be served in place of a failure. Default: as its `stale-if-error` says.
   *
   * A failure is a 500, 502, 503 or 504, a network failure, a timeout of the attempt or an open circuit. Nothing stale
   * is served if the response says `must-revalidate` or `no-cache`, if the request asks for a fresher one, or after an
   * abort or `totalTimeout`.
   *
   * If an entry forbids stale use and the network fails while it is revalidated, the answer is a 504, as RFC 9111
   * §5.2.2.2 asks. Its body is the `NetworkError`'s message.
   */
  staleIfError?: Duration;
  /** The cache key of a request. Callers and variants are kept apart whatever it returns. Default: the URL. */
  key?: (request: HttpRequest) => string;
  /** Follow the rules of a shared cache: `private`, `s-maxage`, `proxy-revalidate`, `Authorization`. Default: off. */
  shared?: boolean;
  /**
   * The names of middleware inside the cache that a hit need not run, though they do not declare `credentials: 'none'`.
   * Default: none.
   */
  skipOnHit?: readonly string[];
  /**
   * The names of cookies that say nothing of the caller, such as a load balancer's. They are sent all the same.
   * Default: none.
   */
  ignoreCookies?: readonly string[];
  /**
   * The most bytes that the default store holds. It keeps parsed entries, counts each by its length as text, and drops
   * the least recently used first. Default: 64 MiB.
   */
  maxSize?: number;
  /** The largest body to store, in bytes. Default: 8 MiB. */
  maxEntrySize?: number;
  /** How long to wait for the store. After a timeout, calls go without it for 5 s. Default: 500 ms. */
  storeTimeout?: Duration;
  /** Called when the store or `key` fails. Default: the warning `HANDLERSTACK_CACHE`, at most once a minute. */
  onError?: (error: unknown) => void;
}

/** The options that have no default value. */
type Unset = 'store' | 'key' | 'onError';

export type Settings = Omit<Required<HttpCacheOptions>, 'ttl' | 'staleIfError' | 'storeTimeout' | Unset> &
  Pick<HttpCacheOptions, Unset> & { ttl?: number; staleIfError: number; storeTimeout: number };

const MIB = 1024 * 1024;

const checkOptions = check.shape<Settings>({
  store(value, name) {
    const methods = Object(value) as Record<string, unknown>;
    // The value is not shown: a likely mistake is a Redis URL, with its password.
    if (['get', 'set', 'delete'].every((method) => typeof methods[method] === 'function')) return value;
    throw new TypeError(`${name} must be an object with get, set and delete, such as a Keyv`);
  },
  ttl: check.duration,
  staleIfError: check.duration,
  key: check.callback,
  shared: check.flag,
  skipOnHit: check.listOf(check.text),
  ignoreCookies: check.listOf(check.text),
  maxSize: check.count(1),
  maxEntrySize: check.count(0),
  storeTimeout: check.period,
  onError: check.callback,
});

export function readSettings(options: HttpCacheOptions): Settings {
  const given = checkOptions(options, 'httpCache');
  if (given.store && given.maxSize)
    throw new TypeError('httpCache.maxSize bounds the default store, so it cannot be set with httpCache.store');
  const defaults = {
    staleIfError: 0,
    shared: false,
    skipOnHit: [],
    ignoreCookies: [],
    maxSize: 64 * MIB,
    maxEntrySize: 8 * MIB,
    storeTimeout: 500,
  };
  return { ...defaults, ...given };
}
