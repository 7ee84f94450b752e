import { type Handler, Heartbeat, type HttpRequest, SharedWork, TimeoutError } from '@handlerstack/core';
import { Grant } from './grant.js';
import { Lease } from './lease.js';
import { OAuth2Error } from './oauth2-error.js';
import type { Settings } from './options.js';
import type { Errand } from './token-endpoint.js';
import { WorkerRenewal } from './worker-renewal.js';

interface Renewal {
  readonly work: SharedWork;
  readonly outcome: Promise<Lease>;
}

/**
 * Holds the present access token, and has one renewal under way for any number of requests. A renewal runs on
 * even if every caller has left, since its token serves the next call, until the last of their clients closes.
 */
export class TokenKeeper {
  readonly id = Symbol('oauth2');
  readonly #grant: Grant;
  readonly #refreshAhead: number;
  readonly #inWorker = Heartbeat.needed ? new WorkerRenewal<Lease>() : undefined;
  #held: Lease | undefined;
  #renewal: Renewal | undefined;

  constructor(settings: Settings) {
    this.#grant = new Grant(settings);
    this.#refreshAhead = settings.refreshAhead;
  }

  /** The token in hand, unless it is due for renewal. */
  current(): Lease | undefined {
    const held = this.#held;
    if (!held || Date.now() >= held.renewAt) return undefined;
    this.#grant.retryFailedSave();
    return held;
  }

  /** `expiresIn` is in milliseconds, and null if there is no token or it has no known end. */
  state(): { status: 'none' | 'valid' | 'expired'; expiresIn: number | null; renewing: boolean } {
    const left = this.#held && Math.max(0, Math.round(this.#held.expiresAt - Date.now()));
    return {
      status: left === undefined ? 'none' : left > 0 ? 'valid' : 'expired',
      expiresIn: Number.isFinite(left) ? (left as number) : null,
      renewing: this.#renewal !== undefined,
    };
  }

  /** Starts or joins a renewal. `next` carries the token request. */
  async renewed(request: HttpRequest, next: Handler): Promise<Lease> {
    request.throwIfAborted();
    const held = this.#held;
    const renew = (): Promise<Lease> => this.#start(request, next).outcome;
    const running = this.#renewal?.work.aborted ? undefined : this.#renewal;
    // A slow token endpoint must not hold up calls that have a good token.
    if (held && Date.now() < held.waitAt) {
      if (!this.#inWorker && !running) this.#start(request, next);
      if (!this.#inWorker || (await this.#inWorker.startInBackground(renew))) return held;
    }

    const reason = !held ? 'first' : held.expiresAt === 0 ? 'rejected' : 'expired';
    const end = request.call.begin('token', { reason });
    try {
      if (this.#inWorker) return await this.#inWorker.waitFor(renew, request.options.signal);
      const { work, outcome } = running ?? this.#start(request, next);
      return await work.wait(request, outcome);
    } catch (error) {
      throw errorForWaiter(error, request);
    } finally {
      end();
    }
  }

  #start(request: HttpRequest, next: Handler): Renewal {
    const work = new SharedWork(request, { ownCall: true, letsProcessExit: true });
    const outcome = this.#renew({ call: request, next, work }).finally(() => {
      work.end();
      if (this.#renewal?.work === work) this.#renewal = undefined;
    });
    // It may have no waiter. If the fault lasts, the next call that needs a token meets it.
    outcome.catch(() => {});
    this.#renewal = { work, outcome };
    return this.#renewal;
  }

  async #renew(errand: Errand): Promise<Lease> {
    try {
      const { token, fromStore } = await this.#grant.obtain(errand);
      this.#held = new Lease(this.id, token, fromStore, this.#refreshAhead);
      return this.#held;
    } catch (error) {
      const held = this.#held;
      if (!held || held.expiresAt <= Date.now()) throw error;
      // The old token is still good, which is what renewing early is for. The next try is half-way to its end.
      held.renewAt = (Date.now() + held.expiresAt) / 2;
      return held;
    }
  }
}

function errorForWaiter(error: unknown, request: HttpRequest): unknown {
  // `sent: false` keeps a breaker further out from blaming the API for the token endpoint's slowness.
  if (error instanceof TimeoutError && error.phase === 'total')
    return new TimeoutError(`${error.message}, while it waited for a token`, { request, phase: 'total', sent: false });
  if (!(error instanceof OAuth2Error) || error === request.options.signal?.reason) return error;
  // The client writes its caller's stack trace on the error, so each waiter needs its own.
  return new OAuth2Error(error.message, { ...error, cause: error.cause });
}
