import { Heartbeat, type HttpRequest, onAbort, type SharedWork } from '@handlerstack/core';

/** A call with no `totalTimeout` joins a request for this long. One that is older may never be answered. */
const OLDEST_TO_JOIN = 30_000;

/** One request that several calls wait for. It is aborted when all of them have been, so it has their time limits. */
export class Flight<T> {
  readonly #work: SharedWork;
  readonly #start = performance.now();
  /** In Workers, that of the incoming request which does the work. */
  readonly #heartbeat = Heartbeat.needed ? new Heartbeat() : undefined;
  readonly #waiting = new Set<Heartbeat>();
  readonly #outcome: Promise<T>;
  #result: { value: T } | undefined;
  #callers: number;

  /** `outcome` must not reject. One in the `background` goes on with no caller. */
  constructor(work: SharedWork, outcome: Promise<T>, background: boolean) {
    this.#work = work;
    this.#callers = background ? 1 : 0;
    this.#outcome = outcome.then((value) => {
      this.#result = { value };
      work.end();
      this.#heartbeat?.stop();
      for (const heartbeat of this.#waiting) heartbeat.wake();
      return value;
    });
  }

  get ended(): Promise<unknown> {
    return this.#outcome;
  }

  /** Whether it is younger than the call's own time limit. */
  suits({ options }: HttpRequest): boolean {
    return performance.now() - this.#start < (options.totalTimeout || OLDEST_TO_JOIN);
  }

  get #abandoned(): boolean {
    return this.#work.aborted;
  }

  get isOpen(): boolean {
    return !this.#abandoned && !this.#result && this.#heartbeat?.alive !== false;
  }

  get isAnswered(): boolean {
    return !this.#abandoned && this.#result !== undefined;
  }

  /** Waits on behalf of the call that started it. */
  async wait(request: HttpRequest): Promise<T> {
    this.#callers++;
    const stopListening = onAbort(request, (reason) => --this.#callers === 0 && this.#work.abort(reason));
    try {
      return await this.#work.wait(request, this.#outcome);
    } finally {
      stopListening();
    }
  }

  /** For any other call. Undefined if the work ended with the call that started it, as it does in Workers. */
  async join(request: HttpRequest): Promise<T | undefined> {
    request.throwIfAborted();
    if (this.isAnswered) return this.#result?.value;
    if (!this.#heartbeat) return await this.wait(request);
    const heartbeat = new Heartbeat();
    this.#waiting.add(heartbeat);
    try {
      while (this.isOpen) await heartbeat.wait(request.options.signal);
      return this.#abandoned ? undefined : this.#result?.value;
    } finally {
      this.#waiting.delete(heartbeat);
      heartbeat.stop();
    }
  }
}

/** The work in flight, by key. */
export class Flights<T> {
  readonly #open = new Map<string, Flight<T>>();

  get(key: string): Flight<T> | undefined {
    const flight = this.#open.get(key);
    return flight?.isOpen ? flight : undefined;
  }

  add(key: string, flight: Flight<T>): void {
    // A Worker's cancelled request leaves its flight behind.
    if (Heartbeat.needed) for (const [each, { isOpen }] of this.#open) if (!isOpen) this.#open.delete(each);
    this.#open.set(key, flight);
    flight.ended.then(() => this.#open.get(key) === flight && this.#open.delete(key));
  }
}
