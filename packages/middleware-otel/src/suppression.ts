import { downstream, type Handler, type HttpRequest, type Middleware, named } from '@handlerstack/core';
import { type Context, context, createContextKey } from '@opentelemetry/api';

/**
 * The key behind `suppressTracing` of @opentelemetry/core, which the API lacks. Under it the SDK records no span and
 * its propagators write no header, so the instrumentations of undici, node:http and fetch add nothing to an attempt.
 */
// RECHECK(OpenTelemetry SDK): the text of this key.
const SUPPRESSED = createContextKey('OpenTelemetry SDK Context Key SUPPRESS_TRACING');

export function isSuppressed(active: Context): boolean {
  return active.getValue(SUPPRESSED) === true;
}

function suppressed(next: Handler, request: HttpRequest): ReturnType<Handler> {
  return context.with(context.active().setValue(SUPPRESSED, true), next, undefined, request);
}

const atTransport: Middleware = named('otel', (next) => (request) => suppressed(next, request), {
  credentials: 'none',
});

/** Sends with tracing suppressed at the transport alone, so that middleware further in keeps its own spans. */
export function sendSuppressed(next: Handler, request: HttpRequest): ReturnType<Handler> {
  if (!downstream(next, request)?.some(({ nested }) => !nested)) return suppressed(next, request);
  // The `middleware` option adds up, and runs innermost.
  return next(request.withOptions({ middleware: [atTransport] }));
}
