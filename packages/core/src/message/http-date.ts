const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** A server may name the wrong weekday, which adds nothing. */
const WEEKDAY = '(?:mon|tue|wed|thu|fri|sat|sun)';
const CLOCK = '(?<clock>\\d\\d:\\d\\d:\\d\\d)';

const FORMS = [
  // Sun, 06 Nov 1994 08:49:37 GMT
  `${WEEKDAY}, (?<day>\\d\\d) (?<month>[a-z]{3}) (?<year>\\d{4}) ${CLOCK} gmt`,
  // Sunday, 06-Nov-94 08:49:37 GMT
  `(?:mon|tues|wednes|thurs|fri|satur|sun)day, (?<day>\\d\\d)-(?<month>[a-z]{3})-(?<year>\\d\\d) ${CLOCK} gmt`,
  // Sun Nov  6 08:49:37 1994
  `${WEEKDAY} (?<month>[a-z]{3}) (?<day>[ \\d]\\d) ${CLOCK} (?<year>\\d{4})`,
].map((form) => new RegExp(`^${form}$`));

/**
 * The milliseconds since 1970 of a date in one of the three forms of RFC 9110 §5.6.7, in any case; undefined for
 * anything else. `Date.parse` would take "0" for the year 2000, and read the third form as local time.
 *
 * @example const expires = parseHttpDate(response.headers.get('expires'));
 */
export function parseHttpDate(text: string | undefined): number | undefined {
  const plain = text?.trim().toLowerCase();
  const parts = plain && FORMS.map((form) => form.exec(plain)?.groups).find(Boolean);
  if (!parts) return undefined;
  const { year = '', month = '', day, clock = '' } = parts;
  const [hour = 0, minute = 0, second = 0] = clock.split(':').map(Number);
  const date = new Date(Date.UTC(fullYear(year), MONTHS.indexOf(month), Number(day)));
  // A 60th second is a leap second.
  if (MONTHS[date.getUTCMonth()] !== month || hour > 23 || minute > 59 || second > 60) return undefined;
  return date.setUTCHours(hour, minute, second);
}

/** Two digits mean the latest such year that is at most 50 years ahead. */
function fullYear(digits: string): number {
  const latest = new Date().getUTCFullYear() + 50;
  return digits.length === 2 ? latest - ((latest - Number(digits)) % 100) : Number(digits);
}
