import type { Writable } from '../../platform/types.js';
import type { Duration } from '../../wait/duration.js';
import type { RequestBodyInit } from '../body/encode-body.js';
import type { MultipartInit } from '../body/multipart.js';
import type { HandlerLike, Middleware, NamedMiddleware } from '../handler.js';
import type { HttpHeadersInit } from '../headers.js';
import type { HttpRequest } from '../request.js';
import type { HttpResponse } from '../response.js';
import type { ArrayFormat, QueryInit } from '../url/query.js';
import type {
  Auth,
  CacheOptions,
  CookieJarLike,
  DispatcherLike,
  DnsCacheOptions,
  FetchOptions,
  Pem,
  ProxyOptions,
  RedirectOptions,
  TransferReport,
} from './option-values.js';

/** Admits a value whose type is an `interface`, which TypeScript takes for no `Record`. Its fields are checked when it is used. */
type PlainFields = object & {
  readonly [Symbol.iterator]?: never;
  readonly [Symbol.toStringTag]?: never;
  readonly call?: never;
};

/**
 * The options of a client or a request. The request wins, `headers` and `query` merge by key, and `null` removes a
 * default. A middleware package adds its own by augmenting this interface.
 *
 * A `null` in an `HttpRequest`'s own options or headers does not remove a client's default. Pass it in the options of
 * `send()`.
 */
export interface RequestOptions {
  /** A stack, or a handler that runs with no middleware at all. Default: `HandlerStack.create()`. */
  handler?: HandlerLike | null;
  /** Extra middleware for this client or this request alone. It runs innermost. */
  middleware?: readonly (Middleware | NamedMiddleware)[] | null;
  /** Names the client in logs, metrics and `stateOf`. Default: the name of a named client. */
  clientName?: string | null;

  /**
   * Resolves a relative URL by RFC 3986: `/v1/` and `users` give `/v1/users`, but `/users` gives `/users`. A query in
   * it is lost when the call has a path. In a browser, a relative URL or base resolves against the page. Default: none.
   */
  baseUrl?: string | URL | null;
  /** Goes in front of a relative URL: `/api` and `/users` give `/api/users`. A query in it is kept. Default: none. */
  prefixUrl?: string | URL | null;
  /**
   * Fills each `{name}` in the path of the call's URL, percent-encoded as part of one segment, before the base URL is
   * applied. Merged by key. Default: none, and braces are left as they are.
   *
   * A value that is missing or empty, or that makes a segment `.` or `..`, is a `TypeError`, as is other template
   * syntax such as `{?q}` or `:id`. Braces in the host, the query or the base URL are not filled. A value with a
   * sensitive name is redacted. `request.pathTemplate` keeps the path as written, through retries, redirects and
   * `with()`.
   */
  pathParams?: Readonly<Record<string, string | number | bigint | null | undefined>> | PlainFields | null;
  /**
   * Query parameters. They merge by name: the call's override the URL's own, which override the client's. `null` as a
   * value removes that name. `QueryInit` shows how values are written.
   *
   * The URL's parameters and a `query` string count as already encoded, so a valid query is sent byte for byte, after a
   * redirect too. Pass a signed URL as a string, since a `URL` object turns `'` into `%27`. `request.url` also shows
   * `%27`, though the `'` is sent. So a middleware that signs `request.url.href` must send what it signed, with
   * `request.with({ url: href })`. In browsers and Workers, fetch always sends `%27`.
   */
  query?: QueryInit | null;
  /** How `query` and `form` write a list. Default: `'repeat'`. */
  arrayFormat?: ArrayFormat | null;
  /**
   * A record, pairs or a `Headers`. A list as a value repeats the header, and `null` removes an inherited one. Default:
   * `user-agent: handlerstack` and `accept-encoding`; none in a browser.
   *
   * Over HTTP/1.1, a name is sent in the case in which it was last written, except `host`, `connection` and
   * `content-length`, which undici writes itself. A `Headers` object, iteration and HTTP/2 have only lower case.
   *
   * On Node, Bun and Deno, an incoming request's headers can be passed as they are, since these are not sent:
   *
   * - `transfer-encoding`, `keep-alive`, `upgrade`, `proxy-connection`, `http2-settings` and `trailer`;
   * - `:method`, `:scheme`, `:authority`, `:path` and `:protocol`;
   * - a header that `connection` names, though the client's own header of that name stays;
   * - `connection` and `te`, except as `connection: close` and `te: trailers`;
   * - `expect`, so a body does not wait for a `100`.
   *
   * `host` is sent, so remove it unless the server expects it. In a browser, a forbidden header such as `cookie`,
   * `origin` or Chromium's `user-agent` is a `TypeError`, where fetch would drop it.
   */
  headers?: HttpHeadersInit | PlainFields | null;

