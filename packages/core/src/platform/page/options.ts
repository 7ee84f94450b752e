import { kindOf } from '../../errors/invalid-input.js';
import { unavailable } from '../../errors/unavailable.js';
import { type Check, flag, hasMethods } from '../../message/options/checks.js';
import { CONNECTION_CHECKS } from '../web/connection-checks.js';

export const PLATFORM_CHECKS: Record<string, Check> = {
  // The middleware refuses whatever turns cookies on.
  cookies: (value, name) => value || flag(value, name),
  sink(value) {
    if (hasMethods(value, 'getWriter')) return value;
    const what = typeof value === 'string' ? 'A path as sink' : `A sink that is ${kindOf(value)}`;
    throw unavailable(what, 'pass a WritableStream');
  },
  ...CONNECTION_CHECKS,
};
