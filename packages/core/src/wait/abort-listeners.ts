type Listener = (reason: unknown) => void;

/** Those who wait on one signal, and the event listener that they share. */
interface Watchers {
  readonly waiting: Set<{ listener: Listener }>;
  readonly notify: () => void;
}

/** They are kept on the signal. Most signals last for one call, and a WeakMap of those keeps the collector busy. */
const WATCHERS = Symbol('watchers');

type Watched = AbortSignal & { [WATCHERS]?: Watchers };

function createWatchers(signal: AbortSignal): Watchers {
  const waiting: Watchers['waiting'] = new Set();
  const notify = (): void => {
    for (const watcher of waiting) {
      waiting.delete(watcher);
      try {
        watcher.listener(signal.reason);
      } catch (error) {
        // As with event listeners, one that throws is reported and does not keep the others waiting.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  };
  const watchers = { waiting, notify };
  // On a frozen signal, each caller has an event listener of its own.
  if (Object.isExtensible(signal)) (signal as Watched)[WATCHERS] = watchers;
  return watchers;
}

/** All callers share one event listener, so Node does not warn when 500 requests wait on one signal. */
export function listenForAbort(signal: AbortSignal, listener: Listener): () => void {
  const { waiting, notify } = (signal as Watched)[WATCHERS] ?? createWatchers(signal);
  if (waiting.size === 0) signal.addEventListener('abort', notify, { once: true });
  const watcher = { listener };
  waiting.add(watcher);
  return () => {
    if (waiting.delete(watcher) && waiting.size === 0) signal.removeEventListener('abort', notify);
  };
}

const PLACEHOLDER = { listener(): void {} };

/** An `AbortController` that calls the `onAbort` listeners of its signal itself, which spares an event listener. */
class DirectController {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  readonly #watchers = createWatchers(this.signal);

  constructor() {
    // `onAbort` adds its event listener for the first watcher alone.
    this.#watchers.waiting.add(PLACEHOLDER);
  }

  abort(reason?: unknown): void {
    this.#controller.abort(reason);
    this.#watchers.notify();
  }
}

export function newAbortController(): AbortController {
  return new DirectController();
}
