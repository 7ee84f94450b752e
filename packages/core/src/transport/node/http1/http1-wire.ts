import type { Socket } from 'node:net';
import type { Dispatcher } from 'undici';
import { codeOf } from '../../../errors/transfer-error.js';
import { WrappedConnectError } from '../../failure.js';
import { type Connection, ConnectionPool } from '../connection-pool.js';
import { spelledForUndici } from '../spelled-headers.js';
import { markIfStale } from '../stale-socket.js';
import type { WireController, WireListener, WireOptions, WireRequest } from '../wire.js';
import { Client } from './undici-parts.js';

/**
 * Codes that undici must not see from a connector. On the first two it reconnects without end, and after the third
 * that connection never takes another request.
 * RECHECK(undici): which of a connector's codes it treats in these ways.
 */
const DERAILING = new Set<unknown>(['UND_ERR_SOCKET', 'UND_ERR_INFO', 'ERR_TLS_CERT_ALTNAME_INVALID']);

/** HTTP/1.1 with undici's strict parser. */
export class Http1Wire extends ConnectionPool {
  constructor(options: WireOptions) {
    super(options, (onFree) => new UndiciConnection(options, onFree));
  }
}

class UndiciConnection implements Connection {
  openedAt: number | undefined;
  socket: Socket | undefined;
  readonly #client: Client;

  constructor({ origin, open }: WireOptions, onFree: () => void) {
    this.#client = new Client(origin, {
      allowH2: false,
      connect: (_to, done) =>
        void open().then(
          (socket) => {
            this.socket = socket;
            this.openedAt = performance.now();
            done(null, socket);
          },
          (error) => done(DERAILING.has(codeOf(error)) ? new WrappedConnectError(error) : error, null),
        ),
    });
    this.#client.on('drain', onFree);
  }

  send(request: WireRequest, listener: WireListener): boolean {
    const client = this.#client;
    // RECHECK(undici): when a client emits `drain`, and what `dispatch` returns for an invalid request.
    // A request refused as invalid also reads as "busy", though no drain will follow.
    return (
      !client.dispatch(spelledForUndici(request) as Dispatcher.DispatchOptions, new Handler(this, request, listener)) &&
      client.stats.size > 0
    );
  }

  close(): Promise<void> {
    return this.#client.close();
  }
}

/** Passes undici's callbacks on, and tells a stale socket from other failures. */
class Handler implements WireListener {
  readonly #connection: UndiciConnection;
  readonly #request: WireRequest;
  readonly #listener: WireListener;
  #readBefore = 0;

  constructor(connection: UndiciConnection, request: WireRequest, listener: WireListener) {
    this.#request = request;
    this.#connection = connection;
    this.#listener = listener;
  }

  onRequestStart(controller: WireController): void {
    const { socket } = this.#connection;
    this.#readBefore = socket?.bytesRead ?? 0;
    if (socket) this.#request.sender?.onSocket(socket, false);
    this.#listener.onRequestStart(controller);
  }

  onResponseStart(controller: WireController, status: number, headers: object, statusText?: string): void {
    this.#listener.onResponseStart(controller, status, headers, statusText);
  }

  onResponseData(controller: WireController, chunk: Buffer): void {
    this.#listener.onResponseData(controller, chunk);
  }

  onResponseEnd(controller?: WireController, trailers?: object): void {
    this.#listener.onResponseEnd(controller, trailers);
  }

  onResponseError(controller: WireController | undefined, error: Error): void {
    this.#listener.onResponseError(controller, markIfStale(error, this.#connection.socket, this.#readBefore));
  }
}
