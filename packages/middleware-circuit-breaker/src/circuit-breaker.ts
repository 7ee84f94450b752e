// Why no library: cockatiel 4.0.0 needs Node 22. In 3.2.1, a slow call from before the circuit opened can open it again
// during the probe, and calls that arrive while it is half-open wait for the probe in a way that no abort ends.
import {
  check,
  type HttpRequest,
  type HttpResponse,
  isOwnDelay,
  type Middleware,
  NetworkError,
  named,
  ResponseError,
  TimeoutError,
  warn,
} from '@handlerstack/core';
import { CircuitOpenError } from './circuit-open-error.js';
import { Circuits, type Outcome } from './circuits.js';
import { type CircuitBreakerOptions, type CircuitChange, readSettings } from './options.js';

/**
 * Stops calling a server that keeps failing, and lets one probe through after each cool-down.
 * Every stack that is given the same breaker shares its circuits.
 *
 * The first call after the cool-down is the probe. Its success closes the circuit, and its failure starts another
 * cool-down. Meanwhile the others throw `CircuitOpenError`. Without a `timeout`, a probe to a silent server keeps them
 * out until `readTimeout`.
 *
 * | An attempt ends with | It counts as |
 * | --- | --- |
 * | A 5xx, or a `NetworkError`, which includes `timeout` | A failure |
 * | Any other response, 4xx included | A success |
 * | `totalTimeout` | A failure, unless another call of that key succeeded meanwhile |
 * | Either timeout, with over a tenth of it spent waiting for a slot, a connection or a token | Nothing |
 * | An abort, a full queue or any other error | Nothing. If it was the probe, the next call probes |
 * | Anything, if it began before the circuit opened | Nothing, so a slow call cannot delay the probe |
 *
 * A streamed response is judged at its headers, and a `dryRun` passes untouched. The breaker keeps no timer. It
 * remembers 10,000 closed circuits and 10,000 open ones, and forgets the least recently used, which is then closed.
 *
 * In Cloudflare Workers, make it once at the top of the module, so that an isolate's requests share it. A probe that
 * the Worker cancels loses its role after about 2 s, and an aborted one at once.
 *
 * @example stack.push(retry()).push(circuitBreaker({ cooldown: '5s' })); // inside retry, so each attempt counts
 */
export function circuitBreaker(options: CircuitBreakerOptions = {}): Middleware {
  const settings = readSettings(options);
  const { key = originOf, isFailure, onStateChange } = settings;
  const circuits = new Circuits(settings, (change) => void tell(onStateChange, change));

  const judge = (response: HttpResponse | undefined, error: unknown): Outcome => {
    // A refusal by `denyPrivateNetwork` says nothing about the server.
    if (error instanceof NetworkError && error.code === 'ERR_PRIVATE_NETWORK') return 'unknown';
    if (isFailure ? check.flag(isFailure(response, error), 'What isFailure returns') : failedByDefault(response, error))
      return 'failure';
    return response ? 'success' : 'unknown';
  };

  const middleware: Middleware = (next) => async (request) => {
    if (request.options.dryRun) return await next(request);
    request.throwIfAborted();
    const report = circuits.admit(
      typeof key === 'string' ? key : check.text(key(request), "What circuitBreaker's key returns"),
      request,
    );
    if (typeof report === 'number') {
      request.call.record('circuit', { result: 'open', timeLeft: report });
      throw new CircuitOpenError(request, report);
    }

    const start = performance.now();
    let outcome: Outcome = 'unknown';
    let response: HttpResponse | undefined;
    try {
      response = await next(request);
      outcome = judge(response, undefined);
      return response;
    } catch (error) {
      // With a response in hand, it was `isFailure` that threw.
      if (response) await response.discard();
      else if (isOwnDelay(error, request, start)) throw error;
      else if (!request.aborted) outcome = judge(error instanceof ResponseError ? error.response : undefined, error);
      // `totalTimeout` ends a call through its signal, but it is no cancellation: the server may be hanging.
      else if (error instanceof TimeoutError && judge(undefined, error) === 'failure') outcome = 'overdue';
      throw error;
    } finally {
      report(outcome);
    }
  };
  return named('circuitBreaker', middleware, {
    kind: 'circuitBreaker',
    credentials: 'none',
    state: () => ({ circuits: circuits.state() }),
  });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(circuitBreaker, 'name', { value: 'circuitBreaker' });

function originOf(request: HttpRequest): string {
  return request.origin;
}

function failedByDefault(response: HttpResponse | undefined, error: unknown): boolean {
  return response ? response.status >= 500 : error instanceof NetworkError;
}

/** A listener that throws must not fail the call that happened to cause the change. */
async function tell(listener: CircuitBreakerOptions['onStateChange'], change: CircuitChange): Promise<void> {
  try {
    await listener?.(change);
  } catch (error) {
    warn(`circuitBreaker's onStateChange failed: ${error}`);
  }
}
