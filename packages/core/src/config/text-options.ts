import { type Check, fieldReader } from '../message/options/checks.js';
import { flag, list } from './coerce.js';

/**
 * Runs `create` with every `check.shape` reading text as YAML and the environment give it. Only a middleware's own
 * checks know that `maxRetries: "2"` is a number and `clientId: "2"` is not.
 */
export function readingText<T>(create: () => T): T {
  const { read } = fieldReader;
  fieldReader.read = readText;
  try {
    return create();
  } finally {
    fieldReader.read = read;
  }
}

function readText(check: Check, value: unknown, name: string): unknown {
  try {
    return check(value, name);
  } catch (error) {
    for (const meaning of meaningsOf(value)) {
      try {
        return check(meaning, name);
      } catch {
        // The first error is about what was written.
      }
    }
    throw error;
  }
}

function meaningsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return [value.map(number)];
  // An unset variable must not pass for an empty list.
  if (typeof value !== 'number' && (typeof value !== 'string' || value.trim() === '')) return [];
  const items = [list(value)].flat();
  return [number(value), flag(value, ''), items, items.map(number)];
}

function number(value: unknown): unknown {
  return typeof value === 'string' && /^(?:-?(?:\d{1,15}(?:\.\d+)?|\.\d+)|Infinity)$/.test(value.trim())
    ? Number(value)
    : value;
}
