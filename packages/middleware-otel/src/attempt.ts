import { BadResponseError, type HttpRequest, type HttpResponse, Redactor, ResponseError } from '@handlerstack/core';
import { type Attributes, type Context, type Span, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { describe, errorType, KNOWN_METHODS } from './attributes.js';
import { type Guard, messageOf } from './guard.js';
import { durationsOf, tracerOf } from './instruments.js';
import { attributesFor, type OtelOptions } from './options.js';

/** The span and the duration of one attempt. Nothing that the SDK or a callback throws comes out of it. */
export class Attempt {
  /** The caller's context, with the span in it. */
  readonly context: Context;
  readonly #request: HttpRequest;
  readonly #options: OtelOptions;
  readonly #guard: Guard;
  readonly #shared: Attributes;
  readonly #span: Span | undefined;
  readonly #start = performance.now();
  readonly #startInCall: number;

  constructor(request: HttpRequest, resends: number, parent: Context, options: OtelOptions, guard: Guard) {
    this.#request = request;
    this.#startInCall = request.call.timeline.duration;
    this.#options = options;
    this.#guard = guard;
    const { name, shared, ofSpan } = describe(request, resends, options.knownMethods ?? KNOWN_METHODS);
    this.#shared = shared;
    // All are given at the start, where a sampler sees them.
    const attributes = {
      ...shared,
      ...ofSpan,
      ...guard('read its attributes option', () => attributesFor(options, request)),
    };
    this.#span = guard('start a span', () =>
      tracerOf(options.tracerProvider).startSpan(name, { kind: SpanKind.CLIENT, attributes }, parent),
    );
    this.context = this.#span ? trace.setSpan(parent, this.#span) : parent;
  }

  answered({ status }: HttpResponse): void {
    this.#end(status, status >= 400 ? String(status) : undefined);
  }

  failed(error: unknown): void {
    const response = error instanceof ResponseError ? error.response : undefined;
    const type = errorType(error, this.#request.options.signal);
    // A status code needs no description, and the message would quote the body.
    const isDescribed = type !== undefined && !(error instanceof BadResponseError) && this.#span?.isRecording();
    const message = isDescribed ? messageOf(error, new Redactor(this.#request, response)) : undefined;
    this.#end(response?.status ?? this.#statusBeforeFailure(), type, message);
  }

  /** The conventions ask for the status if one was received, even if the body then broke. */
  #statusBeforeFailure(): number | undefined {
    const events = [...this.#request.call.timeline];
    const own = events.find(({ type, start }) => type === 'attempt' && start >= this.#startInCall);
    return own?.code === undefined ? undefined : (own.status as number | undefined);
  }

  #end(status: number | undefined, type: string | undefined, message?: string): void {
    const seconds = (performance.now() - this.#start) / 1000;
    const outcome: Attributes = {
      ...(status !== undefined && { 'http.response.status_code': status }),
      ...(type !== undefined && { 'error.type': type }),
    };
    this.#guard('end a span', () => {
      this.#span?.setAttributes(outcome);
      if (type !== undefined) this.#span?.setStatus({ code: SpanStatusCode.ERROR, ...(message && { message }) });
      this.#span?.end();
    });
    this.#guard('record a duration', () =>
      durationsOf(this.#options.meterProvider).record(seconds, { ...this.#shared, ...outcome }, this.context),
    );
  }
}
