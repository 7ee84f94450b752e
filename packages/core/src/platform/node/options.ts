import type { Check } from '../../message/options/checks.js';
import { CONNECTION_CHECKS } from '../../message/options/connection-checks.js';
import { SERVER_CHECKS } from '../../message/options/server-checks.js';

/** The checks of the options that some runtimes refuse. */
export const PLATFORM_CHECKS: Record<string, Check> = { ...SERVER_CHECKS, ...CONNECTION_CHECKS };
