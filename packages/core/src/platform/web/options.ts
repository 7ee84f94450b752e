import type { Check } from '../../message/options/checks.js';
import { SERVER_CHECKS } from '../../message/options/server-checks.js';
import { CONNECTION_CHECKS } from './connection-checks.js';

export const PLATFORM_CHECKS: Record<string, Check> = { ...SERVER_CHECKS, ...CONNECTION_CHECKS };
