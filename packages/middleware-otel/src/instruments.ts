import {
  type Counter,
  type Histogram,
  type MeterProvider,
  metrics,
  type Tracer,
  type TracerProvider,
  trace,
} from '@opentelemetry/api';

const SCOPE = '@handlerstack/middleware-otel';

/** The boundaries that the conventions advise, in seconds. */
const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

// Providers are looked up at each use: a histogram made before the SDK was registered would stay a no-op for good.
const histograms = new WeakMap<MeterProvider, Histogram>();

export function tracerOf(provider: TracerProvider = trace.getTracerProvider()): Tracer {
  return provider.getTracer(SCOPE);
}

export function durationsOf(provider: MeterProvider = metrics.getMeterProvider()): Histogram {
  let histogram = histograms.get(provider);
  if (!histogram) {
    histogram = provider.getMeter(SCOPE).createHistogram('http.client.request.duration', {
      description: 'Duration of HTTP client requests.',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKETS },
    });
    histograms.set(provider, histogram);
  }
  return histogram;
}

interface CallInstruments {
  readonly durations: Histogram;
  readonly events: Counter;
}

const ofCalls = new WeakMap<MeterProvider, CallInstruments>();

export function callInstrumentsOf(provider: MeterProvider = metrics.getMeterProvider()): CallInstruments {
  let instruments = ofCalls.get(provider);
  if (!instruments) {
    const meter = provider.getMeter(SCOPE);
    instruments = {
      durations: meter.createHistogram('handlerstack.call.duration', {
        description: 'Duration of calls, with their retries and waits.',
        unit: 's',
        advice: { explicitBucketBoundaries: [...BUCKETS, 30, 60] },
      }),
      events: meter.createCounter('handlerstack.call.events', {
        description: 'Events in the timelines of calls.',
        unit: '{event}',
      }),
    };
    ofCalls.set(provider, instruments);
  }
  return instruments;
}
