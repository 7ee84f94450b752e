/** How an attempt ended. `busy` is a 429 or a 503. Times are milliseconds, and `allowed` is its time limit. */
export interface Outcome {
  readonly kind: 'answer' | 'timeout' | 'busy' | 'unknown';
  readonly latency: number;
  readonly allowed: number;
}

/** The outcomes since the limit was last judged. With no answer, each latency is NaN, and so every comparison is false. */
export class Round {
  size = 0;
  hadWaiters = false;
  /** The most in flight. */
  peak: number;
  readonly inFlightAtStart: number;
  readonly #counts = { answer: 0, timeout: 0, busy: 0, unknown: 0 };
  #logs = 0;
  #squaredLogs = 0;
  #allowed = 0;

  constructor(inFlight: number) {
    this.peak = inFlight;
    this.inFlightAtStart = inFlight;
  }

  add({ kind, latency, allowed }: Outcome): void {
    this.size++;
    this.#counts[kind]++;
    if (kind !== 'answer') return;
    // Below a millisecond, differences are noise.
    const log = Math.log(Math.max(1, latency));
    this.#logs += log;
    this.#squaredLogs += log * log;
    this.#allowed += allowed;
  }

  /** The share that timed out. */
  get timeouts(): number {
    return this.#counts.timeout / this.size;
  }

  /** The share of 429s and 503s. */
  get busy(): number {
    return this.#counts.busy / this.size;
  }

  /** The mean time limit of the answers. */
  get allowed(): number {
    return this.#allowed / this.#counts.answer;
  }

  /** The geometric mean. */
  get latency(): number {
    return Math.exp(this.#logs / this.#counts.answer);
  }

  /** Two standard errors of `latency`, as a factor. */
  get doubt(): number {
    const { answer } = this.#counts;
    const variance = Math.max(0, this.#squaredLogs / answer - (this.#logs / answer) ** 2);
    return Math.exp(2 * Math.sqrt(variance / answer));
  }
}
