import type { Check } from '../../message/options/checks.js';
import { CONNECTION_OPTIONS } from '../../transport/socket-options.js';

/** The transport refuses these options whatever their value, so a bundle need not hold their checks. */
export const CONNECTION_CHECKS: Record<string, Check> = Object.fromEntries(
  CONNECTION_OPTIONS.map((name) => [name, (value: unknown) => value]),
);
