import { wrongKind } from '../errors/invalid-input.js';
import type { HttpHeaders } from './headers.js';
import { parseHttpDate } from './http-date.js';
import { HttpResponse } from './response.js';

/** What one family of rate limit headers says. `reset` is in milliseconds from now. */
interface Quota {
  readonly remaining: number | undefined;
  readonly reset: number;
}

const DECIMAL = /^(?:\d+(?:\.\d+)?|\.\d+)$/;

/**
 * The milliseconds that the server asks a client to wait: by `Retry-After` or `Retry-After-Ms`, else by the rate limit
 * headers of a 429, or of a 403 whose quota is spent. Undefined when it asks for nothing that can be understood.
 *
 * `retry` and `rateLimit` go by this. The first of these that the response has counts:
 *
 * | Header | Forms |
 * | --- | --- |
 * | `Retry-After` | Seconds (`0` and `0.5` too), any of the three HTTP date forms, or ISO 8601 with a zone |
 * | `Retry-After-Ms`, `X-Ms-Retry-After-Ms` | Milliseconds |
 * | A quota's reset | Seconds, an epoch in seconds or milliseconds, a date, `6m0s` or `00:00:03` |
 *
 * A quota is the `RateLimit` field (`"burst";r=0;t=30` or `limit=9, remaining=0, reset=30`), or a header whose name has
 * `reset` and either `limit` or `quota`. The header with `remaining` in the place of `reset` says how much is left.
 * That covers `X-RateLimit-Reset` (GitHub, Atlassian, Reddit), `X-RateLimit-Reset-After` (Discord),
 * `X-Rate-Limit-Reset` (Okta, X), `X-RateLimit-Reset-Requests` and `-Tokens` (OpenAI),
 * `Anthropic-RateLimit-Requests-Reset`, and `X-Ms-User-Quota-Resets-After` (Azure Resource Graph).
 *
 * Dates and epochs are measured against the response's `Date`. Of several quotas, the spent one that resets last
 * counts. A value that cannot be read is ignored.
 *
 * @example await sleep(retryAfter(response) ?? 1000, request.options.signal);
 */
export function retryAfter(response: HttpResponse): number | undefined {
  const headers = headersOf(response, 'retryAfter');
  for (const name of ['retry-after', 'retry-after-ms', 'x-ms-retry-after-ms']) {
    const asked = longest(headers.getAll(name).map((value) => readRetryAfter(name, value.trim(), headers)));
    if (asked !== undefined) return asked;
  }
  if (response.status !== 403 && response.status !== 429) return undefined;
  const quotas = readQuotas(headers);
  // GitHub sends its quota with every 403, so only one that is spent makes it a rate limit.
  if (response.status === 403) return spentUntil(quotas);
  // Where none is spent, the one nearest to its end is the likeliest cause of the refusal.
  return spentUntil(quotas) ?? quotas.sort((a, b) => (a.remaining ?? Infinity) - (b.remaining ?? Infinity))[0]?.reset;
}

/**
 * The milliseconds until the reset, when a response of any status says that its quota is spent; else undefined.
 *
 * @example const pause = retryAfter(response) ?? quotaReset(response);
 */
export function quotaReset(response: HttpResponse): number | undefined {
  const headers = headersOf(response, 'quotaReset');
  // The limiter asks this of every response, and most have no such header.
  return Object.keys(headers.fields).some(isQuotaHeader) ? spentUntil(readQuotas(headers)) : undefined;
}

function headersOf(response: HttpResponse, caller: string): HttpHeaders {
  if (response instanceof HttpResponse) return response.headers;
  throw wrongKind(`${caller}'s argument`, 'an HttpResponse', response);
}

function spentUntil(quotas: readonly Quota[]): number | undefined {
  return longest(quotas.map((quota) => (quota.remaining === 0 ? quota.reset : undefined)));
}

function longest(waits: readonly (number | undefined)[]): number | undefined {
  return waits.reduce((most, wait) => (wait === undefined ? most : Math.max(most ?? 0, wait)), undefined);
}

