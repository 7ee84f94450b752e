import {
  type HttpRequest,
  type Middleware,
  named,
  Redactor,
  ResponseError,
  type TimelineEvent,
} from '@handlerstack/core';
import { type Attributes, context, type Span, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { describe, errorType, KNOWN_METHODS } from './attributes.js';
import { createGuard, messageOf } from './guard.js';
import { callInstrumentsOf, tracerOf } from './instruments.js';
import { attributesFor, isAttributes, type OtelCallOptions, readCallOptions } from './options.js';
import { isSuppressed } from './suppression.js';

/** A metric's label has at most this many values. Any further one is reported as `_OTHER`. */
const MOST_VALUES = 100;

/**
 * Reports each call to OpenTelemetry: as a span that is the parent of its attempts and has its timeline as events, in
 * the histogram `handlerstack.call.duration`, and in the counter `handlerstack.call.events`.
 *
 * Put it outermost. Both metrics have the label `handlerstack.client`. The histogram also has `http.request.method`,
 * `http.response.status_code` and `error.type`. The counter has `handlerstack.event.type`, and the event's result or
 * reason as `handlerstack.event.result`. A label has at most 100 values, and any further one is `_OTHER`.
 *
 * @example stack.unshift(otelCall()).push(retry()).push(otel());
 */
export function otelCall(options: OtelCallOptions = {}): Middleware {
  const settings = readCallOptions(options, 'otelCall');
  const guard = createGuard();
  const [clientLabel, typeLabel, resultLabel, errorLabel] = [bounded(), bounded(), bounded(), bounded()];

  const measure = (request: HttpRequest, events: TimelineEvent[], seconds: number, outcome: Attributes): void => {
    const { durations, events: counter } = callInstrumentsOf(settings.meterProvider);
    const client = { 'handlerstack.client': clientLabel(request.call.clientName) };
    durations.record(
      seconds,
      withoutUndefined({ ...client, ...outcome, 'error.type': errorLabel(outcome['error.type']) }),
    );
    for (const { type, result, reason } of events) {
      const labels = {
        'handlerstack.event.type': typeLabel(type),
        'handlerstack.event.result': resultLabel(result ?? reason),
      };
      counter.add(1, withoutUndefined({ ...client, ...labels }));
    }
  };

  const middleware: Middleware = (next) => async (request) => {
    const parent = context.active();
    if (request.options.dryRun || isSuppressed(parent)) return next(request);
    const { call } = request;
    const [start, startInCall] = [Date.now(), call.timeline.duration];
    const { name, shared, ofSpan } = describe(request, 0, settings.knownMethods ?? KNOWN_METHODS);
    const own = guard('read its attributes option', () => attributesFor(settings, request));
    const attributes = withoutUndefined({
      ...shared,
      ...ofSpan,
      'handlerstack.call.id': call.id,
      'handlerstack.client': call.clientName,
      ...own,
    });
    // It is not a client span, or a backend would count each call as one request more.
    const span = guard('start a span', () =>
      tracerOf(settings.tracerProvider).startSpan(name, { kind: SpanKind.INTERNAL, attributes }, parent),
    );

    const end = (status: number | undefined, type: string | undefined, message?: string): void => {
      const events = [...call.timeline].filter((event) => event.start >= startInCall);
      const method = shared['http.request.method'];
      const outcome = withoutUndefined({
        'http.request.method': method,
        'http.response.status_code': status,
        'error.type': type,
      });
      if (span) guard('end a span', () => endSpan(span, events, start - startInCall, outcome, message));
      guard('record a call', () => measure(request, events, (call.timeline.duration - startInCall) / 1000, outcome));
    };

    try {
      const response = await context.with(span ? trace.setSpan(parent, span) : parent, next, undefined, request);
      end(response.status, response.status >= 400 ? String(response.status) : undefined);
      return response;
    } catch (error) {
      // The message of an error with a response would quote the body.
      if (error instanceof ResponseError) end(error.response.status, errorType(error, request.options.signal));
      else end(undefined, errorType(error, request.options.signal), messageOf(error, new Redactor(request)));
      throw error;
    }
  };
  return named('otelCall', middleware, {
    kind: 'otelCall',
    credentials: 'none',
    outside: { retry: 'each attempt is reported as a call of its own' },
  });
}

/** `origin` is when the call began, in milliseconds since 1970. */
function endSpan(span: Span, events: TimelineEvent[], origin: number, outcome: Attributes, message?: string): void {
  for (const { type, start, ...details } of events) {
    const fields = Object.entries(details).map(([name, value]) => [
      name,
      isAttributes({ value }) ? value : JSON.stringify(value),
    ]);
    span.addEvent(type, Object.fromEntries(fields), new Date(origin + start));
  }
  span.setAttributes(outcome);
  if ('error.type' in outcome) span.setStatus({ code: SpanStatusCode.ERROR, ...(message && { message }) });
  span.end();
}

function bounded(): (value: unknown) => string | undefined {
  const seen = new Set<string>();
  return (value) => {
    if (typeof value !== 'string') return undefined;
    if (seen.size < MOST_VALUES) seen.add(value);
    return seen.has(value) ? value : '_OTHER';
  };
}

function withoutUndefined(attributes: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}
