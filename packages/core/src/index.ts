export { deliver } from './attempt/custom-handler.js';
export { Client, type CloseOptions } from './client/client.js';
export { type ClientState, checkOrder, stackOf, stateOf } from './client/inspect.js';
export { Pool, type PoolOptions, type PoolRequest, type PoolResult } from './client/pool.js';
export type { ResponsePromise } from './client/response-promise.js';
export { toFetch } from './client/to-fetch.js';
export { type TypedClient, type TypedResponse, type TypedResponsePromise, withTypes } from './client/typed-client.js';
export { Clients, configureClient } from './config/clients.js';
export type { Preset, PresetMiddleware } from './config/preset.js';
export {
  ConnectError,
  NetworkError,
  type NetworkErrorInit,
  TimeoutError,
  type TimeoutPhase,
} from './errors/network-errors.js';
export {
  BadResponseError,
  ClientError,
  DecodeError,
  ResponseError,
  type ResponseErrorInit,
  ResponseTooLargeError,
  ServerError,
  TooManyRedirectsError,
  ValidationError,
} from './errors/response-errors.js';
export { TransferError, type TransferErrorInit } from './errors/transfer-error.js';
export { isTransient } from './errors/transient.js';
export { warn } from './errors/warn.js';
export type { ByteStream } from './message/body/byte-source.js';
export type { RequestBodyInit } from './message/body/encode-body.js';
export type { BodyContents, MultipartInit, MultipartPart } from './message/body/multipart.js';
export type { RequestBody } from './message/body/request-body.js';
export type { SchemaIssue, StandardSchema } from './message/body/standard-schema.js';
export type { Call, EventDetails } from './message/call/call.js';
export { isOwnDelay } from './message/call/own-delay.js';
export type { Timeline, TimelineEvent, TimelineSummary } from './message/call/timeline.js';
// The `Middleware` below is an alias that shares its name with a value. A user's declaration file needs a name for
// the type itself, or `export const again = retry()` does not compile.
export type { Handler, HandlerLike, Middleware as MiddlewareFunction, NamedMiddleware } from './message/handler.js';
export { type HeaderValue, HttpHeaders, type HttpHeadersInit } from './message/headers.js';
export { parseHttpDate } from './message/http-date.js';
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
export { isSafeToResend } from './message/resend.js';
export { HttpResponse, type HttpResponseInit, type ResponseChanges, type TransferStats } from './message/response.js';
export { quotaReset, retryAfter } from './message/retry-after.js';
export { browserOrigin } from './message/url/browser-origin.js';
export type { ArrayFormat, QueryInit } from './message/url/query.js';
export { Middleware } from './middleware/factories.js';
export type { HistoryEntry } from './middleware/history.js';
export { named, traitsOf } from './middleware/named.js';
export type { Traits } from './middleware/traits.js';
export { type DownstreamMiddleware, downstream, innerMiddleware } from './stack/downstream.js';
export { HandlerStack } from './stack/handler-stack.js';
export type { ConnectionCounts } from './transport/connection-settings.js';
export { fetchHandler } from './transport/fetch/fetch-handler.js';
export { UndiciHandler } from './transport/undici-handler.js';
export { AnswerTimes } from './wait/answer-times.js';
export type { Duration } from './wait/duration.js';
export { Heartbeat } from './wait/heartbeat.js';
export { type AbortSource, abortable, onAbort } from './wait/on-abort.js';
export { SharedWork, type SharedWorkOptions } from './wait/shared-work.js';
export { sleep } from './wait/sleep.js';
