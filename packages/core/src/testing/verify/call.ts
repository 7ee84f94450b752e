import { messageOf } from '../../errors/transfer-error.js';
import { printable } from '../../message/redact/printable.js';
import { Redactor } from '../../message/redact/redactor.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';

/** Carries a call's mark on its request and on the server's answer. */
export const MARK_HEADER = 'x-verify-call';

let calls = 0;

/** For calls that are to have one URL, which no other scenario has. */
export function newUrlMark(): string {
  return `url-${++calls}`;
}

/** One call through the middleware, and what became of it. */
export class Call {
  /** Unique in the process, so that a cache which outlives one scenario does not answer the next. */
  readonly mark = `call-${String(++calls).padStart(6, '0')}`;
  readonly request: HttpRequest;
  readonly reason = new Error('The caller aborted');
  readonly #controller = new AbortController();
  settled = false;
  response: HttpResponse | undefined;
  error: unknown;
  /** How many of the middleware's timers had fired when it settled. */
  timersFired: number | undefined;

  readonly #sharesUrl: boolean;

  /** A POST or PUT with no body is given one of JSON. Calls with the same `urlMark` have the same URL. */
  constructor(request: HttpRequest, urlMark?: string) {
    this.#sharesUrl = urlMark !== undefined;
    const { mark, signal } = this;
    const json = request.method === 'GET' || request.body ? undefined : { id: mark };
    this.request = request.withOptions({
      query: { verify: urlMark ?? mark },
      headers: { [MARK_HEADER]: mark },
      json,
      signal,
    });
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get failed(): boolean {
    return this.settled && !this.response;
  }

  /** Its error, fit for a report. */
  get failure(): string {
    return `"${printable(new Redactor(this.request).text(messageOf(this.error)))}"`;
  }

  async follow(outcome: Promise<HttpResponse>): Promise<void> {
    try {
      this.response = await outcome;
    } catch (error) {
      this.error = error;
    }
    this.settled = true;
  }

  abort(): void {
    this.#controller.abort(this.reason);
  }

  /** Whether a request is an attempt at this call, and not one of the middleware's own, as for a token. */
  owns({ target, headers }: HttpRequest): boolean {
    if (this.#sharesUrl)
      return target.pathname === this.request.target.pathname && headers.get(MARK_HEADER) === this.mark;
    if (target.href.includes(this.mark)) return true;
    return !target.search && target.pathname === this.request.target.pathname && headers.get(MARK_HEADER) === this.mark;
  }
}
