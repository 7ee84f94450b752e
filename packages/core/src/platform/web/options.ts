import type { Check } from '../../message/options/checks.js';
import { SERVER_CHECKS } from '../../message/options/server-checks.js';
import { CONNECTION_OPTIONS } from '../../transport/socket-options.js';

/** The transport refuses the connection's options whatever their value, so a bundle need not hold their checks. */
export const PLATFORM_CHECKS: Record<string, Check> = {
  ...SERVER_CHECKS,
  ...Object.fromEntries(CONNECTION_OPTIONS.map((name) => [name, (value: unknown) => value])),
};

/** The web has no option to suggest for a setting of cURL. */
export const CURL_NAMES: Record<string, string> = {};
