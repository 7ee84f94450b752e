import { setImmediate } from 'node:timers/promises';

interface Timer {
  at: number;
  /** Breaks a tie, so that timers fire in the order in which they were set. */
  order: number;
  run: (() => void) | undefined;
}

const isBefore = (a: Timer, b: Timer): boolean => (a.at - b.at || a.order - b.order) < 0;

/** Takes over `setTimeout` and `performance.now()`. General fake timers are too slow for thousands at once. */
export class VirtualClock {
  now = 0;
  #order = 0;
  /** A binary heap. */
  readonly #timers: Timer[] = [];

  /** Runs timers until none is left. */
  async run(start: () => void): Promise<void> {
    const { setTimeout, clearTimeout } = globalThis;
    Object.assign(globalThis, {
      setTimeout: (run: () => void, ms = 0) => this.after(Math.max(1, ms), run),
      clearTimeout: (timer?: Timer) => timer && Object.assign(timer, { run: undefined }),
    });
    Object.defineProperty(performance, 'now', { value: () => this.now, configurable: true });
    try {
      start();
      for (let timer = this.#pop(); timer; timer = this.#pop()) {
        if (!timer.run) continue;
        // After a stall, timers that are overdue fire late.
        this.now = Math.max(this.now, timer.at);
        timer.run();
        await setImmediate();
      }
      await setImmediate();
    } finally {
      Object.assign(globalThis, { setTimeout, clearTimeout });
      Reflect.deleteProperty(performance, 'now');
    }
  }

  after(ms: number, run: () => void): Timer {
    const timers = this.#timers;
    const timer = { at: this.now + ms, order: this.#order++, run };
    let index = timers.length;
    for (; index > 0 && isBefore(timer, timers[(index - 1) >> 1] as Timer); index = (index - 1) >> 1)
      timers[index] = timers[(index - 1) >> 1] as Timer;
    timers[index] = timer;
    return timer;
  }

  #pop(): Timer | undefined {
    const timers = this.#timers;
    const [first, last] = [timers[0], timers.pop()];
    if (!last || timers.length === 0) return first;
    let index = 0;
    for (let child = 1; child < timers.length; child = 2 * index + 1) {
      if (child + 1 < timers.length && isBefore(timers[child + 1] as Timer, timers[child] as Timer)) child++;
      if (!isBefore(timers[child] as Timer, last)) break;
      timers[index] = timers[child] as Timer;
      index = child;
    }
    timers[index] = last;
    return first;
  }
}
