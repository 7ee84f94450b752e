// By layer, from the bottom. A bundle follows this order, and compresses best with like code together.

// Errors

export { ConnectError } from './errors/connect-error.js';
export { NetworkError, type NetworkErrorInit, TimeoutError, type TimeoutPhase } from './errors/network-errors.js';
export { TooManyRedirectsError } from './errors/redirect-error.js';
export {
  BadResponseError,
  ClientError,
  DecodeError,
  ResponseError,
  type ResponseErrorInit,
  ResponseTooLargeError,
  ServerError,
  ValidationError,
} from './errors/response-errors.js';
export { TransferError, type TransferErrorInit } from './errors/transfer-error.js';
export { warn } from './errors/warn.js';

// Messages and options

export type { ByteStream } from './message/body/byte-source.js';
export type { RequestBodyInit } from './message/body/encode-body.js';
export type { BodyContents, MultipartInit, MultipartPart } from './message/body/multipart.js';
export type { RequestBody } from './message/body/request-body.js';
export type { SchemaIssue, StandardSchema } from './message/body/standard-schema.js';
// The `Middleware` below is an alias that shares its name with a value. A user's declaration file needs a name for
// the type itself, or `export const again = retry()` does not compile.
export type { Handler, HandlerLike, Middleware as MiddlewareFunction, NamedMiddleware } from './message/handler.js';
export { type HeaderValue, HttpHeaders, type HttpHeadersInit } from './message/headers.js';
export { type Check, type Checks, check } from './message/options/checks.js';
export type {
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
} from './message/options/option-values.js';
export type { RequestOptions, ResolvedOptions } from './message/options/request-options.js';
export { printable } from './message/redact/printable.js';
export { Redactor } from './message/redact/redactor.js';
export { HttpRequest, type HttpRequestInit, type RequestChanges } from './message/request.js';
export { HttpResponse, type HttpResponseInit, type ResponseChanges, type TransferStats } from './message/response.js';
export { quotaReset, retryAfter } from './message/retry-after.js';
export type { ArrayFormat, QueryInit } from './message/url/query.js';

// Waiting

export type { Duration } from './wait/duration.js';
export { Heartbeat } from './wait/heartbeat.js';
export { abortable, onAbort } from './wait/on-abort.js';
export { sleep } from './wait/sleep.js';

// Transports

export { fetchHandler } from './transport/fetch/fetch-handler.js';
export { UndiciHandler } from './transport/undici-handler.js';

// Middleware

export { Middleware } from './middleware/factories.js';
export type { HistoryEntry } from './middleware/history.js';
export { named } from './middleware/named.js';

// The stack

export { HandlerStack } from './stack/handler-stack.js';
export { innerMiddleware } from './stack/inner-middleware.js';

// The client

export { Client } from './client/client.js';
export { Pool, type PoolOptions, type PoolRequest, type PoolResult } from './client/pool.js';
export type { ResponsePromise } from './client/response-promise.js';
export { toFetch } from './client/to-fetch.js';