  /**
   * The raw body. A stream can be sent only once; pass a function that opens one to allow retries. Files and streams
   * are read as they are sent. `BodyContents` says when the length is known.
   *
   * Text, bytes and streams get no `content-type`, and a `Blob` gets its own. A `URLSearchParams` is sent as `form` is,
   * and a `FormData` or a form of the `form-data` package as `multipart` is.
   *
   * The client sets `content-type` itself, so it is sent on any stack. A `content-type` header on the same level as the
   * body overrides it, except that a multipart body keeps its boundary. One from an earlier level is replaced unless it
   * suits the `json`, `form` or `multipart` option, as `application/vnd.api+json` suits `json`.
   */
  body?: RequestBodyInit | null;
  /** Sent as `application/json`. `null` means no body; for JSON's `null`, pass `body: 'null'` and the header. */
  json?: unknown;
  /** Writes the `json` option and the body of `graphql()`. Default: `JSON.stringify`. */
  stringifyJson?: ((value: unknown) => string | undefined) | null;
  /**
   * Parses a body for `json()`, `data()`, `jsonLines()` and `paginate`, say to keep 64-bit ids. If it throws, the error
   * is a `DecodeError`. Default: `JSON.parse`.
   */
  parseJson?: ((text: string) => unknown) | null;
  /** Sent as `application/x-www-form-urlencoded`. It is written as `query` is, but with `+` for a space. */
  form?: QueryInit | null;
  /**
   * Streamed as `multipart/form-data`. The form has a length, and can be sent again, if that is true of every part.
   *
   * Quotes and line breaks in a name or a filename are escaped. A `FormData` is encoded as a browser does it, which
   * turns each line break in its text into CRLF. In a list of parts, text stays as it is, and backslashes and control
   * characters in names are escaped too.
   *
   * A form of the `form-data` package has a length if the form knows it. One that holds a stream is sent once, and
   * after a failure its streams are yours to close.
   */
  multipart?: MultipartInit | null;

  /**
   * Basic, Bearer or Digest credentials. `false` or `null` removes inherited ones. Default: the URL's user and
   * password, percent-decoded, as Basic. Those override the client's `auth`, and the call's `auth` overrides both.
   */
  auth?: Auth | false | null;
  /**
   * `true` for an in-memory jar of the client's own, or any tough-cookie jar. A client from `with()` shares its
   * parent's jar, and `with({ cookies: true })` starts a new one. Default: off.
   *
   * - Cookies are taken from every response, redirects and errors included, and selected again for each redirect.
   * - A cookie is skipped if it is malformed, is for another domain or a public suffix (`Domain=co.uk`), or is `Secure`
   *   and came over plain http. Loopback counts as secure.
   * - A cookie is not bound to a port. `SameSite` is stored and has no effect. `Max-Age` becomes a date on arrival.
   * - `Path=/my%20app` matches the path `/my app`, since a URL has to escape the space. `Path=/c%61rt` does not match
   *   `/cart`, unless the response's own URL has that spelling.
   * - A `cookie` header of your own goes first, and overrides the jar's cookies of the same names.
   * - If the jar cannot store a response's cookies, the call fails with a `ResponseError` whose code is
   *   `ERR_COOKIE_JAR`. The server has already handled the request, and `error.response` is its response.
   *
   * | Limit | Size | Beyond it |
   * | --- | --- | --- |
   * | One cookie's name and value | 4,096 bytes | The cookie is skipped. |
   * | One `Set-Cookie` line | 8 KiB | The cookie is skipped. |
   * | Cookies in one response | 180 | The first are skipped. |
   * | A host's name | 255 bytes | No cookie is sent or kept. |
   * | Cookies for one host | 180 | The least recently used are dropped. |
   * | The `Cookie` header's line | 8 KiB | The rest is not sent. Longer paths, then older cookies, come first. |
   */
  cookies?: boolean | CookieJarLike | null;
  /**
   * Other origins that may get this call's credentials. Default: none.
   *
   * Without it, a redirect that leaves the first request's origin drops all credentials for the rest of the call, even
   * if a later hop returns. A client with a `baseUrl` or `prefixUrl` that is given another origin's URL drops its own
   * credentials and sensitive `query` parameters, and sends those passed to the call. In both cases
   * `request.crossOrigin` is true, and `oauth2` adds no token.
   */
  trustedOrigins?: readonly (string | URL)[] | null;
  /**
   * More names of headers, query parameters and fields that hold secrets. A request's list is added to its client's.
   */
  sensitive?: readonly string[] | null;
  /** Whether and how to follow 301, 302, 303, 307 and 308. Default: up to 5. `RedirectOptions` has the rules. */
  allowRedirects?: boolean | RedirectOptions | null;
  /** Throw at status 400 and above. Default: on. */
  httpErrors?: boolean | null;
  /** How many characters of the body the message of an `httpErrors` error quotes. Default: 4,096; 0 for none. */
  errorBodyLimit?: number | null;

