import type { Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { codeOf } from '../../../errors/transfer-error.js';
import type { OriginCounts } from '../../connection-settings.js';
import { RequestQueue } from '../request-queue.js';
import type { Wire, WireListener, WireOptions, WireRequest } from '../wire.js';
import { Connection, type ConnectionOwner } from './connection.js';
import { withFirstSocket } from './first-socket.js';

/** Takes a request that has waited: a connection, the HTTP/1.1 wire, or the failure to connect. */
type Carrier = Pick<Wire, 'send'>;

/**
 * The HTTP/2 connections to one origin, and the requests that wait for a stream. If the server chooses HTTP/1.1 in the
 * handshake, or asks for it later, the wire that `createFallback` makes gets every request from then on.
 */
export class Http2Wire implements Wire, ConnectionOwner {
  readonly #options: WireOptions;
  readonly #createFallback: (options: WireOptions) => Wire;
  /** Those that take requests, oldest first, so the ones that a burst opened can go idle. */
  readonly #usable = new Set<Connection>();
  /** With those that are retired and still finishing. They do not count toward `connections`: one may never finish. */
  readonly #all = new Set<Connection>();
  readonly #queue: RequestQueue<Carrier, void>;
  /** How many requests have ever waited. */
  #arrivals = 0;
  #connecting = 0;
  /** How many streams a new connection is expected to carry. */
  #streamLimit = Number.POSITIVE_INFINITY;
  #fallback: Wire | undefined;
  #dispatching = false;
  #closing = false;
  #onDrained: (() => void) | undefined;

  constructor(options: WireOptions, createFallback: (options: WireOptions) => Wire) {
    this.#options = options;
    this.#createFallback = createFallback;
    this.#queue = new RequestQueue(options.connections);
  }

  get idle(): boolean {
    return this.#queue.size === 0 && this.#fallback?.idle !== false && [...this.#all].every(({ idle }) => idle);
  }

  counts(): OriginCounts {
    if (this.#fallback) return this.#fallback.counts();
    const busy = [...this.#all].filter(({ idle }) => !idle).length + this.#connecting;
    return [this.#options.origin, { open: this.#all.size, busy, queued: this.#queue.size }];
  }

  send(request: WireRequest, listener: WireListener): void {
    this.#queue.learnFrom(request);
    const carrier = this.#fallback ?? (this.#queue.size === 0 ? this.#withRoom() : undefined);
    if (carrier) {
      carrier.send(request, listener);
      return;
    }
    this.#arrivals++;
    // The first request waits for the server, and the others for their turn.
    const isHeldBack = this.#queue.size > 0 || this.#usable.size > 0;
    this.#queue.push(
      request,
      (to) => to.send(request, listener),
      isHeldBack,
      () => this.#queue.size === 0 && this.#onDrained?.(),
    );
    this.#dispatch();
  }

  async close(): Promise<void> {
    if (this.#queue.size > 0) {
      await new Promise<void>((resolve) => {
        this.#onDrained = resolve;
      });
    }
    this.#closing = true;
    for (const connection of this.#usable) connection.retire();
    await Promise.all([this.#fallback?.close(), ...[...this.#all].map(({ closed }) => closed)]);
  }

  onChange(connection: Connection): void {
    if (connection.retired) this.#usable.delete(connection);
    this.#streamLimit = connection.limit ?? this.#streamLimit;
    if (this.#queue.size > 0) this.#dispatch();
  }

  onHttp1Required(): void {
    this.#stepDown(() => this.#options.open(true));
  }

  #withRoom(): Connection | undefined {
    for (const connection of this.#usable) if (connection.hasRoom()) return connection;
    return undefined;
  }

  /** Gives waiting requests the streams that are free, and opens connections for the rest. */
  #dispatch(): void {
    // Sending a request can end it, or retire a connection, and either leads back here.
    if (this.#dispatching) return;
    this.#dispatching = true;
    while (this.#queue.size > 0) {
      const carrier = this.#fallback ?? this.#withRoom();
      if (!carrier) break;
      this.#queue.shift()?.(carrier);
    }
    this.#dispatching = false;
    if (this.#queue.size === 0) this.#onDrained?.();
    while (this.#needsConnection()) this.#connect();
  }

  /** Until the server has stated its limit, one connection is taken to be enough for all. */
  #needsConnection(): boolean {
    if (this.#queue.size === 0 || this.#usable.size + this.#connecting >= this.#options.connections) return false;
    let coming = this.#connecting;
    for (const { limit } of this.#usable) if (limit === undefined) coming++;
    return coming === 0 || this.#queue.size > coming * this.#streamLimit;
  }

  #connect(): void {
    const arrivals = this.#arrivals;
    this.#connecting++;
    this.#options
      .open()
      .then((socket) => this.#adopt(socket))
      .catch((error) => {
        // The connector gives up when no request is left, which says nothing about one that has come since.
        if (codeOf(error) !== 'ECONNABORTED' || arrivals === this.#arrivals) this.#failWaiting(error);
      })
      .then(() => {
        this.#connecting--;
        this.#dispatch();
      });
  }

  #adopt(socket: Socket): void {
    if (this.#closing || this.#fallback) socket.destroy();
    else if ((socket as TLSSocket).alpnProtocol === 'h2') {
      const connection = new Connection(socket, this.#options, this);
      this.#usable.add(connection);
      this.#all.add(connection);
      connection.closed.then(() => this.#all.delete(connection));
    } else this.#stepDown(withFirstSocket(socket, () => this.#options.open(true)));
  }

  #stepDown(open: WireOptions['open']): void {
    this.#fallback ??= this.#createFallback({ ...this.#options, open });
    for (const connection of this.#usable) connection.retire();
  }

  /** Fails the requests that the connection would have carried. */
  #failWaiting(error: Error): void {
    const failing: Carrier = { send: (_request, listener) => listener.onResponseError(undefined, error) };
    for (let left = Math.min(this.#queue.size, this.#streamLimit); left > 0; left--) this.#queue.shift()?.(failing);
  }
}
