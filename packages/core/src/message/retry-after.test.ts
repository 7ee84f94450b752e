import { HttpResponse, quotaReset, retryAfter } from '@handlerstack/core';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const NOW = Date.UTC(2026, 10, 6, 8, 49, 0);
const answer = (status, headers) => new HttpResponse(status, { headers });
const asked = (value, more) => retryAfter(answer(503, { 'retry-after': value, ...more }));

beforeEach(() => void vi.setSystemTime(NOW));
afterEach(() => void vi.useRealTimers());

test.each([
  ['0', 0],
  ['0.5', 500],
  ['1.1', 1100],
  ['0.0001', 1],
  ['120', 120_000],
  [['2', 'soon', '5'], 5000],
  ['Fri, 06 Nov 2026 08:49:37 GMT', 37_000],
  ['Friday, 06-Nov-26 08:49:37 GMT', 37_000],
  ['Fri Nov  6 08:49:37 2026', 37_000],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 0],
])('Retry-After: %s is %d ms', (value, ms) => {
  expect(asked(value)).toBe(ms);
});

test.each([
  ...['', 'soon', '-1', '+1', '1e3', '0x10', '5s', '1 2', 'Infinity', 'Nov 2027'],
  ...['2027-01-01', '2027-01-01T00:00:00', '2027-13-01T00:00:00Z'],
  ...['Wed, 31 Feb 2027 08:49:37 GMT', 'Fri, 06 Nov 2026 24:00:00 GMT', 'Fri, 06 Nov 2026 08:49:37 PST'],
  ...['Xyz, 06 Nov 2026 08:49:37 GMT', 'Frixday, 06-Nov-26 08:49:37 GMT', 'Fri, 06 Nov 12026 08:49:37 GMT'],
])('Retry-After: %j is junk', (value) => {
  expect(asked(value)).toBeUndefined();
});

test('a number too large to hold is a very long wait', () => {
  expect(asked('9'.repeat(400))).toBe(Number.MAX_SAFE_INTEGER);
});

test("a date or an epoch is measured by the server's clock, unless its Date is junk", () => {
  const date = new Date(NOW - 60_000).toUTCString();
  expect(asked(new Date(NOW).toUTCString(), { date })).toBe(60_000);
  expect(retryAfter(answer(429, { 'x-ratelimit-reset': NOW / 1000, date }))).toBe(60_000);
  expect(asked(new Date(NOW + 2000).toUTCString(), { date: '0' })).toBe(2000);
});

test.each([
  [{ ratelimit: '"default";r=0;t=30' }, 30_000, 30_000],
  [{ ratelimit: '"day";r=90;t=5000, "burst";r=0;t=2' }, 2000, 2000],
  [{ ratelimit: ['"burst";r=0;t=2', '"day";r=0;t=50'] }, 50_000, 50_000],
  [{ ratelimit: '"day";r=90;t=5000, "burst";r=1;t=2' }, 2000, undefined],
  [{ ratelimit: '"a;r=0;t=9,\\"";r=4;t=3' }, 3000, undefined],
  [{ ratelimit: 'limit=100, remaining=0, reset=7' }, 7000, 7000],
  [{ ratelimit: 'limit=100' }, undefined, undefined],
  [{ 'ratelimit-reset': '4', 'x-ratelimit-reset': '9' }, 4000, undefined],
  [{ 'ratelimit-remaining': '0', 'ratelimit-reset': '4' }, 4000, 4000],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': NOW / 1000 + 8 }, 8000, 8000],
  [{ 'x-ratelimit-remaining': '0.0', 'x-ratelimit-reset': NOW + 250 }, 250, 250],
  [{ 'x-ratelimit-remaining': '', 'x-ratelimit-reset': '1.5' }, 1500, undefined],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': 'soon' }, undefined, undefined],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '' }, undefined, undefined],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1h2m3.5s' }, 3_723_500, 3_723_500],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '20ms' }, 20, 20],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '2026-11-06T09:49:07.5+01:00' }, 7500, 7500],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': 'Fri, 06 Nov 2026 08:49:37 GMT' }, 37_000, 37_000],
  [{ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset-ms': '250' }, 250, 250],
  [{ 'x-password-remaining': '0', 'x-password-reset': '60' }, undefined, undefined],
])('%j asks a 429 to wait %s ms, and is spent for %s ms', (headers, wait, spent) => {
  expect(retryAfter(answer(429, headers))).toBe(wait);
  expect(retryAfter(answer(503, headers))).toBeUndefined();
  expect(retryAfter(answer(403, headers))).toBe(spent);
  expect(quotaReset(answer(200, headers))).toBe(spent);
});

test('Retry-After comes before the rate limit headers, unless it is junk', () => {
  expect(retryAfter(answer(429, { 'retry-after': '0', 'ratelimit-reset': '9' }))).toBe(0);
  expect(retryAfter(answer(429, { 'retry-after': 'soon', 'ratelimit-reset': '9' }))).toBe(9000);
});

test('any wait reads back exactly, as seconds and in each form of date', () => {
  const property = fc.property(fc.nat(1e9), (n) => {
    expect(asked((n / 1000).toFixed(3))).toBe(n);
    const date = new Date(NOW + n * 1000);
    const [weekday, day, month, year, time] = date.toUTCString().split(/,? /);
    const long = date.toLocaleDateString('en-US', { weekday: 'long', timeZone: 'UTC' });
    expect(asked(date.toUTCString())).toBe(n * 1000);
    expect(asked(`${long}, ${day}-${month}-${year.slice(2)} ${time} GMT`)).toBe(n * 1000);
    expect(asked(`${weekday} ${month} ${day.replace(/^0/, ' ')} ${time} ${year}`)).toBe(n * 1000);
  });
  fc.assert(property, { seed: 1 });
});

test('any text gives undefined or whole milliseconds', () => {
  const text = fc.string({ unit: fc.constantFrom(...'09.-e ,;"hms:\\', ';t=', ';r=0', 'reset=') });
  const property = fc.property(
    fc.constantFrom('retry-after', 'ratelimit', 'x-ratelimit-reset'),
    text,
    (name, value) => {
      const wait = retryAfter(answer(429, { [name]: value }));
      return wait === undefined || (Number.isSafeInteger(wait) && wait >= 0);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test('anything but a response is refused', () => {
  expect(() => retryAfter('5')).toThrow("retryAfter's argument must be an HttpResponse");
  expect(() => quotaReset()).toThrow(TypeError);
});
