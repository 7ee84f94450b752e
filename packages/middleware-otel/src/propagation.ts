import { browserOrigin, type HttpRequest } from '@handlerstack/core';
import { type Context, propagation } from '@opentelemetry/api';
import type { OtelOptions } from './options.js';

/** The request with the headers of the global propagator. They replace any of the same name. */
export function withContext(request: HttpRequest, context: Context, to: OtelOptions['propagate']): HttpRequest {
  if (!isWanted(request, to)) return request;
  const fields: Record<string, string | null> = {};
  // Taken from the context, since some propagators send baggage under other names.
  propagation.inject(request.crossOrigin ? propagation.deleteBaggage(context) : context, fields);
  if (Object.keys(fields).length === 0) return request;
  // A `tracestate` belongs to the `traceparent` that it came with.
  if (fields.traceparent) fields.tracestate ??= null;
  return request.with({ headers: request.headers.merge(fields) });
}

function isWanted(request: HttpRequest, to: OtelOptions['propagate']): boolean {
  if (typeof to === 'boolean') return to;
  if (to) return to.includes(request.origin);
  const page = browserOrigin();
  return page === undefined || page === request.origin;
}
