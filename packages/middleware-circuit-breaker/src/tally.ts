import type { Settings } from './options.js';

/** The window slides in steps of a tenth, so its memory does not grow with the traffic. */
const STEPS = 10;

/** Counts a closed circuit's outcomes, and says when they are bad enough to open it. */
export class Tally {
  #buckets: { step: number; calls: number; failures: number }[] = [];
  #inARow = 0;
  #failingSince = 0;
  #successes = 0;

  /** Since the circuit closed, whatever the window. */
  get successes(): number {
    return this.#successes;
  }

  /** Returns whether the circuit should open. */
  record(failed: boolean, settings: Settings): boolean {
    const now = performance.now();
    const step = Math.floor(now / (settings.window / STEPS));
    let bucket = this.#buckets.at(-1);
    if (bucket?.step !== step) {
      bucket = { step, calls: 0, failures: 0 };
      this.#buckets = [...this.#buckets.filter((each) => each.step > step - STEPS), bucket];
    }
    bucket.calls++;
    if (!failed) {
      this.#inARow = 0;
      this.#successes++;
      return false;
    }

    if (this.#inARow++ === 0) this.#failingSince = now;
    bucket.failures++;
    const calls = this.#buckets.reduce((sum, each) => sum + each.calls, 0);
    const failures = this.#buckets.reduce((sum, each) => sum + each.failures, 0);
    return (
      (this.#inARow >= settings.consecutiveFailures && now - this.#failingSince >= settings.failingFor) ||
      (calls >= settings.minimumCalls && failures / calls >= settings.failureRatio)
    );
  }
}
