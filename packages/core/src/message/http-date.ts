/**
 * The time of a date in any of the three forms of RFC 9110 §5.6.7. `Date.parse` alone will not do: it takes "-1" for a
 * date, and reads the third form as local time. So it gets the first form, and its result must print as that again.
 */
export function parseHttpDate(text: string): number | undefined {
  const date = text
    // Sunday, 06-Nov-94 08:49:37 GMT
    .replace(
      /^(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, (\d\d)-(\w+)-(\d\d) /,
      (_, weekday, day, month, year) => `${weekday.slice(0, 3)}, ${day} ${month} ${fullYear(year)} `,
    )
    // Sun Nov  6 08:49:37 1994
    .replace(/^(\w+) (\w+) (.\d) (\S+) (\d+)$/, '$1, $3 $2 $5 $4 GMT')
    .replace(',  ', ', 0');
  // JavaScript has no leap second.
  const plain = date.replace(':60 ', ':59 ');
  const time = Date.parse(plain);
  // A server may name the wrong weekday, which adds nothing.
  const isDate = /^(Mon|Tue|Wed|Thu|Fri|Sat|Sun), .{7}\d{4} /.test(plain);
  if (!isDate || new Date(time).toUTCString().slice(3) !== plain.slice(3)) return undefined;
  return plain === date ? time : time + 1000;
}

/** Two digits mean the latest such year that is at most 50 years ahead. */
function fullYear(digits: string): number {
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(digits)) % 100);
}
