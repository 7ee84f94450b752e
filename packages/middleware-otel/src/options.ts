import { check, type HttpRequest } from '@handlerstack/core';
import type { Attributes, MeterProvider, TracerProvider } from '@opentelemetry/api';

export interface OtelOptions {
  /** More attributes for each span, or a synchronous function that returns them. Default: none. */
  attributes?: Attributes | ((request: HttpRequest) => Attributes | undefined);
  /**
   * Which requests get `traceparent` and the propagator's other headers: all, none, or those to these origins.
   * Default: all, but in a browser only those to the page's origin.
   *
   * In a browser the headers cause a preflight, so list an API once its CORS rules allow them. The browser follows
   * redirects itself, within one span and with the same headers.
   *
   * `baggage` is never sent cross-origin, which means outside the client's `baseUrl` or after a redirect to another
   * origin. A client without a `baseUrl` limits both headers with this option.
   */
  propagate?: boolean | readonly string[];
  /** The methods that are not reported as `_OTHER`. It replaces the default: those of RFC 9110, PATCH and QUERY. */
  knownMethods?: readonly string[];
  /** Where spans go. Default: the global one at the time of each attempt. */
  tracerProvider?: TracerProvider;
  /** Where metrics go. Default: the global one at the time of each attempt. */
  meterProvider?: MeterProvider;
}

export type OtelCallOptions = Omit<OtelOptions, 'propagate'>;

const isPrimitive = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

export function isAttributes(value: unknown): value is Attributes {
  return (
    Object.prototype.toString.call(value) === '[object Object]' &&
    Object.values(value as object).every((each) => [each].flat().every((item) => item == null || isPrimitive(item)))
  );
}

const provider = (kind: string, method: string) =>
  check.is(`a ${kind}`, (value) => typeof (value as Record<string, unknown> | null)?.[method] === 'function');

const origins = check.listOf((value, name) => {
  const url = typeof value === 'string' && /^https?:/i.test(value) && URL.canParse(value) ? new URL(value) : undefined;
  // The value is not quoted, since a URL may hold a secret.
  if (url?.href !== `${url?.origin}/`)
    throw new TypeError(`${name} must be an origin, such as https://api.example.com`);
  return url.origin;
});

const allOrNone = check.is('true, false or a list of origins', (value) => typeof value === 'boolean');

const method = check.is<string>(
  "one word, such as 'GET'",
  (value) => typeof value === 'string' && /^[\w-]+$/.test(value),
);

const SHARED_CHECKS = {
  attributes: check.is(
    'a function, or an object of strings, numbers, booleans and lists of them',
    (value) => typeof value === 'function' || isAttributes(value),
  ),
  // A request's method is always in upper case.
  knownMethods: check.listOf((value, name) => method(value, name).toUpperCase()),
  tracerProvider: provider('TracerProvider', 'getTracer'),
  meterProvider: provider('MeterProvider', 'getMeter'),
};

export const readOptions = check.shape<OtelOptions>({
  ...SHARED_CHECKS,
  propagate: (value, name) => (Array.isArray(value) ? origins : allOrNone)(value, name),
});

export const readCallOptions = check.shape<OtelCallOptions>(SHARED_CHECKS);

/** What the `attributes` option gives for a request. */
export function attributesFor({ attributes }: OtelCallOptions, request: HttpRequest): Attributes | undefined {
  if (typeof attributes !== 'function') return attributes;
  const given: unknown = attributes(request);
  if (given == null || isAttributes(given)) return given ?? undefined;
  // An async function's rejection would otherwise end the process.
  Promise.resolve(given).catch(() => {});
  throw new TypeError('the function must return strings, numbers, booleans or lists in an object, and no promise');
}
