import type { Socket } from 'node:net';

/** The milliseconds that each step took. Through a proxy, `dns` and `tcp` are of the connection to the proxy. */
type Steps = { dns?: number; tcp?: number; tls?: number };

const opened = new WeakMap<Socket, { address: string | undefined; steps: Steps | undefined }>();

/** Notes in an attempt's details whom a socket leads to, and for its first request how long it took to open. */
export function describeSocket(socket: Socket, details: Record<string, unknown>): void {
  const record = opened.get(socket);
  if (record?.address) details.address = record.address;
  if (!record?.steps) return;
  Object.assign(details, record.steps);
  record.steps = undefined;
}

/** One connection on its way through DNS, TCP, a proxy and TLS. Giving up cancels whichever step it has reached. */
export class Opening {
  readonly #cleanUps: ((reason: Error) => void)[] = [];
  #reason: Error | undefined;
  readonly #steps: Steps = {};
  #lastStep = performance.now();

  /** Calls back at once if it has been given up already. */
  onGiveUp(cleanUp: (reason: Error) => void): void {
    if (this.#reason) cleanUp(this.#reason);
    else this.#cleanUps.push(cleanUp);
  }

  /** Takes charge of a new socket. An error that comes before a wire listens must not end the process. */
  track<S extends Socket>(socket: S): S {
    socket.on('error', () => {});
    socket.once('connect', () => this.passed('tcp')).once('secureConnect', () => this.passed('tls'));
    this.onGiveUp(() => socket.destroy());
    return socket;
  }

  passed(step: keyof Steps): void {
    const now = performance.now();
    this.#steps[step] = (this.#steps[step] ?? 0) + now - this.#lastStep;
    this.#lastStep = now;
  }

  /** The socket is ready for HTTP. */
  complete(socket: Socket): Socket {
    opened.set(socket, { address: socket.remoteAddress, steps: { ...this.#steps } });
    return socket;
  }

  throwIfGivenUp(): void {
    if (this.#reason) throw this.#reason;
  }

  giveUp(reason: Error): void {
    this.#reason = reason;
    // Last first, so that a TLS socket goes before the one that carries it.
    for (const cleanUp of this.#cleanUps.splice(0).reverse()) cleanUp(reason);
  }
}
