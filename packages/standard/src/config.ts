import type { MiddlewareFunction, NamedMiddleware, RequestOptions } from '@handlerstack/core';
import type { HttpCacheOptions } from '@handlerstack/middleware-cache';
import type { CircuitBreakerOptions } from '@handlerstack/middleware-circuit-breaker';
import type { FailoverOptions, FallbackHandler, HedgeOptions } from '@handlerstack/middleware-failover';
import type { FormatFunction, Logger, LogOptions, MessageFormatter } from '@handlerstack/middleware-log';
import type { OAuth2Options } from '@handlerstack/middleware-oauth2';
import type { RateLimitOptions } from '@handlerstack/middleware-rate-limit';
import type { RetryDecider, RetryOptions } from '@handlerstack/middleware-retry';

/** An environment variable gives a string where an option wants a number, a flag or a list, and may not be set. */
type FromText<Value> = Value extends boolean | number
  ? Value | string
  : Value extends readonly (infer Item)[]
    ? readonly (Item | string | undefined)[] | string
    : Value;

type AsWritten<Options> = { [Name in keyof Options]?: FromText<Options[Name]> | null | undefined };

/** For an option that may have fields of its own. */
type Nested<Value> = Value extends string | number | boolean | ((...args: never[]) => unknown)
  ? FromText<Value>
  : AsWritten<Value>;

/** The text of a flag, as an environment variable gives it, will do. */
type Switch = boolean | string;

export interface StackLogOptions extends LogOptions {
  /** Default: `console`. */
  logger?: Logger;
  /** Default: the method and the status, as in `GET 200`. */
  format?: string | MessageFormatter | FormatFunction;
}

/**
 * Our middleware, outermost first. Each is `true`, `false` or what its factory takes, merged option by option over what
 * is inherited.
 *
 * In a container, a registered middleware with the name of a key, such as `retry`, takes that key's place, until a
 * client that inherits it sets the key again.
 */
export interface StackConfig {
  /** Gives a substitute for a call that fails. Default: off. */
  fallback?: false | FallbackHandler;
  /** The HTTP cache. Default: off. */
  httpCache?: Switch | AsWritten<HttpCacheOptions>;
  /** Retry's options, or a decider of your own. Default: on, with `budget: true`. */
  retry?: Switch | AsWritten<RetryOptions> | RetryDecider;
  /** Sends a second attempt when the first is slow. Its `delay` is `'p95'` unless set. Default: off. */
  hedge?: Switch | AsWritten<HedgeOptions>;
  /** Sends a request to another origin when one fails. Default: off. */
  failover?: Switch | AsWritten<FailoverOptions>;
  /** Default: on, with `failingFor: '5s'` unless you set `consecutiveFailures`. */
  circuitBreaker?: Switch | AsWritten<CircuitBreakerOptions>;
  /** Gets an OAuth2 token and adds it to each request. Default: off. */
  oauth2?: Switch | AsWritten<OAuth2Options>;
  /** Default: on, with `concurrency: 'auto'`. */
  rateLimit?: Switch | AsWritten<RateLimitOptions>;
  /** A logger, or `{ logger, format }` with `log`'s options. `true` logs to the console. Default: off. */
  log?: Switch | Logger | AsWritten<StackLogOptions>;
}

/** A name refers to a middleware that is registered in a container. */
type Entry =
  | string
  | MiddlewareFunction
  | NamedMiddleware
  | { use: string | MiddlewareFunction; options?: unknown; before?: string; after?: string };

/** A client's options, and its `stack`. `handler` is the transport. */
export interface StandardClientConfig extends AsWritten<Omit<RequestOptions, 'auth' | 'middleware'>> {
  /** The `auth` option. A secret that is undefined or empty is a mistake. Default: none. */
  auth?: Nested<RequestOptions['auth']>;
  /** Which of our middleware run, and their options. Default: `retry`, `circuitBreaker` and `rateLimit`. */
  stack?: StackConfig | null;
  /**
   * Your own middleware. They go innermost, unless an entry says `before` or `after`. Default: none.
   *
   * For OpenTelemetry, write `[{ use: otelCall(), before: 'sink' }, otel()]`, which puts `otelCall` outermost.
   */
  middleware?: readonly Entry[] | null;
}

/** Several clients. Their options merge, and text is converted, as `ClientsConfig` and `ClientConfig` describe. */
export interface StandardClientsConfig {
  /** What each of the `clients` starts from. Default: the settings of `createClient`. */
  defaults?: StandardClientConfig | null;
  /** A client that `extends` another starts from its configuration, and shares none of its state. */
  clients?: Readonly<Record<string, (StandardClientConfig & { extends?: string }) | null>> | null;
}