  /**
   * The time limit of one attempt, from queueing to the body's last byte. It starts afresh for each retry and each
   * redirect, after any `delay`, and holds with any handler, a mock too. Default: none, as with 0.
   */
  timeout?: Duration | null;
  /**
   * The time limit of the entire call, including redirects, retries and waits. It holds with any handler, a mock too.
   * The client applies it, so `stack.handle(request)`, called directly, ignores it. Default: none, as with 0.
   */
  totalTimeout?: Duration | null;
  /**
   * The limits that start again whenever a piece of a request's body, or of a successful response's, moves. Setting a
   * limit at a later level takes it off this list. Default: none; both for `createClient`'s own limits.
   */
  renewOnProgress?: readonly ('timeout' | 'totalTimeout')[] | null;
  /** The time limit for DNS, connecting, a proxy's tunnel and TLS together. Default: 10 s; 0 for none. */
  connectTimeout?: Duration | null;
  /**
   * The longest time that the server may send nothing, before the headers or in the body. The time in which a slow
   * reader holds the body back does not count. Default: 5 min; 0 for none.
   *
   * Over fetch, it does not cover the wait for headers after more than 64 KiB sent in one piece; `timeout` does.
   */
  readTimeout?: Duration | null;
  /**
   * Ends the call with `signal.reason`, whether it is queued, in a backoff or reading the body. One signal can serve
   * any number of calls, and keeps no listener after them. Inside a stack it also fires at `totalTimeout`.
   */
  signal?: AbortSignal | null;
  /** A wait before each attempt is sent, retries and redirects included. Default: none. */
  delay?: Duration | null;

