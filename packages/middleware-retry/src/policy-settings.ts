import { check } from '@handlerstack/core';
import { constantBackoff, exponential, exponentialBackoff, oneOrMore } from './backoff.js';
import type { BudgetSettings } from './budget.js';
import type { RetryDelay, RetryOptions } from './options.js';

/** `RetryOptions`, checked and with the defaults filled in. */
export interface PolicySettings extends Pick<RetryOptions, 'shouldRetry' | 'onRetry'> {
  readonly maxRetries: number;
  readonly statuses: ReadonlySet<number>;
  /** Undefined for the idempotent methods. */
  readonly methods?: readonly string[];
  readonly idempotencyKey: boolean;
  readonly delay: RetryDelay;
  readonly maxRetryAfter: number;
  readonly budget: BudgetSettings | false;
}

export const DEFAULTS: PolicySettings = {
  maxRetries: 3,
  statuses: new Set([408, 429, 500, 502, 503, 504]),
  idempotencyKey: false,
  delay: exponentialBackoff(),
  maxRetryAfter: 60_000,
  budget: false,
};

const DEFAULT_BUDGET: BudgetSettings = { ratio: 0.1, reserve: 10, idle: 10_000 };

const method = check.is<string>(
  "a method, such as 'GET'",
  (value) => typeof value === 'string' && /^[\w!#$%&'*+.^`|~-]+$/.test(value),
);
const status = check.is<number>(
  'a status from 100 to 999',
  (value) => Number.isInteger(value) && (value as number) >= 100 && (value as number) <= 999,
);
const budgetRecord = check.is('true, false or { ratio, reserve, idle }', (value) => typeof value === 'object');
const readBudget = check.shape<BudgetSettings>({
  ratio: check.is('a fraction from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1),
  reserve: oneOrMore,
  idle: check.duration,
});

const readOptions = check.shape<Omit<PolicySettings, 'budget'> & { budget: Partial<BudgetSettings> | false }>({
  maxRetries: check.count(0),
  statuses: (value, name) => new Set(check.listOf(status)(value, name)),
  methods: check.listOf((value, name) => method(value, name).toUpperCase()),
  idempotencyKey: check.flag,
  delay: (value, name) => {
    if (typeof value === 'function') return value as RetryDelay;
    return typeof value === 'object' ? exponential(value, name) : constantBackoff(check.duration(value, name));
  },
  maxRetryAfter: check.duration,
  shouldRetry: check.callback,
  onRetry: check.callback,
  budget: (value, name) => {
    if (typeof value === 'boolean') return value && {};
    return readBudget(budgetRecord(value, name), name);
  },
});

/** Checks options, and merges them into settings. */
export function mergeSettings(base: PolicySettings, options: unknown): PolicySettings {
  const { budget = base.budget, ...overrides } = readOptions(options, 'retry');
  return { ...base, ...overrides, budget: budget && { ...(base.budget || DEFAULT_BUDGET), ...budget } };
}
