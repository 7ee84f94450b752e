import { isRecord, kindOf } from '../../errors/invalid-input.js';
import { defineInspect } from '../node-interop.js';
import { Redactor } from './redactor.js';
import { isSensitiveParameter, REDACTED } from './sensitive-names.js';

/** Each may be PEM with a private key in it. */
const PEM_OPTION = /^(?:cert|sslKey|verify)$/;
const DEEPEST = 4;

export function redactedOptions(options: { readonly sensitive?: readonly string[] }): unknown {
  return redacted('', options, options.sensitive, 0);
}

/**
 * Freezes the value of the option called `name`, so that JSON and `inspect` show it redacted. The two methods are not
 * enumerable, so a copy or a comparison does not see them.
 */
export function freezeRedacted<T extends object>(target: T, name: string): Readonly<T> {
  const print = { value: () => redacted(name, target, undefined, 0) };
  Object.defineProperty(target, 'toJSON', print);
  defineInspect(target, print);
  return Object.freeze(target);
}

function redacted(name: string, value: unknown, more: readonly string[] | undefined, depth: number): unknown {
  if (value == null || typeof value === 'boolean') return value;
  if (PEM_OPTION.test(name) || isSensitiveParameter(name, more)) return REDACTED;
  if (typeof value === 'string') return new Redactor().text(new Redactor().url(value));
  if (Object(value) !== value) return value;
  if (depth < DEEPEST && Array.isArray(value)) return value.map((item) => redacted(name, item, more, depth + 1));
  // A dispatcher, a store or a stream may hold anything.
  if (depth === DEEPEST || !isRecord(value)) return `[${kindOf(value)}]`;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, redacted(key, field, more, depth + 1)]));
}