  /**
   * Resolve as soon as the headers arrive. The body can then be read once, by `stream()`, `webStream()`, `text()`,
   * `json()` or `bytes()`, and holds its connection until it is read, destroyed or discarded. The time limits and the
   * signal last until its last byte. An error status still throws, with its body in memory. Default: off.
   */
  stream?: boolean | null;
  /**
   * With `stream`, for a body with no planned end: `timeout` and `totalTimeout` stop at the headers of a 2xx. Default:
   * off.
   */
  openEnded?: boolean | null;
  /**
   * Write a 2xx body to a path, a `file:` URL, a Node Writable or a web `WritableStream`. The body of any other status
   * stays in memory. A 204 makes an empty file, and a HEAD or a `dryRun` writes nothing. It cannot be combined with
   * `stream`. A sink that cannot be written is a `TransferError` with the code `ERR_SINK` and the system's error as its
   * `cause`. Default: none.
   *
   * **A file** gets the complete body or is left untouched. The body goes to a hidden `.part` file in the same
   * directory, which is renamed at the end, with no `fsync`. A failure removes it, but a process that exits or is
   * killed leaves it. A missing directory or a read-only file fails before anything is sent. A replaced file keeps its
   * mode, and its owner where the process may set that; other hard links keep the old contents. A symbolic link is
   * followed and stays a link. A pipe or a device is written as a stream is.
   *
   * **A stream** applies backpressure, and gets the body of one call and never the same byte twice: where a file would
   * start over, the call fails with a `NetworkError`. It is ended after a complete body, and the call waits for it to
   * finish. It is destroyed or aborted if the call fails after the first byte, and left open and unlocked if nothing
   * was written. `process.stdout` and `process.stderr` are never ended or destroyed, but after part of one body they
   * take no other. A browser does not resume, and aborts the stream at any failure after a successful response's
   * headers.
   *
   * **Resuming.** When the body of a GET is truncated or stalls for `readTimeout`, the rest is requested with `Range`
   * and `If-Range`, at most five times: at once, then after 50, 100, 200 and 400 ms. That needs a strong `ETag` or,
   * where there is no `ETag`, a `Last-Modified` at least a second before the response's `Date`. The response has the
   * status and headers with which the file began, and the `stats` of the last request; `onStats` is called for each.
   * `timeout`, `totalTimeout` and an abort end the call instead. A file starts over, within the same five requests,
   * when:
   *
   * - there is no such validator, or the server says `Accept-Ranges: none`;
   * - the body was decompressed on the way in, which `decodeContent: false` avoids;
   * - the server answers 200, because the file has changed or it ignores `Range`;
   * - it answers 416, or a 206 with another offset, size, validator or coding, or with no way to know the size;
   * - a redirect now leads to another origin or path (the query may differ, as a signed URL's does);
   * - the first answer was a 206 to a `Range` of your own.
   */
  sink?: string | URL | Writable | WritableStream<Uint8Array> | null;
  /**
   * Ask for gzip, deflate, br and (where Node has it) zstd, and decode them, in buffered, streamed and `sink` bodies
   * alike. `false` does neither. Default: on.
   *
   * `content-encoding` and `content-length` move to `x-encoded-content-encoding` and `x-encoded-content-length`. An
   * unknown coding is left as it came, with its header; Workers know only gzip and br. Stray bytes after a complete
   * compressed body are dropped.
   *
   * A corrupt body is a `DecodeError`, or a `NetworkError` in a browser. When compressed data ends early inside a
   * complete HTTP response, Workers report a `NetworkError`, and Chromium gives what it could decode. Deno does not
   * notice that of brotli data.
   */
  decodeContent?: boolean | null;
  /**
   * The most bytes of a buffered body, a JSON line or an event, after decoding, so that a small body cannot inflate
   * without limit. Past it the call fails with a `ResponseTooLargeError`. It does not cap a stream or what goes to a
   * `sink`. Default: 256 MiB; `Infinity` for none.
   */
  maxResponseSize?: number | null;

