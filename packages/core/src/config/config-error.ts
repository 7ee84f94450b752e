import { isBuiltIn, isTypeError } from '../errors/built-ins.js';
import { messageOf } from '../errors/transfer-error.js';

const CHOICES_SHOWN = 60;

export function choices(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const more = all.length > CHOICES_SHOWN ? ` and ${all.length - CHOICES_SHOWN} more` : '';
  return all.slice(0, CHOICES_SHOWN).join(', ') + more || 'none';
}

/** A name that refers to nothing, in quotes. What does not read as a name may be a secret in the wrong place. */
export function quotedName(name = ''): string {
  return /^[\p{L}_.-]{0,40}\d{0,4}[\p{L}_.-]{0,20}$/u.test(name) ? `"${name}"` : '"…"';
}

/** Runs a step, and puts the place in the configuration in front of whatever it throws. */
export function atPath<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    throw new TypeError(`${path}: ${messageOf(cause)}`, { cause });
  }
}

/** The same for the check of an option, whose message starts with the option's name. */
export function inBlock<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    throw new TypeError(`${path}.${messageOf(cause)}`, { cause });
  }
}

/** Like `map`, but it goes on after a failure, and throws one error with a line for each. */
export function mapAll<Item, Result>(items: Iterable<Item>, step: (item: Item) => Result): Result[] {
  const results: Result[] = [];
  const errors: unknown[] = [];
  for (const item of items) {
    try {
      results.push(step(item));
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length === 0) return results;
  if (errors.length === 1 && isTypeError(errors[0])) throw errors[0];
  // Every client repeats a mistake in `defaults`. An indented line belongs to the one above it.
  const mistakes = new Set(errors.flatMap((error) => messageOf(error).split(/\n(?=\S)/)));
  throw new TypeError([...mistakes].join('\n'));
}

/** Runs steps that do not depend on each other, as `mapAll` does. */
export function runAll<Results extends unknown[]>(
  ...steps: { [Index in keyof Results]: () => Results[Index] }
): Results {
  return mapAll(steps, (step) => step()) as Results;
}

/** A promise that is refused as invalid must not also crash the process with an unhandled rejection. */
export function silenceRejection(value: unknown): void {
  if (isBuiltIn(value, 'Promise')) value.catch(() => {});
}
