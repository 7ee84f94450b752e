import { keepName } from './keep-name.js';
import { NetworkError, type NetworkErrorInit } from './network-errors.js';

/** No connection was made: the DNS lookup failed, the connection was refused, or the TLS handshake failed. */
export class ConnectError extends NetworkError {
  static {
    keepName(ConnectError, 'ConnectError');
  }

  constructor(message: string, init: NetworkErrorInit = {}) {
    super(message, { ...init, sent: init.sent ?? false });
  }
}
