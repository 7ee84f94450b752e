import type { HttpRequest } from '../message/request.js';
import { keepName } from './keep-name.js';
import { TransferError, type TransferErrorInit } from './transfer-error.js';

export interface NetworkErrorInit extends TransferErrorInit {
  /** Whether the request may have reached the server. Default: true, but false for a failure to connect. */
  sent?: boolean;
}

/** No complete response arrived. */
export class NetworkError extends TransferError {
  static {
    keepName(NetworkError, 'NetworkError');
  }

  /**
   * Whether the request may have reached the server. False only when it certainly did not. It describes only the last
   * attempt, and is always true at `totalTimeout`.
   */
  declare readonly sent: boolean;

  constructor(message: string, init: NetworkErrorInit = {}) {
    super(message, init);
    this.sent = init.sent ?? true;
  }
}

export type TimeoutPhase = 'connect' | 'read' | 'attempt' | 'total';

/** A time limit ran out; `phase` says which. */
export class TimeoutError extends NetworkError {
  static {
    keepName(TimeoutError, 'TimeoutError');
  }

  /** Which limit ran out: `connectTimeout`, `readTimeout`, `timeout` (`'attempt'`) or `totalTimeout`. */
  declare readonly phase: TimeoutPhase;

  constructor(message: string, init: NetworkErrorInit & { phase?: TimeoutPhase } = {}) {
    super(message, { ...init, code: init.code ?? 'ETIMEDOUT', sent: init.sent ?? init.phase !== 'connect' });
    this.phase = init.phase ?? 'attempt';
  }
}

const WHAT_HAPPENED: Record<TimeoutPhase, string> = {
  connect: 'no connection within',
  read: 'the server was silent for',
  attempt: 'the attempt took over',
  total: 'the call took over',
};

export function timedOut(
  request: HttpRequest,
  phase: TimeoutPhase,
  ms: number,
  sent: boolean,
  where = '',
): TimeoutError {
  const option = phase === 'attempt' ? 'timeout' : `${phase}Timeout`;
  return new TimeoutError(
    `${request} timed out: ${WHAT_HAPPENED[phase]} ${ms} ms (${option})${where && `, ${where}`}`,
    {
      request,
      phase,
      sent,
    },
  );
}

/**
 * No connection was made: the DNS lookup, the connection, the TLS handshake or a proxy's tunnel failed. At
 * `connectTimeout` the error is a `TimeoutError` instead.
 */
export class ConnectError extends NetworkError {
  static {
    keepName(ConnectError, 'ConnectError');
  }

  constructor(message: string, init: NetworkErrorInit = {}) {
    super(message, { ...init, sent: init.sent ?? false });
  }
}
