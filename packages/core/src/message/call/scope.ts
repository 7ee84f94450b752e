import type { Lifetime } from '../../wait/lifetime.js';
import type { Call } from './call.js';

/**
 * What a request runs under. All requests of a call have the same scope, except those of `SharedWork`, which outlives
 * the call that started it.
 */
export interface Scope {
  readonly call: Call;
  readonly deadline: Deadline | undefined;
  /** The client that it belongs to; undefined for a request that was given straight to a stack. */
  readonly owner: Lifetime | undefined;
  /** Set for shared work, which has a signal for the close of its last client. */
  readonly work?: { readonly owners: ReadonlySet<Lifetime>; readonly letsProcessExit: boolean };
  /** The error with which `close()` ended it, made when it is first needed. */
  closedError?: Error;
}

/** The time limit of a scope, which starts when it is made. */
export class Deadline {
  readonly #start = performance.now();
  readonly #ms: number;
  readonly #renewedBy: Call | undefined;

  /** With `renewedBy`, it starts again whenever a body of that call moves. */
  constructor(ms: number, renewedBy?: Call) {
    this.#ms = ms;
    this.#renewedBy = renewedBy;
  }

  get timeLeft(): number {
    const start = Math.max(this.#start, this.#renewedBy?.movedAt ?? this.#start);
    return Math.max(0, start + this.#ms - performance.now());
  }
}
