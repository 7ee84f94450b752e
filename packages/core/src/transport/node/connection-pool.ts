import type { Socket } from 'node:net';
import { nextTask } from '#platform/runtime';
import type { OriginCounts } from '../connection-settings.js';
import { RequestQueue } from './request-queue.js';
import type { Wire, WireListener, WireOptions, WireRequest } from './wire.js';

/** An HTTP/1.1 connection, which carries one request at a time, and reconnects when its socket has closed. */
export interface Connection {
  /** When the latest socket opened, by `performance.now()`. */
  readonly openedAt: number | undefined;
  readonly socket: Socket | undefined;
  /** Returns whether the connection is then taken, until it calls `onFree`. */
  send(request: WireRequest, listener: WireListener): boolean;
  close(): Promise<void>;
}

interface Slot {
  connection: Connection;
  busy: boolean;
  freeSince: number;
}

/** After this many idle milliseconds, the event loop may not have seen that a socket has closed. */
const RECHECK_AFTER = 5;

/**
 * The HTTP/1.1 connections to one origin, and the requests that wait for one. undici's Pool searches all of its
 * connections twice for each request, and loses count of one that has failed to connect.
 */
export class ConnectionPool implements Wire {
  readonly #options: WireOptions;
  readonly #create: (onFree: () => void) => Connection;
  readonly #slots = new Set<Slot>();
  /** The last to be used is on top, so those that a burst opened can time out. */
  readonly #free: Slot[] = [];
  readonly #waiting: RequestQueue<Slot, boolean>;
  readonly #onIdle: (() => void)[] = [];

  constructor(options: WireOptions, create: (onFree: () => void) => Connection) {
    this.#options = options;
    this.#create = create;
    this.#waiting = new RequestQueue(options.connections);
  }

  get idle(): boolean {
    return this.#free.length === this.#slots.size;
  }

  counts(): OriginCounts {
    const open = [...this.#slots].filter(({ connection }) => connection.socket?.destroyed === false).length;
    return [this.#options.origin, { open, busy: this.#slots.size - this.#free.length, queued: this.#waiting.size }];
  }

  send(request: WireRequest, listener: WireListener): void {
    this.#waiting.learnFrom(request);
    const slot = this.#free.pop() ?? (this.#slots.size < this.#options.connections ? this.#add() : undefined);
    if (!slot) this.#waiting.push(request, (freed) => this.#occupy(freed, request, listener), true);
    else if (performance.now() - slot.freeSince > RECHECK_AFTER) this.#sendAfterPoll(slot, request, listener);
    else if (!this.#occupy(slot, request, listener)) this.#release(slot);
  }

  async close(): Promise<void> {
    if (!this.idle) await new Promise<void>((resolve) => this.#onIdle.push(resolve));
    const slots = this.#free.splice(0);
    for (const slot of slots) this.#slots.delete(slot);
    await Promise.all(slots.map((slot) => slot.connection.close()));
  }

  #add(): Slot {
    const slot: Slot = {
      connection: this.#create(() => this.#onFree(slot)),
      busy: false,
      freeSince: performance.now(),
    };
    this.#slots.add(slot);
    return slot;
  }

  /**
   * While the process was busy, the server may have closed the socket, or its idle limit may have passed. A full event
   * loop iteration lies between two tasks: it runs the timers that are due, and polls the socket.
   */
  #sendAfterPoll(slot: Slot, request: WireRequest, listener: WireListener): void {
    let wanted = true;
    request.sender?.onQueued(() => {
      wanted = false;
    });
    nextTask(() => nextTask(() => (wanted && this.#occupy(slot, request, listener)) || this.#release(slot)));
  }

  #occupy(slot: Slot, request: WireRequest, listener: WireListener): boolean {
    const { lifetime } = this.#options;
    const { openedAt } = slot.connection;
    if (openedAt !== undefined) {
      const isTooOld = lifetime > 0 && performance.now() - openedAt > lifetime;
      if (isTooOld || request.sender?.needsNewSocket) this.#replace(slot);
    }
    slot.busy = slot.connection.send(request, listener);
    return slot.busy;
  }

  #replace(slot: Slot): void {
    void slot.connection.close();
    const connection = this.#create(() => slot.connection === connection && this.#onFree(slot));
    slot.connection = connection;
  }

  #onFree(slot: Slot): void {
    if (slot.busy) this.#release(slot);
  }

  #release(slot: Slot): void {
    slot.busy = false;
    for (let start = this.#waiting.shift(); start; start = this.#waiting.shift()) if (start(slot)) return;
    slot.freeSince = performance.now();
    this.#free.push(slot);
    if (this.#onIdle.length > 0 && this.idle) for (const resolve of this.#onIdle.splice(0)) resolve();
  }
}