  /** `false` to accept any certificate, or the CA or bundle to trust in place of Node's. Default: `true`. */
  verify?: boolean | Pem | null;
  /**
   * The client certificate, as PEM (with its key, unless `sslKey` has that) or PKCS #12; or
   * `[certificate, passphrase]`. Default: none.
   *
   * PKCS #12 takes no `sslKey`, and Node also trusts the CAs in the file, beside those of `verify`. OpenSSL 3 does not
   * open one that is encrypted with RC2, as older exports are. Convert it with
   * `openssl pkcs12 -legacy -in old.p12 -out new.pem`.
   */
  cert?: Pem | readonly [Pem, string] | null;
  /** The client certificate's key, or `[key, passphrase]`. */
  sslKey?: Pem | readonly [Pem, string] | null;
  /**
   * The lowest TLS version. Default: Node's, TLS 1.2.
   *
   * `'TLSv1'` and `'TLSv1.1'` also allow what such servers need: OpenSSL's security level 0, which **accepts weak keys
   * and signatures**, and no secure renegotiation. Set them only on the client for that server.
   */
  cryptoMethod?: 'TLSv1' | 'TLSv1.1' | 'TLSv1.2' | 'TLSv1.3' | null;
  /**
   * An http, https, socks5 or socks5h URL, one for each scheme, or `false` for none. Default: from `HTTP_PROXY`,
   * `HTTPS_PROXY` and `NO_PROXY`, with `ALL_PROXY` for a scheme that has no variable of its own. A lower-case name
   * overrides its upper-case form. The variables are read at the first request with each set of connection settings.
   *
   * - An HTTP proxy forwards plain http. Its rejection is then an ordinary response, such as a 407, and `connections`
   *   caps the connections to the proxy, for all origins together. An `https:` proxy is checked by `verify`, and is
   *   shown no client certificate.
   * - https is tunnelled with `CONNECT`, and SOCKS tunnels everything. The origin is verified as usual, and HTTP/2
   *   works. A rejected tunnel is a `ConnectError` whose code ends in the proxy's status, such as `ERR_PROXY_407`,
   *   `ERR_PROXY_502`, `ERR_PROXY_503` or `ERR_PROXY_504`.
   * - The proxy resolves the origin's name, except with `socks5://`, where the client does, with `dnsCache` and
   *   `forceIpResolve`.
   * - A SOCKS proxy's port is 1080 unless given. A rejected login is `ERR_PROXY_407`, and a forbidden host
   *   `ERR_PROXY_403`. If it cannot reach the origin, the code is that of a direct connection, such as `ECONNREFUSED`.
   *   Any other failure is `ERR_PROXY_SOCKS`.
   * - Credentials in the proxy's URL, percent-encoded, go to the proxy alone, as Basic or as the SOCKS login.
   * - For another scheme, set a `proxy-authorization` header. It goes to an HTTP proxy on every request, after a
   *   redirect to another origin and for an OAuth2 token too. A call that bypasses the proxy drops it. With no proxy,
   *   or with a `dispatcher`, it is taken to be for a gateway, and goes to the client's origin alone.
   * - SOCKS4 and PAC files are not supported. A URL of another scheme is a `TypeError`, except in `all_proxy`, which
   *   desktops set for other programs: there it is ignored.
   */
  proxy?: string | URL | ProxyOptions | false | null;
  /**
   * Offer HTTP/2 by ALPN, through a proxy's tunnel too. A server that declines, or says `HTTP_1_1_REQUIRED`, gets
   * HTTP/1.1 from then on. Plain http is always HTTP/1.1. Default: off.
   *
   * - Past the server's limit of streams, more connections open, up to `connections`; then calls queue. A connection
   *   that takes no more calls, after `GOAWAY` or `connectionLifetime`, does not count while its streams finish. An
   *   idle one closes after 4 s, and does not keep the process alive.
   * - Up to 1 MiB of a body waits for a slow reader, and a call that times out, is aborted or is discarded cancels its
   *   stream. Neither holds up other streams.
   * - A request that the server says it did not process (by `GOAWAY`, a refused stream or `HTTP_1_1_REQUIRED`) is sent
   *   again whatever its method, without `retry()` and within the same `timeout`. It fails with `sent: false` if its
   *   body is a one-shot stream, or after 20 such resends, not counting those caused by a connection that closed after
   *   serving other calls. A POST that may have been processed is never sent again.
   * - The next call opens a new connection after the server resets three streams in a row, or after a call times out
   *   and the server has sent nothing since. A protocol violation fails the affected calls with a `NetworkError`.
   * - A body with no length that the server resets with `NO_ERROR` passes as complete, because Node reports both alike.
   * - Node 20 drops a header whose value ends in a blank. Trailers are not exposed, and server push is off.
   * - Requests go through `node:http2`, which undici's OpenTelemetry instrumentation does not see. `otel()` does.
   */
  http2?: boolean | null;
  /**
   * The most connections to one origin under one set of connection settings. Further requests wait in a queue with no
   * limit. That wait counts toward `timeout` and `totalTimeout`, not `connectTimeout`, and `signal` ends it. Default:
   * no limit.
   *
   * Under overload, the queue passes over a call that has less time left than recent answers took, and that call times
   * out with `sent` false. A call that finds the queue empty is always sent.
   */
  connections?: number | null;
  /**
   * A connection older than this takes no new request, so a DNS change is seen. A request under way is not interrupted.
   * Default: 5 minutes; 0 for no limit.
   */
  connectionLifetime?: Duration | null;
  /**
   * Accept malformed responses as curl does. Use it only for a server that you trust. Default: off, and each of these
   * is a `NetworkError` (the last a `DecodeError`) that `retry()` does not repeat.
   *
   * - Lines that end in a bare LF are read.
   * - Beside chunks, a `content-length` is dropped.
   * - A control character in a header is kept, but NUL becomes a space.
   * - A `100 Continue` that nobody asked for is skipped.
   * - gzip or deflate without its trailer is read. Truncated data or a wrong checksum still fails.
   *
   * A repeated `content-length`, and a header line with no colon or with a space in its name, still fail. Node's parser
   * takes one LF too many after a chunk size that ends in a bare LF: such a body fails or stalls at its last chunk, and
   * a chunk that begins with LF is misread.
   *
   * Requests go through `node:http`, with the same TLS options, proxies, pools and time limits. Tracers see them
   * through their `http` instrumentation, not undici's.
   */
  lenient?: boolean | null;
  /**
   * Connect to this Unix socket, whatever the URL's host, after a redirect too. The URL still gives the `host` header
   * and, with https, the name to verify. The proxy variables do not apply, and `proxy`, `dnsCache` or `forceIpResolve`
   * beside it is a `TypeError`. Default: none.
   */
  socketPath?: string | null;
  /**
   * Resolve names to this address family alone. An address written in the URL is used as it is.
   *
   * Default: both. A name's addresses are then tried in order, alternating between the families (Happy Eyeballs, RFC
   * 8305). The next attempt starts when one fails or after 250 ms, earlier ones go on until `connectTimeout`, and the
   * first to connect is used.
   */
  forceIpResolve?: 'v4' | 'v6' | null;
  /**
   * For URLs that users supply: dials only public unicast addresses, and the addresses, ranges and hosts in `allow`. A
   * host there does not cover its subdomains, and every entry covers all ports. Default: off.
   *
   * It blocks loopback, private, link-local, carrier-grade NAT, multicast and reserved addresses, in any spelling, and
   * an IPv6 address that holds such an IPv4 one (mapped, NAT64, 6to4, Teredo or ISATAP). Of a name's addresses, only
   * the allowed ones are dialled.
   *
   * A blocked call is a `ConnectError` with the code `ERR_PRIVATE_NETWORK` and `sent: false`. It does not say what a
   * name resolved to, is not retried, and does not count in a circuit breaker. Guarded calls share no connection or
   * cached response with other calls, and keep their own DNS cache, apart from any `dnsCache.storage`.
   *
   * Beside a proxy (one from the environment too), a `dispatcher`, a `socketPath` or `fetchHandler()`, the call is a
   * `TypeError`. Set `proxy: false`, or have the proxy filter destinations. The option is ignored by a handler of your
   * own, a `MockAgent` and an `intercept`. It cannot see through a NAT64 gateway with a prefix of its own, nor guard a
   * request that a middleware builds afresh: derive that with `request.with({ url })`, which keeps the options.
   *
   * The token request of `oauth2` is guarded as its call is. If that endpoint is private, list it in `allow`, or set
   * `denyPrivateNetwork: false` in `requestOptions`.
   */
  denyPrivateNetwork?: boolean | { allow?: readonly string[] } | null;
  /**
   * undici's RFC 9111 cache. Default: off.
   *
   * @deprecated Use `httpCache()` of @handlerstack/middleware-cache, whose hits take no rate-limit slot.
   */
  cache?: boolean | CacheOptions | null;
  /**
   * Keep each name's addresses. Default: off, and each new connection asks the system through `dns.lookup`.
   *
   * New connections rotate through the cached addresses, and one that lost the race to connect goes last. When all of
   * them fail, the name is looked up again at once. A proxy's own name is not cached. Beside a `dispatcher`, undici's
   * DNS interceptor does the caching. It picks one address for each request, so a dead address can fail a call.
   */
  dnsCache?: boolean | DnsCacheOptions | null;
  /**
   * Your own dispatcher from undici 7 or 8, which the client never closes. Default: none; undici's global dispatcher is
   * not used.
   *
   * It decides how to connect, so the proxy variables are not read, and these options are a `TypeError` beside it (or
   * ignored, beside a `MockAgent`): `connectTimeout`, `verify`, `cert`, `sslKey`, `cryptoMethod`, `proxy`, `http2`,
   * `lenient`, `connections`, `connectionLifetime`, `socketPath`, `forceIpResolve` and `denyPrivateNetwork`. The other
   * time limits, `signal`, `cache`, `dnsCache` and all middleware work as usual.
   *
   * Over HTTP/2, undici's `Agent` can mistake a cancelled body without a length for a complete one. Version 7 also
   * fails the request under way when a server retires the connection. Version 8 speaks HTTP/2 unless you give it
   * `allowH2: false`, and can lose the end of a slowly read body with trailers.
   */
  dispatcher?: DispatcherLike | null;
  /**
   * More of fetch's `init`, such as `credentials`, where the transport is `fetchHandler()`. Merged by key. With the
   * socket transport it is a `TypeError`, except under `intercept`. Default: none.
   *
   * In a browser, `credentials` or axios's `withCredentials` as a request option is a `TypeError`: set `credentials`
   * here.
   */
  fetchOptions?: FetchOptions | null;

