import type { Check } from '../../message/options/checks.js';
import { SERVER_CHECKS } from '../../message/options/server-checks.js';
import { CONNECTION_OPTIONS } from '../../transport/socket-options.js';

/** The transport refuses the connection's options whatever their value, so a bundle need not hold their checks. */
export const PLATFORM_CHECKS: Record<string, Check> = {
  ...SERVER_CHECKS,
  ...Object.fromEntries(CONNECTION_OPTIONS.map((name) => [name, (value: unknown) => value])),
};

export { CURL_NAMES } from '../../message/options/curl-names.js';
