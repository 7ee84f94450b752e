import { type Check, check, type Duration, type HttpRequest, type HttpResponse, retryAfter } from '@handlerstack/core';

type Jitter = number | 'full' | 'decorrelated';

/**
 * The wait before retry n is `base × factor^(n − 1)` for `exponentialBackoff`, `base × n` for `linearBackoff`, and
 * `base` for `constantBackoff`. Each also takes a duration alone, as `base`.
 */
export interface BackoffOptions {
  /** The first wait. Default: 1 s. */
  base?: Duration;
  /** The longest wait, jitter included. Default: 32 s, or `base` if that is more. */
  max?: Duration;
  /** What each wait is multiplied by. Default: 2, or 3 with decorrelated jitter. */
  factor?: number;
  /**
   * A fraction (0.2 is ±20%); `'full'`, anything up to the wait; or, for exponential backoff, `'decorrelated'`,
   * anything from `base` to `factor` times the wait before. Default: 0.2, or 0 for constant backoff.
   */
  jitter?: Jitter;
}

type Given<J> = { base?: number; max?: number; factor?: number; jitter?: J };

type Backoff = (retries: number, response?: HttpResponse, request?: HttpRequest) => number;

/** A backoff that ignores `Retry-After`. Each call keeps its own `previous` wait, so calls share nothing. */
type Schedule = (retries: number, previous?: number) => number;

const schedules = new WeakMap<object, Schedule>();

/** The schedule behind one of our backoffs; undefined for a user's own function. */
export function scheduleOf(delay: object): Schedule | undefined {
  return schedules.get(delay);
}

export const oneOrMore: Check<number> = check.is(
  'a number, 1 or more',
  (value) => Number.isFinite(value) && (value as number) >= 1,
);
const finite = check.is('finite', Number.isFinite);
const retryCount = check.is('a whole number, 1 or more', (value) => Number.isInteger(value) && (value as number) >= 1);
const isSimpleJitter = (value: unknown): boolean =>
  value === 'full' || (typeof value === 'number' && value >= 0 && value <= 1);
const simpleJitter = check.is<number | 'full'>(
  "a fraction from 0 to 1, or 'full' ('decorrelated' is exponential)",
  isSimpleJitter,
);
const anyJitter = check.is<Jitter>(
  "a fraction from 0 to 1, 'full' or 'decorrelated'",
  (value) => value === 'decorrelated' || isSimpleJitter(value),
);

/**
 * Waits of 1 s, 2 s, 4 s… up to 32 s, ±20%, unless the response says how long to wait.
 *
 * @example retry({ delay: exponentialBackoff({ base: '100ms', max: '5s', jitter: 'full' }) });
 */
export function exponentialBackoff(options: Duration | BackoffOptions = {}): Backoff {
  return exponential(options, 'exponentialBackoff');
}

/** `name` is what errors call the options. */
export function exponential(options: unknown, name: string): Backoff {
  const given = read(options, name, { max: check.duration, factor: oneOrMore, jitter: anyJitter });
  const { base, max } = range(given, name);
  const { jitter = 0.2, factor = jitter === 'decorrelated' ? 3 : 2 } = given;
  // The power may overflow, and 0 × Infinity is no number.
  if (jitter !== 'decorrelated')
    return backoff((retries) => withJitter(base && base * factor ** (retries - 1), max, jitter));

  const step = (previous: number): number => between(base, Math.min(max, previous * factor));
  return backoff((retries, previous) => {
    if (previous !== undefined) return step(Math.max(base, previous));
    // Called directly, it has no previous wait, so it simulates the earlier ones.
    let wait = base;
    for (let left = Math.min(retries, 100); left > 0; left--) wait = step(wait);
    return wait;
  });
}

/**
 * Waits of 1 s, 2 s, 3 s… up to 32 s, ±20%, unless the response says how long to wait.
 *
 * @example retry(decider, linearBackoff('500ms'));
 */
export function linearBackoff(options: Duration | Omit<BackoffOptions, 'factor'> = {}): Backoff {
  const given = read(options, 'linearBackoff', { max: check.duration, jitter: simpleJitter });
  const { base, max } = range(given, 'linearBackoff');
  return backoff((retries) => withJitter(base * retries, max, given.jitter ?? 0.2));
}

/**
 * The same wait each time, unless the response says how long to wait.
 *
 * @example retry(decider, constantBackoff('250ms'));
 */
export function constantBackoff(options: Duration | Pick<BackoffOptions, 'base' | 'jitter'> = {}): Backoff {
  const given = read(options, 'constantBackoff', { jitter: simpleJitter });
  const { base } = range(given, 'constantBackoff');
  return backoff(() => withJitter(base, Number.MAX_SAFE_INTEGER, given.jitter ?? 0));
}

/** Every backoff has a `base`, which can also stand alone. */
function read<J>(options: unknown, name: string, fields: { max?: Check; factor?: Check; jitter: Check<J> }): Given<J> {
  const record = typeof options === 'object' ? options : { base: check.duration(options, `${name}.base`) };
  return check.shape({ base: check.duration, ...fields })(record, name);
}

function range(given: { base?: number; max?: number }, name: string): { base: number; max: number } {
  const { base = Math.min(1000, given.max ?? 1000), max = Math.max(32_000, base) } = given;
  finite(base, `${name}.base`);
  check.is(`no less than base, ${base} ms`, () => max >= base)(max, `${name}.max`);
  return { base, max: Math.min(max, Number.MAX_SAFE_INTEGER) };
}

function backoff(schedule: Schedule): Backoff {
  const delay: Backoff = (retries, response) => {
    retryCount(retries, 'retries');
    return (response && retryAfter(response)) ?? schedule(retries);
  };
  schedules.set(delay, schedule);
  return delay;
}

/** The range is capped, not the random value, so that clients which have reached `max` still spread out. */
function withJitter(wait: number, max: number, jitter: number | 'full'): number {
  const capped = Math.min(wait, max);
  return jitter === 'full' ? between(0, capped) : between(capped * (1 - jitter), Math.min(max, capped * (1 + jitter)));
}

function between(least: number, most: number): number {
  return least + Math.random() * (most - least);
}
