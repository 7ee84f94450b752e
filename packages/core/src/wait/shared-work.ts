import { hasSockets, unref } from '#platform/runtime';
import { wrongKind } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import { timedOut } from '../errors/network-errors.js';
import { TransferError } from '../errors/transfer-error.js';
import { Call } from '../message/call/call.js';
import { Deadline } from '../message/call/scope.js';
import { duration, flag, shape } from '../message/options/checks.js';
import { HttpRequest } from '../message/request.js';
import type { Timer } from '../platform/types.js';
import { type Duration, LONGEST_TIMER } from './duration.js';
import type { Lifetime } from './lifetime.js';
import { abortable } from './on-abort.js';
import { startLimit } from './timer.js';

export interface SharedWorkOptions {
  /** Its own time limit. Default: none. */
  timeout?: Duration;
  /** Its requests are a call of their own, with another id and timeline. Default: part of the call that starts it. */
  ownCall?: boolean;
  /** While no call waits for it, its timers and HTTP/1.1 sockets do not keep a process alive. Default: off. */
  letsProcessExit?: boolean;
}

const checkOptions = shape<Omit<SharedWorkOptions, 'timeout'> & { timeout: number }>({
  timeout: duration,
  ownCall: flag,
  letsProcessExit: flag,
});

/**
 * Work that several calls wait for, or that goes on in the background. No caller's abort ends it. It belongs to the
 * clients of those calls, and is aborted with `ERR_CLIENT_CLOSED` when the last of them closes.
 *
 * @example
 * const work = new SharedWork(request, { timeout: '30s', ownCall: true });
 * next(work.adopt(request)).then(store, report).finally(() => work.end());
 */
export class SharedWork {
  static {
    keepName(SharedWork, 'SharedWork');
  }

  readonly #first: HttpRequest;
  readonly #controller = new AbortController();
  readonly #shared: { owners: Set<Lifetime>; letsProcessExit: boolean };
  readonly #ownCall: boolean;
  readonly #deadline: Deadline | undefined;
  readonly #timer: Timer | undefined;
  /** The calls that wait for it, and the parts of it that must finish. */
  #holders = 0;
  #keepAlive: Timer | undefined;
  readonly #finishing = new Set<Promise<unknown>>();
  #hasEnded = false;
  #aborted = false;

  /** `first` is the request that needs it. */
  constructor(first: HttpRequest, options: SharedWorkOptions = {}) {
    if (!(first instanceof HttpRequest)) throw wrongKind("SharedWork's first argument", 'an HttpRequest', first);
    const { timeout, ownCall = false, letsProcessExit = false } = checkOptions(options, 'SharedWork');
    this.#first = first;
    this.#shared = { owners: new Set(), letsProcessExit };
    this.#ownCall = ownCall;
    this.#deadline = timeout ? new Deadline(timeout) : ownCall ? undefined : first.scope?.deadline;
    this.#timer = startLimit(timeout, () => this.abort(timedOut(first, 'total', timeout as number, true)));
    if (letsProcessExit) unref(this.#timer);
    this.#addOwnersOf(first);
    if (first.scope?.owner?.hasEnded) this.#abortAsClosed();
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** Unlike `signal.aborted`, any of a Worker's incoming requests may read it. */
  get aborted(): boolean {
    return this.#aborted;
  }

  /** A copy of a request that has this work's signal and time limit in place of its call's. */
  adopt(request: HttpRequest): HttpRequest {
    const first = this.#first.call;
    const call = this.#ownCall ? new Call(request.withOptions({ signal: null }), first.clientName) : first;
    return request.inScope({ call, deadline: this.#deadline, owner: undefined, work: this.#shared }, this.signal);
  }

  /** Waits for an outcome of the work, or for the request's own abort. The request's client becomes an owner. */
  async wait<T>(request: HttpRequest, outcome: PromiseLike<T>): Promise<T> {
    this.#addOwnersOf(request);
    return await this.#hold(abortable(outcome, request));
  }

  /** Runs a step that must not be lost: `close()` waits for it, unless its `timeout` runs out, and so does the process. */
  async mustFinish<T>(step: () => Promise<T>): Promise<T> {
    const outcome = this.#hold(step());
    this.#finishing.add(outcome);
    return await outcome.finally(() => this.#finishing.delete(outcome));
  }

  abort(reason?: unknown): void {
    this.#aborted = true;
    this.end();
    this.#controller.abort(reason);
  }

  /** Call it when the work is over, however it went. */
  end(): void {
    this.#hasEnded = true;
    clearTimeout(this.#timer);
    for (const owner of this.#shared.owners) owner.work.delete(this);
  }

  /** @internal */
  disown(isClosing: (owner: Lifetime) => boolean, force: boolean): Promise<void> | undefined {
    const { owners } = this.#shared;
    const closing = [...owners].filter(isClosing);
    if (closing.length === 0 || this.#hasEnded) return undefined;
    if (this.#finishing.size > 0 && !force)
      return Promise.allSettled(this.#finishing).then(() => this.disown(isClosing, force));
    if (closing.length === owners.size) this.#abortAsClosed();
    for (const owner of closing) owners.delete(owner);
    // Related clients have one set of work between them.
    for (const { work } of closing) if (![...owners].some((owner) => owner.work === work)) work.delete(this);
    return undefined;
  }

  /** A request may itself be part of shared work, as when a refresh of the cache needs a token. */
  #addOwnersOf({ scope }: HttpRequest): void {
    if (this.#hasEnded) return;
    for (const owner of scope?.owner ? [scope.owner] : (scope?.work?.owners ?? [])) {
      this.#shared.owners.add(owner);
      owner.work.add(this);
    }
  }

  async #hold<T>(outcome: Promise<T>): Promise<T> {
    if (!this.#shared.letsProcessExit || !hasSockets) return await outcome;
    if (this.#holders++ === 0) this.#keepAlive = setTimeout(() => {}, LONGEST_TIMER);
    try {
      return await outcome;
    } finally {
      if (--this.#holders === 0) clearTimeout(this.#keepAlive);
    }
  }

  #abortAsClosed(): void {
    const request = this.#first;
    this.abort(new TransferError(`${request} was ended: the client is closed`, { request, code: 'ERR_CLIENT_CLOSED' }));
  }
}
