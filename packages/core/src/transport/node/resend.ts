import type { HttpRequest } from '../../message/request.js';
import { IDEMPOTENT_METHODS } from '../../message/resend.js';
import { StaleConnectionError, UnprocessedError } from '../failure.js';

/** How many times one request may be refused unprocessed by a server that serves no other request either. */
const MOST_UNPROCESSED = 20;

/** Decides whether a request goes out again within one attempt. */
export class Resends {
  #unprocessed = 0;
  #stale = false;

  /** Whether the server may have seen an earlier copy of the request. */
  get mayHaveArrived(): boolean {
    return this.#stale;
  }

  /** Whether `request` may go again after this failure. It counts the resend that it allows. */
  allow(request: HttpRequest, error: Error): boolean {
    if (request.body && !request.body.replayable) return false;
    if (error instanceof UnprocessedError) return error.progressed || this.#unprocessed++ < MOST_UNPROCESSED;
    if (!(error instanceof StaleConnectionError) || this.#stale) return false;
    // The server may have seen this one, and `retry: false` asks for one request at most.
    if (!IDEMPOTENT_METHODS.includes(request.method) || (request.options as { retry?: unknown }).retry === false)
      return false;
    this.#stale = true;
    return true;
  }
}
