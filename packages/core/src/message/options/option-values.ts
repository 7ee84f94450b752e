import type { HttpRequest } from '../request.js';
import type { HttpResponse, TransferStats } from '../response.js';

/**
 * Basic (RFC 7617, the default `type`), Digest (RFC 7616) or Bearer credentials. Basic is sent with the first request,
 * in UTF-8, and its name cannot have a colon.
 *
 * Digest keeps no nonce between calls, so each call makes two requests, and its body goes with both. With a one-shot
 * stream, the caller gets the 401.
 *
 * - It answers the first supported Digest challenge, in the server's order, and never a Basic one.
 * - The algorithms are MD5, SHA-256 and SHA-512-256, and the `-sess` form of each. Workers lack SHA-512-256.
 * - `qop` is `auth`, `auth-int` where that is the only one, or none, as in RFC 2069.
 * - The name is hashed when the server asks for `userhash`. With `charset=UTF-8`, the name and password are normalised
 *   to NFC, and a name beyond ASCII goes as `username*`.
 * - After `stale=true`, the request is sent once more with the new nonce. So is one that gets a 401 after `retry()`
 *   repeated it.
 * - The server's `Authentication-Info` is not checked.
 */
export type Auth = { username: string; password: string; type?: 'basic' | 'digest' } | { bearer: string };

/**
 * How redirects are followed. A browser follows up to 20 itself, so there these options are a `TypeError`, except
 * `max: 0`, `max: 20` and `strict: false`.
 *
 * - A 307 or 308 keeps the method and the body, also to another origin. A 301, 302 or 303 leads to a GET with no body,
 *   except that HEAD and OPTIONS keep their method, and QUERY is kept whole on a 301 or 302.
 * - With the body go the headers that describe it: `Content-*`, `Digest`, `Repr-Digest` and `Last-Modified`.
 * - Any other status, or a response with no `Location`, is returned to the caller.
 * - `Location` may be relative, and may hold raw UTF-8. One with no fragment inherits the request's. `query` is not
 *   added again. A user and password in it are used for the origin that it names.
 * - Every hop uses the call's `proxy` and `socketPath`. A `Host` header of your own never goes to another origin.
 * - A `Location` that is not a URL, or a one-shot stream that must be sent again, is a `BadResponseError`. Each of the
 *   redirect errors has the last redirect as `error.response`.
 */
export interface RedirectOptions {
  /**
   * The most redirects to follow. One more is a `TooManyRedirectsError`. With 0, the caller gets the redirect itself.
   * Default: 5.
   */
  max?: number;
  /** Keep the method and the body on a 301 or 302, where a browser changes to GET. Default: off. */
  strict?: boolean;
  /**
   * Send a `Referer` with each hop, with no fragment or password. Another origin gets only the origin, and nothing goes
   * from https to http. A `Referer` of your own goes with the first request alone. Default: off.
   */
  referer?: boolean;
  /** The protocols that a redirect may lead to. Any other is a `BadResponseError`. Default: both. */
  protocols?: readonly ('http' | 'https')[];
  /** Awaited before each redirect is followed. If it throws, the call fails with that error. */
  onRedirect?: (request: HttpRequest, response: HttpResponse, url: URL) => unknown;
}

/** The part of tough-cookie's `CookieJar` that the client uses. */
export interface CookieJarLike {
  getCookieString(url: string): Promise<string>;
  setCookie(cookie: string, url: string, options: { ignoreError: boolean }): Promise<unknown>;
}

/**
 * A CA, certificate or key: a file's path, or its content as PEM, DER or (for `cert`) PKCS #12, or any of those in
 * base64. The format is detected. PEM may have its line breaks escaped (`\n`) or lost, and may be indented, quoted,
 * percent-encoded, in UTF-16 or behind a byte order mark.
 *
 * A file is read at the first request with those settings. A missing file, a damaged certificate, a wrong passphrase or
 * a key that does not match fails the call before anything is sent, with the code `ERR_TLS_SETUP` and the cause. The
 * message quotes the value only if it is plainly a path. A failed handshake is a `ConnectError`.
 */
export type Pem = string | Uint8Array;

export interface ProxyOptions {
  /** The proxy for http: URLs. */
  http?: string | URL;
  /** The proxy for https: URLs. */
  https?: string | URL;
  /**
   * Hosts to reach directly, written as in `NO_PROXY`. Default: none, not even `localhost`.
   *
   * - `example.com`, `.example.com` and `*.example.com` each cover that host and its subdomains.
   * - `example.com:8443` and `[::1]:8080` cover that port alone.
   * - `127.0.0.1`, `::1` and `10.0.0.0/8` cover URLs written with such an address. Names are not resolved for this.
   * - `*` covers everything.
   */
  no?: string | readonly string[];
}

