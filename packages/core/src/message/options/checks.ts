import { hasFields, invalid, wrongKind } from '../../errors/invalid-input.js';
import { type Duration, LONGEST_TIMER, parseDuration } from '../../wait/duration.js';

/** Returns the value to keep, or throws a `TypeError` that calls it `name`. */
export type Check<T = unknown> = (value: unknown, name: string) => T;

export function is<T = unknown>(expected: string, accepts: (value: unknown) => boolean, fail = invalid): Check<T> {
  return (value, name) => {
    if (!accepts(value)) throw fail(name, expected, value);
    return value as T;
  };
}

export function hasMethods(value: unknown, ...names: string[]): boolean {
  return (
    Object(value) === value && names.every((name) => typeof (value as Record<string, unknown>)[name] === 'function')
  );
}

export const flag = is<boolean>('true or false', (value) => typeof value === 'boolean');
export const callback = is<(...args: never[]) => unknown>('a function', (value) => typeof value === 'function');
export const text = is<string>('a string that is not empty', (value) => typeof value === 'string' && value !== '');
export const anyText = is<string>('a string', (value) => typeof value === 'string');
export const secret = is<string>('a string', (value) => typeof value === 'string', wrongKind);
export const abortSignal = is<AbortSignal>('an AbortSignal', (value) =>
  hasMethods(value, 'addEventListener', 'throwIfAborted'),
);
export const duration: Check<number> = (value, name) => parseDuration(value as Duration, name);

const period: Check<number> = (value, name) => {
  const ms = duration(value, name);
  if (ms === 0 || ms > LONGEST_TIMER) throw invalid(name, 'a duration above 0, and under 24 days', value);
  return ms;
};

export function count(least: number): Check<number> {
  const accepts = (value: unknown): boolean =>
    (Number.isInteger(value) || value === Infinity) && (value as number) >= least;
  return is(`a whole number, ${least} or more`, accepts);
}

export function oneOf<const T>(...choices: T[]): Check<T> {
  const expected = `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`;
  return is(expected, (value) => choices.includes(value as T));
}

export function listOf<T>(item: Check<T>): Check<readonly T[]> {
  return (value, name) => {
    if (!Array.isArray(value)) throw invalid(name, 'a list', value);
    return Object.freeze(Array.from(value, (each, index) => item(each, `${name}[${index}]`)));
  };
}

/** How `shape` applies a field's check. A container puts its own in place while it makes a middleware from text. */
export const fieldReader = { read: (check: Check, value: unknown, name: string): unknown => check(value, name) };

export function shape<T = Record<string, unknown>>(
  fields: { [Key in keyof NoInfer<T>]-?: Check },
  { required = [] }: { required?: readonly (keyof NoInfer<T>)[] } = {},
): Check<Partial<T>> {
  const keys = Object.keys(fields);
  return (value, name) => {
    if (!hasFields(value)) throw wrongKind(name, `{ ${keys.join(', ')} }`, value);
    const checked: Record<string, unknown> = {};
    for (const [key, field] of Object.entries(value)) {
      if (!keys.includes(key)) throw new TypeError(`${name}.${key} is not known; ${name} takes ${keys.join(', ')}`);
      if (field != null) checked[key] = fieldReader.read(fields[key as keyof T], field, `${name}.${key}`);
    }
    const missing = required.find((key) => checked[key as string] === undefined);
    if (missing) throw new TypeError(`${name}.${String(missing)} is required; ${name} takes ${keys.join(', ')}`);
    return Object.freeze(checked) as Partial<T>;
  };
}

export function flagOr(other: Check): Check {
  return (value, name) => (typeof value === 'boolean' ? value : other(value, name));
}

export interface Checks {
  /** Accepts what passes the test. `expected` completes "… must be". */
  is<T = unknown>(expected: string, accepts: (value: unknown) => boolean): Check<T>;
  readonly flag: Check<boolean>;
  readonly callback: Check<(...args: never[]) => unknown>;
  /** A string that is not empty. */
  readonly text: Check<string>;
  /** Any string. A wrong value is not shown in the error. */
  readonly secret: Check<string>;
  /** A `Duration`, as milliseconds. */
  readonly duration: Check<number>;
  /** Like `duration`, but above 0 and no longer than `setTimeout` allows. */
  readonly period: Check<number>;
  /** A whole number, or `Infinity`. */
  count(least: number): Check<number>;
  oneOf<const T>(...choices: T[]): Check<T>;
  listOf<T>(item: Check<T>): Check<readonly T[]>;
  /**
   * A record with these keys and no others. One that is null or undefined is left out, unless it is `required`. In a
   * container's configuration, it also reads text such as `"2"` as the number, flag or list that the field takes.
   */
  shape<T = Record<string, unknown>>(
    fields: { [Key in keyof NoInfer<T>]-?: Check },
    options?: { required?: readonly (keyof NoInfer<T>)[] },
  ): Check<Partial<T>>;
}

/**
 * Checks for a middleware's own options, whose errors read like core's.
 *
 * Core passes an option that it does not know to `request.options` unchecked, and a call's value replaces the client's
 * entirely. Choose a name that does not look like a mistake for one of core's, such as `timeouts` or `params`, which
 * are a `TypeError`.
 *
 * @example const { every = 1000 } = check.shape<{ every: number }>({ every: check.duration })(options, 'poll');
 */
export const check: Checks = Object.freeze({
  is,
  flag,
  callback,
  text,
  secret,
  duration,
  period,
  count,
  oneOf,
  listOf,
  shape,
});
