import { type AbortSource, whenAborted } from './on-abort.js';

/**
 * A signal that aborts with the first of several. Unlike `AbortSignal.any`, it can remove its listeners on demand, so
 * they do not pile up on a long-lived signal.
 */
export class JointSignal extends AbortController {
  readonly #listening: (() => void)[] = [];

  constructor(...sources: (AbortSource | null)[]) {
    super();
    for (const source of sources) this.follow(source);
  }

  /** Returns the function that stops following this signal alone. */
  follow(source: AbortSource | null): () => void {
    const stopListening = whenAborted(source ?? undefined, (reason) => this.abort(reason));
    this.#listening.push(stopListening);
    return stopListening;
  }

  release(): void {
    for (const stopListening of this.#listening.splice(0)) stopListening();
  }
}