/**
 * The options of undici's `interceptors.cache`, for the deprecated `cache` option. That cache sits inside all
 * middleware, so a hit is logged and rate-limited like any other response.
 *
 * - A stored response goes only to a request with the same cookies, `authorization`, other sensitive headers and client
 *   certificate, even if it is `public`. If another header tells your users apart, such as `x-tenant`, name it in
 *   `sensitive`. An unsafe method invalidates its URL for all users.
 * - `Set-Cookie`, `Retry-After` and rate limit headers are not stored, so a hit has none. Those of a 304 reach the
 *   caller, except when the refresh runs in the background.
 * - The answer to a request with `authorization` is stored only if it says `public`, `s-maxage` or `must-revalidate`.
 * - Concurrent misses for one URL each reach the server, as does a request with `cache-control: no-cache`.
 */
export interface CacheOptions {
  /**
   * One of undici's cache stores. Default: 1,024 entries and 100 MiB in memory, at most 5 MiB an entry. Each set of
   * connection settings has its own default store, which goes when the set closes.
   */
  store?: object;
  /** The methods to cache. Default: GET. */
  methods?: readonly ('GET' | 'HEAD' | 'OPTIONS' | 'TRACE')[];
  /** Milliseconds to keep a response that names no lifetime. Default: none. */
  cacheByDefault?: number;
  /** `'private'` also stores responses that are marked `private` or set a cookie. Default: `'shared'`. */
  type?: 'shared' | 'private';
  /** The origins to cache. Default: all. */
  origins?: readonly (string | RegExp)[];
}

/** The options of undici's `interceptors.dns`. */
export interface DnsCacheOptions {
  /**
   * The most milliseconds to keep an answer. The system's resolver reports no lifetimes, so each of its answers is kept
   * this long. Default: 10,000.
   */
  maxTTL?: number;
  /** The most names to keep. Set it in a crawler. Default: no limit. */
  maxItems?: number;
  /** Use both address families. Default: on. */
  dualStack?: boolean;
  /** The family to prefer, or with `dualStack: false` the only one. */
  affinity?: 4 | 6;
  /** Resolves a name. Default: the system's resolver. */
  lookup?(
    origin: URL,
    options: object,
    callback: (error: Error | null, addresses: { address: string; family: 4 | 6; ttl: number }[]) => void,
  ): void;
  /** A store with undici's synchronous `get`, `set`, `delete` and `full`. Default: in memory. */
  storage?: object;
}

/** A dispatcher from undici 7 or 8. */
export interface DispatcherLike {
  dispatch(options: never, handler: never): unknown;
}

/**
 * The fields of fetch's `init` that the client does not write itself. `null` removes an inherited one.
 *
 * `method`, `headers`, `body`, `duplex`, `signal`, `redirect` and `dispatcher` are a `TypeError` here. `credentials`,
 * `mode`, `cache` and `keepalive` are checked, and any other field is passed on as it is. The runtime's fetch decides
 * each field's default and effect; outside a browser, `credentials` and `mode` have nothing to act on.
 */
export interface FetchOptions {
  /** `'include'` sends the browser's cookies to another origin too. */
  credentials?: 'omit' | 'same-origin' | 'include' | null;
  /** `'no-cors'` is a `TypeError`, since it would drop headers and hide the response. */
  mode?: 'cors' | 'same-origin' | null;
  /** How the request uses the runtime's own HTTP cache. */
  cache?: 'default' | 'no-store' | 'reload' | 'no-cache' | 'force-cache' | 'only-if-cached' | null;
  /** Lets the request outlive its page. */
  keepalive?: boolean | null;
  /** A hint of the request's priority among the browser's others. */
  priority?: 'high' | 'low' | 'auto' | null;
  /** The URL for the `Referer` header. */
  referrer?: string | null;
  /** How much of that URL is sent, such as `'no-referrer'`. */
  referrerPolicy?: string | null;
  /** A subresource integrity hash that the body must match. */
  integrity?: string | null;
  /** A runtime's own field, such as `cf` in Workers. */
  [field: string]: unknown;
}

/**
 * What `onStats` receives for an attempt. Times are milliseconds from its start, and `response.stats` has the same five
 * numbers. In browsers and Workers, `wait` is 0, `bytesReceived` counts decoded bytes, and the byte count of a body
 * that is a stream is 0.
 */
export interface TransferReport extends TransferStats {
  readonly request: HttpRequest;
  /** The response, if one came. A 500 is a response here, not an error. */
  readonly response: HttpResponse | undefined;
  readonly error: unknown;
}
