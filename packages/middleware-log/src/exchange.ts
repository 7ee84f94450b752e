import { type HttpRequest, type HttpResponse, Redactor, ResponseError, TransferError } from '@handlerstack/core';

/** A request and how it ended. */
export class Exchange {
  readonly request: HttpRequest;
  /** The answer, also when it came inside an error. */
  readonly response: HttpResponse | undefined;
  readonly error: unknown;
  /** Milliseconds. */
  readonly duration: number | undefined;
  #redact: Redactor | undefined;
  #url: string | undefined;

  constructor(request: HttpRequest, response: HttpResponse | undefined, error: unknown, duration?: number) {
    this.request = request;
    this.response = response ?? (error instanceof ResponseError ? error.response : undefined);
    this.error = error;
    this.duration = duration ?? this.response?.stats.duration;
  }

  get redact(): Redactor {
    this.#redact ??= new Redactor(this.request, this.response);
    return this.#redact;
  }

  /** Inside a retry the request carries the count; outside it, the outcome does. */
  get retries(): number {
    const failed = this.error instanceof TransferError ? this.error.request : undefined;
    return Math.max(this.request.retries, this.response?.retries ?? 0, failed?.retries ?? 0);
  }

  /** Redacted. */
  get url(): string {
    this.#url ??= this.redact.url(this.request.href);
    return this.#url;
  }

  /** The path and the query, redacted. */
  get target(): string {
    const { href, origin } = this.request;
    if (href.startsWith(`${origin}/`) && !href.includes('#')) return this.url.slice(origin.length);
    const { pathname, search } = this.request.url;
    return this.redact.url(origin + pathname + search).slice(origin.length);
  }

  /** The error's message, redacted. */
  get failure(): string | undefined {
    return this.error == null ? undefined : this.describe(this.error);
  }

  /** The error's code, such as `ECONNREFUSED`. */
  get code(): string | undefined {
    const code = (this.error as { code?: unknown } | null | undefined)?.code;
    return typeof code === 'string' ? code : undefined;
  }

  describe(error: unknown): string {
    const message = (error as { message?: unknown } | null | undefined)?.message;
    return this.redact.text(typeof message === 'string' && message !== '' ? message : String(error));
  }
}