  /**
   * Called before the body is read, for each attempt's response, redirects and error statuses included. It may be
   * async, and gets that response with an empty body. If it throws, the body is dropped, and the attempt fails with a
   * `ResponseError` whose code is `ERR_ON_HEADERS`.
   */
  onHeaders?: ((response: HttpResponse, request: HttpRequest) => unknown) | null;
  /**
   * Called when an attempt ends, whether it succeeded or failed; for a streamed response, when the body ends. If it
   * throws, the process gets a warning and the call goes on.
   */
  onStats?: ((report: TransferReport) => void) | null;
  /**
   * Called as bytes move, with Guzzle's arguments. A total is 0 while it is unknown, and a compressed body is counted
   * before decoding. If it throws, the call fails.
   *
   * Each attempt counts from 0. With a `sink`, the download figures are those of the file: they carry on across a
   * resume, go back only when it starts over, and leave out the bodies of redirects and errors.
   *
   * Over fetch, a download is counted after decoding. fetch does not report upload progress, so a body with a length is
   * counted when the response arrives, and a stream as it is read.
   */
  progress?: ((downloadTotal: number, downloaded: number, uploadTotal: number, uploaded: number) => void) | null;
  /**
   * Print each exchange with a curl command that repeats it, and the timeline of a call that waited: to stderr (the
   * console in browsers and Workers), a stream or a function. Default: off.
   *
   * An exchange is printed in one piece when it ends, redacted, with up to 1,000 characters of each body. The command
   * is for a POSIX shell. It leaves out a streamed or binary body, one over 16 KiB, and a certificate given as content;
   * a comment names the file to save each as. If the output throws, the process gets a warning and the call goes on.
   */
  debug?: boolean | { write(text: string): unknown } | ((text: string) => void) | null;
  /**
   * Run the stack but send nothing. The answer is an empty 200, the given response, or the given responses in order, of
   * which the last repeats. A client's list is shared by its calls. Default: off.
   */
  dryRun?: boolean | HttpResponse | readonly HttpResponse[] | null;
}

/** The options that have become part of the message by the time that a middleware sees it. */
type Applied = 'handler' | 'baseUrl' | 'prefixUrl' | 'query' | 'headers' | 'body' | 'json' | 'form' | 'multipart';

interface Normalised {
  auth: Auth;
  pathParams: Readonly<Record<string, string | number | bigint | null | undefined>>;
  middleware: readonly NamedMiddleware[];
  trustedOrigins: readonly string[];
  timeout: number;
  totalTimeout: number;
  connectTimeout: number;
  connectionLifetime: number;
  readTimeout: number;
  delay: number;
}

/** What `request.options` holds: merged, checked, with no `null`, and with core's durations in milliseconds. */
export type ResolvedOptions = {
  readonly [Name in Exclude<keyof RequestOptions, Applied>]?: Name extends keyof Normalised
    ? Normalised[Name]
    : Exclude<RequestOptions[Name], null>;
};
