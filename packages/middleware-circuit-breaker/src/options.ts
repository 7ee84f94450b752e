import { check, type Duration, type HttpRequest, type HttpResponse } from '@handlerstack/core';

export type CircuitState = 'closed' | 'open' | 'half-open';

export interface CircuitChange {
  key: string;
  from: CircuitState;
  to: CircuitState;
}

export interface CircuitBreakerOptions {
  /** Requests with the same key share a circuit. Default: the URL's origin. */
  key?: string | ((request: HttpRequest) => string);
  /** Opens when this share of the calls in the window have failed. Default: 0.5. */
  failureRatio?: number;
  /** The sliding window over which `failureRatio` is measured. It moves a tenth at a time. Default: 10 s. */
  window?: Duration;
  /** The fewest calls in the window for the ratio to count. `Infinity` turns the ratio off. Default: 20. */
  minimumCalls?: number;
  /** Opens after this many failures in a row, however far apart. `Infinity` turns this rule off. Default: 10. */
  consecutiveFailures?: number;
  /**
   * How long those failures in a row must have gone on. A burst from a server that is only overloaded then leaves the
   * circuit closed. `failureRatio` does not wait. Default: 0.
   */
  failingFor?: Duration;
  /** How long it stays open before a probe. Default: 10 s. */
  cooldown?: Duration;
  /**
   * Whether an outcome counts as a failure. `response` is undefined when none came. It is not called for an abort.
   * Default: a 5xx response or a `NetworkError`.
   */
  isFailure?: (response: HttpResponse | undefined, error: unknown) => boolean;
  /** Called when a circuit changes its state. If it throws, that is a warning. Default: none. */
  onStateChange?: (change: CircuitChange) => void;
}

export type Settings = Required<Pick<CircuitBreakerOptions, 'failureRatio' | 'minimumCalls' | 'consecutiveFailures'>> &
  Pick<CircuitBreakerOptions, 'key' | 'isFailure' | 'onStateChange'> & {
    window: number;
    failingFor: number;
    cooldown: number;
  };

const checkOptions = check.shape<Settings>({
  key: check.is(
    'a string that is not empty, or a function',
    (value) => typeof value === 'function' || (typeof value === 'string' && value !== ''),
  ),
  failureRatio: check.is('a number above 0, up to 1', (value) => typeof value === 'number' && value > 0 && value <= 1),
  window: check.period,
  minimumCalls: check.count(1),
  consecutiveFailures: check.count(1),
  failingFor: check.duration,
  cooldown: check.period,
  isFailure: check.callback,
  onStateChange: check.callback,
});

export function readSettings(options: CircuitBreakerOptions): Settings {
  const defaults = {
    failureRatio: 0.5,
    window: 10_000,
    minimumCalls: 20,
    consecutiveFailures: 10,
    failingFor: 0,
    cooldown: 10_000,
  };
  return { ...defaults, ...checkOptions(options, 'circuitBreaker') };
}
