export type { OtelCallOptions, OtelOptions } from './options.js';
export { otel } from './otel.js';
export { otelCall } from './otel-call.js';
