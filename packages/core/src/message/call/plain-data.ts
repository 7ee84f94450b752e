import { isBuiltIn, isError, isObject } from '../../errors/built-ins.js';
import { kindOf } from '../../errors/invalid-input.js';
import type { Redactor } from '../redact/redactor.js';
import { isSensitiveParameter, REDACTED } from '../redact/sensitive-names.js';

export type Data = Record<string, unknown>;

const DEEPEST = 5;
const LONGEST_TEXT = 500;
/** Characters kept past that limit until the text is redacted, so that a secret which crosses it is still recognised. */
const LOOK_AHEAD = 500;

/** A copy of a record that JSON can hold, with at most `room` values in it. It never throws. */
export function copyAsData(record: unknown, room = 50): Data {
  const copy = copyValue(record, { room }, 0);
  return isObject(copy) && !Array.isArray(copy) ? copy : {};
}

function copyValue(value: unknown, left: { room: number }, depth: number): unknown {
  left.room--;
  if (typeof value === 'string') return shortened(value, LONGEST_TEXT + LOOK_AHEAD);
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (value === undefined || value === null || typeof value === 'boolean') return value;
  try {
    if (typeof value === 'function') return '[a function]';
    if (!isObject(value) || isError(value) || isBuiltIn(value, 'URL')) return copyValue(String(value), left, depth);
    if (isBuiltIn(value, 'Date')) return value.toJSON();
    if (depth === DEEPEST || (Symbol.iterator in value && !Array.isArray(value))) return `[${kindOf(value)}]`;
    const fields: [string, unknown][] = [];
    for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
      if (left.room <= 0) break;
      fields.push([shortened(String(key), 100), copyField(value, key, left, depth + 1)]);
    }
    if (Array.isArray(value)) return fields.map(([, item]) => item ?? null);
    return Object.fromEntries(fields.filter(([, field]) => field !== undefined));
  } catch {
    return '[unreadable]';
  }
}

function copyField(object: object, key: string | number, left: { room: number }, depth: number): unknown {
  try {
    return copyValue(Reflect.get(object, key), left, depth);
  } catch {
    left.room--;
    return '[unreadable]';
  }
}

/** A mere slice would keep the whole of a long string in memory. */
function shortened(text: string, limit: number): string {
  return text.length > limit ? `${[...text.slice(0, limit)].join('')}…` : text;
}

/** A copy of plain data without the secrets that any of the redactors knows. */
export function redactData(value: unknown, redactors: readonly Redactor[], name = ''): unknown {
  // `key` is a secret in a URL, but here it is what a circuit or a quota goes by.
  const isSecret = name !== 'key' && (isSensitiveParameter(name) || redactors.some((each) => each.isSensitive(name)));
  if (isSecret && value !== null && typeof value !== 'boolean') return REDACTED;
  if (typeof value === 'string')
    return shortened(
      redactors.reduce((text, each) => each.text(each.url(text)), value),
      LONGEST_TEXT,
    );
  if (Array.isArray(value)) return value.map((item) => redactData(item, redactors));
  if (!isObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, field]) => field !== undefined)
      .map(([key, field]) => [redactData(key, redactors), redactData(field, redactors, key)]),
  );
}
