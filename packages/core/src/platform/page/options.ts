import type { Check } from '../../message/options/checks.js';
import { CONNECTION_OPTIONS } from '../../transport/socket-options.js';

/** Whatever reads one of these options refuses what a page cannot do, so a bundle need not hold their checks. */
export const PLATFORM_CHECKS: Record<string, Check> = Object.fromEntries(
  ['cookies', 'sink', ...CONNECTION_OPTIONS].map((name) => [name, (value: unknown) => value]),
);

export const CURL_NAMES: Record<string, string> = {};