function readRetryAfter(name: string, value: string, headers: HttpHeaders): number | undefined {
  const number = readNumber(value);
  if (number !== undefined) return toMilliseconds(name.endsWith('-ms') ? number / 1000 : number);
  // ISO 8601 with a zone, as Zoom, Atlassian and Anthropic send it.
  const isoDate = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:?\d\d)$/;
  const date = isoDate.test(value) ? Date.parse(value) || undefined : parseHttpDate(value);
  return date === undefined ? undefined : until(date, headers);
}

function isQuotaHeader(name: string): boolean {
  return name === 'ratelimit' || (name.includes('reset') && /limit|quota/.test(name));
}

function readQuotas(headers: HttpHeaders): Quota[] {
  const quotas: Quota[] = [];
  const add = (name: string, resetText: string | undefined, remaining: string | undefined): void => {
    const reset = resetText ? readReset(name, resetText.trim(), headers) : undefined;
    if (reset !== undefined) quotas.push({ remaining: readNumber(remaining), reset });
  };
  for (const name of Object.keys(headers.fields).filter(isQuotaHeader)) {
    if (name === 'ratelimit') {
      // A policy's quoted name may hold anything, a comma or "t=" too.
      const field = (headers.get(name) as string).replace(/"(?:[^"\\]|\\.)*"?/g, '""');
      // The newer drafts list policies, `"day";r=0;t=30`; the older has `limit=9, remaining=0, reset=30`.
      for (const policy of field.split(',')) add(name, parameter(policy, 't'), parameter(policy, 'r'));
      add(name, parameter(field, 'reset'), parameter(field, 'remaining'));
    } else if (!headers.has(`${name}-after`)) {
      // Vendors differ in the words around "reset", but put the same ones around "remaining". Where Discord gives both
      // a time and `-after`, the second needs no clock.
      add(name, headers.get(name), headers.get(name.replace(/resets?(-after)?(-ms)?/, 'remaining')));
    }
  }
  return quotas;
}

function parameter(text: string, name: string): string | undefined {
  return new RegExp(`(?:^|[;,])\\s*${name}=([^;,]*)`).exec(text)?.[1];
}

function readNumber(text: string | undefined): number | undefined {
  return text !== undefined && DECIMAL.test(text.trim()) ? Number(text) : undefined;
}

function readReset(name: string, value: string, headers: HttpHeaders): number | undefined {
  // No window lasts 31 years, so a reset this large is a Unix time: in seconds, or from 1e12 in milliseconds.
  const firstEpoch = 1e9;
  const number = readNumber(value) ?? 0;
  if (number >= firstEpoch) return until(toMilliseconds(number < firstEpoch * 1000 ? number : number / 1000), headers);
  // Go's notation, as OpenAI sends it: `6m0s`, `1.5s`, `20ms`.
  const duration = /^(?=\d)(?:(\d+)h)?(?:(\d+)m)?(?:(\d+(?:\.\d+)?)(m?)s)?$/;
  // Azure writes a duration as `00:00:03`.
  const parts = duration.exec(value.replace(/^(\d+):(\d\d):(\d\d)$/, '$1h$2m$3s'));
  if (!parts) return readRetryAfter(name, value, headers);
  const [, hours = 0, minutes = 0, seconds = 0, milli] = parts;
  return toMilliseconds(+hours * 3600 + +minutes * 60 + +seconds / (milli ? 1000 : 1));
}

/**
 * Rounds up, so that a wait is never too short, but ignores the floating-point error that makes 1.1 × 1000 exceed 1100.
 */
function toMilliseconds(seconds: number): number {
  return Math.min(Math.ceil(Number((seconds * 1000).toPrecision(15))), Number.MAX_SAFE_INTEGER);
}

/** By the server's own clock where it gives one, since ours may differ. */
function until(time: number, headers: HttpHeaders): number {
  return Math.max(0, time - (parseHttpDate(headers.get('date')) ?? Date.now()));
}
