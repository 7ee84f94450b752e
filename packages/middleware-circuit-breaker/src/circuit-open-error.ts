import { type HttpRequest, TransferError } from '@handlerstack/core';

/**
 * The request was not sent, because its circuit is open. The code is `ERR_CIRCUIT_OPEN`. If the circuit opened between
 * two attempts of a call, `request.retries` is above 0.
 */
export class CircuitOpenError extends TransferError {
  static {
    Object.defineProperty(CircuitOpenError, 'name', { value: 'CircuitOpenError' });
  }

  /** Milliseconds until a probe is let through; 0 while one is under way. */
  readonly timeLeft: number;

  constructor(request: HttpRequest, timeLeft: number) {
    const until = timeLeft > 0 ? `for another ${timeLeft} ms` : 'until the probe that is under way succeeds';
    super(`${request} was not sent: the circuit is open ${until}`, { request, code: 'ERR_CIRCUIT_OPEN' });
    this.timeLeft = timeLeft;
  }
}
