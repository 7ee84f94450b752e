import type { Agent } from 'node:http';
import type { Socket } from 'node:net';
import { nextTask } from '#platform/runtime';
import { type Connection, ConnectionPool } from '../connection-pool.js';
import type { WireListener, WireOptions, WireRequest } from '../wire.js';
import { LenientTransfer } from './lenient-transfer.js';

/** HTTP/1.1 with node:http's lenient parser. */
export class LenientWire extends ConnectionPool {
  constructor(options: WireOptions) {
    super(options, (onFree) => new LenientConnection(options, onFree));
  }
}

/** A socket, and the agent through which node:http keeps it alive. */
interface Link {
  readonly socket: Socket;
  readonly agent: Agent;
}

class LenientConnection implements Connection {
  openedAt: number | undefined;
  readonly #options: WireOptions;
  readonly #onFree: () => void;
  #link: Link | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  /** The socket's `bytesRead` when its last response ended. */
  #bytesRead = 0;

  constructor(options: WireOptions, onFree: () => void) {
    this.#options = options;
    this.#onFree = onFree;
  }

  get socket(): Socket | undefined {
    return this.#link?.socket;
  }

  send(request: WireRequest, listener: WireListener): boolean {
    clearTimeout(this.#idleTimer);
    const link = this.#link;
    // Bytes that came while the socket was idle answer no request.
    if (link?.socket.writable && link.socket.readable && link.socket.bytesRead === this.#bytesRead) {
      this.#start(link, request, listener);
      return true;
    }
    void this.close();
    this.#options.open().then(
      (socket) => this.#start(this.#adopt(socket), request, listener),
      (error) => {
        listener.onResponseError(undefined, error);
        this.#onFree();
      },
    );
    return true;
  }

  async close(): Promise<void> {
    clearTimeout(this.#idleTimer);
    this.#link?.socket.destroy();
    this.#link = undefined;
  }

  #adopt(socket: Socket): Link {
    const agent = new (process.getBuiltinModule('node:http').Agent)({ keepAlive: true, maxSockets: 1 });
    // A failure reaches the request under way. An idle socket that fails is replaced.
    agent.createConnection = () => socket.on('error', () => {});
    this.openedAt = performance.now();
    this.#link = { socket, agent };
    return this.#link;
  }

  #start({ socket, agent }: Link, request: WireRequest, listener: WireListener): void {
    const onOver = (idleLimit: number): void => {
      this.#bytesRead = socket.bytesRead;
      if (idleLimit > 0) this.#idleTimer = setTimeout(() => this.close(), idleLimit).unref();
      else void this.close();
      // The agent takes the socket back after the response's last event.
      nextTask(this.#onFree);
    };
    request.sender?.onSocket(socket, false);
    new LenientTransfer(request, listener, socket, onOver).start(agent);
  }
}
