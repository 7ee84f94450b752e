import type { Middleware, Preset } from '@handlerstack/core';
import { httpCache } from '@handlerstack/middleware-cache';
import { type CircuitBreakerOptions, circuitBreaker } from '@handlerstack/middleware-circuit-breaker';
import { failover, fallback, type HedgeOptions, hedge } from '@handlerstack/middleware-failover';
import { log } from '@handlerstack/middleware-log';
import { oauth2 } from '@handlerstack/middleware-oauth2';
import { rateLimit } from '@handlerstack/middleware-rate-limit';
import { retry } from '@handlerstack/middleware-retry';
import type { StackLogOptions } from './config.js';

export const STANDARD: Preset = {
  options: { timeout: '10s', totalTimeout: '30s', renewOnProgress: ['timeout', 'totalTimeout'] },
  stack: {
    fallback: { create: fallback },
    httpCache: { create: httpCache },
    retry: { create: retry, defaults: { budget: true } },
    hedge: { create: (options: Partial<HedgeOptions>) => hedge({ delay: 'p95', ...options }) },
    failover: { create: failover },
    circuitBreaker: { create: patientBreaker, defaults: {} },
    oauth2: { create: oauth2 },
    rateLimit: { create: rateLimit, defaults: { concurrency: 'auto' } },
    log: {
      create: ({ logger, format, ...levels }: StackLogOptions) =>
        log(logger ?? console, format ?? '{method} {outcome}', levels),
      read: (value) => (isLogger(value) ? { logger: value } : value),
    },
  },
};

/**
 * A surge fails many calls in a row before the limiter has found its limit, and an open circuit would then cut off a
 * healthy server. A user's own `consecutiveFailures` means what it says.
 */
function patientBreaker(options: CircuitBreakerOptions): Middleware {
  const failingFor = options.failingFor ?? (options.consecutiveFailures == null ? '5s' : 0);
  return circuitBreaker({ ...options, failingFor });
}

function isLogger(value: unknown): boolean {
  const { info, log } = value as Record<string, unknown>;
  return typeof info === 'function' || typeof log === 'function';
}
