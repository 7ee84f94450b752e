/** Not imported, so that the test doubles beside this file can be bundled for the web. */
const asyncHooks = (): typeof import('node:async_hooks') => process.getBuiltinModule('node:async_hooks');

/**
 * Node has no public way to ask whether a timer is pending, or to read or shorten its delay.
 * RECHECK(Node): these two fields, and that `async_hooks.createHook` reports each timer.
 */
interface NodeTimer extends NodeJS.Timeout {
  _idleTimeout: number;
  _destroyed: boolean;
}

export interface WatchedTimer {
  readonly timer: NodeTimer;
  readonly delay: number;
  /** On a clock that moves only when a timer fires. */
  due: number;
}

/**
 * Sees the timers that code inside `run` starts, by any of Node's APIs, and can fire them early. No global is
 * replaced, so the timers of the test runner and of other tests are left alone.
 */
export class TimerWatch {
  /** The delay of each timer that has fired. */
  readonly fired: number[] = [];
  readonly #inside = new (asyncHooks().AsyncLocalStorage)<boolean>();
  readonly #timers = new Map<number, WatchedTimer>();
  #now = 0;
  readonly #hook = asyncHooks()
    .createHook({
      init: (id, type, _trigger, resource) => {
        if (type !== 'Timeout' || !this.#inside.getStore()) return;
        const timer = resource as NodeTimer;
        this.#timers.set(id, { timer, delay: timer._idleTimeout, due: this.#now + timer._idleTimeout });
      },
      before: (id) => {
        const watched = this.#timers.get(id);
        if (!watched) return;
        if (watched.timer.hasRef()) this.fired.push(watched.delay);
        this.#now = Math.max(this.#now, watched.due);
        watched.due = this.#now + watched.delay;
      },
    })
    .enable();

  run<T>(work: () => T): T {
    return this.#inside.run(true, work);
  }

  /**
   * The timers that keep the process alive, soonest first. An unref'd timer is housekeeping, which no call waits for.
   */
  get pending(): WatchedTimer[] {
    return [...this.#timers.values()]
      .filter(({ timer }) => !timer._destroyed && timer.hasRef())
      .sort((a, b) => a.due - b.due);
  }

  /** Makes the soonest timer fire in a millisecond. */
  fastForward(): void {
    const timer = this.pending[0]?.timer;
    if (!timer || timer._idleTimeout === 1) return;
    timer._idleTimeout = 1;
    timer.refresh();
  }

  /** Stops watching. What a faulty middleware left running must not keep the test's process alive. */
  close(): void {
    for (const { timer } of this.pending) timer.unref();
    this.#hook.disable();
    this.#inside.disable();
  }
}

/** Whichever library fakes them, its timers are not Node's, so a hook does not see them start. */
export function timersAreFake(): boolean {
  const seen = new Set<string>();
  const hook = asyncHooks()
    .createHook({ init: (_id, type) => void seen.add(type) })
    .enable();
  try {
    clearTimeout(setTimeout(() => {}, 1));
    clearImmediate(setImmediate(() => {}));
  } finally {
    hook.disable();
  }
  return !seen.has('Timeout') || !seen.has('Immediate');
}
