import type { Call, HttpRequest } from '@handlerstack/core';

/**
 * The leases that a call has used. They tell an `oauth2` further in that a header came from another one. They are kept
 * on the call, since a WeakMap that gains a key with every call keeps the collector busy.
 */
const USED = Symbol('leases');

type Marked = Call & { [USED]?: Lease[] };

/** One issue of a token. It is compared by identity, since a server may issue the same text again. */
export class Lease {
  /** Stands for the middleware that holds it. */
  readonly owner: symbol;
  /** Whether it came from the store, where it may have lain since it was revoked. */
  readonly fromStore: boolean;
  /** From this time on, a call starts a renewal. */
  renewAt: number;
  /** From this time on, a call also waits for the renewal: the token could expire on its way to the server. */
  waitAt: number;
  expiresAt: number;
  readonly #header: string;

  constructor(owner: symbol, token: { accessToken: string; expiresAt?: number }, fromStore: boolean, ahead: number) {
    const { accessToken, expiresAt = Number.POSITIVE_INFINITY } = token;
    const margin = Math.max(0, Math.min(ahead, (expiresAt - Date.now()) / 2));
    this.owner = owner;
    this.fromStore = fromStore;
    this.renewAt = expiresAt - margin;
    this.waitAt = expiresAt - margin / 5;
    this.expiresAt = expiresAt;
    this.#header = `Bearer ${accessToken}`;
  }

  /** A copy of the request with the token. */
  authorize(request: HttpRequest): HttpRequest {
    const call: Marked = request.call;
    if (!call[USED]) call[USED] = [this];
    else if (!call[USED].includes(this)) call[USED].push(this);
    return request.withHeader('authorization', this.#header);
  }

  /** Whether the request's `authorization` header is this token. */
  isOn(request: HttpRequest): boolean {
    return request.headers.get('authorization') === this.#header;
  }

  /** The server has refused this token. Once it is replaced, more refusals change nothing, and cause no renewal. */
  refuse(): void {
    this.renewAt = this.waitAt = this.expiresAt = 0;
  }
}

/** Whether the request's `authorization` header is the token of an `oauth2` other than `owner`. */
export function isLeasedByAnother(request: HttpRequest, owner: symbol): boolean {
  return (request.call as Marked)[USED]?.some((lease) => lease.owner !== owner && lease.isOn(request)) ?? false;
}
