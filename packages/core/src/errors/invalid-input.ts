import { isObject, tagOf } from './built-ins.js';

/** The error for a wrong argument or option. It shows a number or a short word, so a secret goes through `wrongKind`. */
export function invalid(what: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${what} must be ${expected}; got ${show(value)}`);
}

/** As `invalid`, but tells only what kind of value came. */
export function wrongKind(what: string, expected: string, value: unknown): TypeError {
  return new TypeError(`${what} must be ${expected}; got ${kindOf(value)}`);
}

/**
 * Like `invalid`, for a name. It shows only the first word, since a header line passed as a name holds its value too.
 */
export function wrongName(what: string, expected: string, name: string): TypeError {
  const word = /^\W?[a-z_-]{0,40}.?/is.exec(name)?.[0];
  return new TypeError(`${what} must be ${expected}; got ${JSON.stringify(word === name ? name : `${word}…`)}`);
}

/** Refuses a key that would be ignored. `where` names the call, as in `with()`. */
export function checkKeys(init: unknown, keys: readonly string[], where: string): void {
  if (!isRecord(init)) throw wrongKind(`The argument of ${where}`, `a record of ${keys.join(', ')}`, init);
  for (const key of Object.keys(init)) {
    if (!keys.includes(key)) throw wrongName(`A key given to ${where}`, `one of ${keys.join(', ')}`, key);
  }
}

export function checkRetries(retries: number): void {
  if (!Number.isInteger(retries) || retries < 0) throw invalid('retries', 'a whole number, 0 or more', retries);
}

function show(value: unknown): string {
  // Matches a likely typo: a few characters, a number with its unit, or a word. Other text may be a misplaced secret.
  const slip = /^(?=.{0,16}$)(?:.{0,5}|-?[\d.,]{1,8} ?[a-z]*|[A-Z]?[a-z]+(?:[A-Z][a-z]{2,})?)$/;
  if (typeof value === 'string' && slip.test(value)) return JSON.stringify(value);
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : kindOf(value);
}

export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (value === '') return 'an empty string';
  let kind: string = typeof value;
  if (Array.isArray(value)) kind = 'array';
  else if (kind === 'object' && !isRecord(value)) kind = (value as object).constructor?.name || 'object';
  return `${/^([aeio]|Http)/i.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** A copy of a record without the fields that hold `value`. */
export function withoutValue(record: object, value: null | undefined): Record<string, unknown> {
  return Object.fromEntries(Object.entries(record).filter(([, field]) => field !== value));
}

/** Whether a value is a plain object, from this realm or another, such as a test runner's sandbox. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A record, or an instance of a class that only holds data, so that its own fields say all that it has to say. */
export function hasFields(value: unknown): value is Record<string, unknown> {
  if (isRecord(value)) return true;
  if (typeof value !== 'object' || value === null) return false;
  const isMore = ['toJSON', 'then', Symbol.iterator, Symbol.asyncIterator].some((member) => member in value);
  if (isMore || value.toString !== Object.prototype.toString || tagOf(value) !== tagOf({})) return false;
  // One with methods and no fields keeps its data out of sight.
  return Object.keys(value).length > 0 || Object.getOwnPropertyNames(Object.getPrototypeOf(value)).length === 1;
}
