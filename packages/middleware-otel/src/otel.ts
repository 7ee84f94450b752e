import { type Middleware, named } from '@handlerstack/core';
import { context } from '@opentelemetry/api';
import { Attempt } from './attempt.js';
import { createGuard } from './guard.js';
import { type OtelOptions, readOptions } from './options.js';
import { withContext } from './propagation.js';
import { isSuppressed, sendSuppressed } from './suppression.js';

/**
 * Reports each attempt to OpenTelemetry, as a client span and in the `http.client.request.duration` histogram, and
 * sends the trace's context to the server.
 *
 * The span is a child of the caller's active span. Its name is the method, or `HTTP` for an unknown one, followed by
 * the path's pattern if the call has `pathParams`. The histogram is in seconds, with the conventions' buckets from 5 ms
 * to 10 s, and counts every attempt, sampled or not. The SDK may be registered before or after the client is made. It
 * works over HTTP/1.1 and HTTP/2, and in browsers and Workers.
 *
 * | Attribute | In the histogram | Value |
 * | --- | --- | --- |
 * | `http.request.method` | Yes | The method, or `_OTHER` |
 * | `server.address`, `server.port` | Yes | From the URL, or from a `Host` header that the request sets |
 * | `http.response.status_code` | Yes | The status, if the attempt gave one |
 * | `error.type` | Yes | A status of 400 or more; else the error's code, its name, or `_OTHER` |
 * | `url.full` | No | The URL, with `REDACTED` for its user, password and sensitive parameters |
 * | `url.template` | No | `request.pathTemplate`, which a redirect keeps |
 * | `http.request.method_original` | No | The method, when it is reported as `_OTHER` |
 * | `http.request.resend_count` | No | Earlier attempts: retries, redirects, auth replays, failovers and hedges |
 *
 * A span with an `error.type` has the status `ERROR`. The peer's address and the protocol's version are not recorded.
 *
 * - An abort, the caller's or that of a hedge that lost, is no error. A deadline that passes is one, and that includes
 *   `AbortSignal.timeout()`.
 * - The span and the duration end at the last byte, or with `stream` or `sink` at the headers. A wait for a connection
 *   is inside the span, and a wait for the rate limit is outside it.
 * - An open circuit and a `dryRun` have no span. Nor has a cache hit, unless it must run the middleware inside the
 *   cache.
 * - Tracing is suppressed while the transport sends, so instrumentation-undici adds no second span or `traceparent`.
 *   Other users of undici are traced as before. `onStats`, `onHeaders` and a request body's generator run there too,
 *   and start no spans.
 * - If the SDK, a propagator or `attributes` throws, the call goes on, and the warning `HANDLERSTACK_OTEL` is given at
 *   most once a minute. No call waits for an exporter.
 *
 * @example stack.push(retry()).push(otel()); // last, so that it sees each attempt
 */
export function otel(options: OtelOptions = {}): Middleware {
  const settings = readOptions(options, 'otel');
  const guard = createGuard();
  const attemptsOfCall = new WeakMap<object, number>();

  const middleware: Middleware = (next) => async (given) => {
    const request = given.crossOrigin ? given.withoutHeader('baggage') : given;
    const parent = context.active();
    if (request.options.dryRun || isSuppressed(parent)) return next(request);

    const resends = attemptsOfCall.get(request.call) ?? 0;
    attemptsOfCall.set(request.call, resends + 1);
    const attempt = new Attempt(request, resends, parent, settings, guard);
    const sent = guard('propagate the context', () => withContext(request, attempt.context, settings.propagate));

    try {
      const response = await context.with(attempt.context, () => sendSuppressed(next, sent ?? request));
      // Also for a streamed body, as the conventions ask: the caller may never read it.
      attempt.answered(response);
      return response;
    } catch (error) {
      attempt.failed(error);
      throw error;
    }
  };
  return named('otel', middleware, { kind: 'otel', credentials: 'none' });
}
