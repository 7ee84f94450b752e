import type { HttpRequest } from '../message/request.js';
import type { TransferStats } from '../message/response.js';

/** What the socket transport had measured when an attempt failed. */
const measured = new WeakMap<object, TransferStats>();

/**
 * Keeps a failed attempt's stats for `onStats`. The key is the request, since calls on one signal share their
 * error; and the error too, since a wrapping handler may have given the transport a copy of the request.
 */
export function noteFailure(request: HttpRequest, error: unknown, stats: TransferStats): void {
  measured.set(request, stats);
  if (Object(error) === error) measured.set(error as object, stats);
}

/** Forgets an earlier attempt of the same request. */
export function forgetFailure(request: HttpRequest): void {
  measured.delete(request);
}

export function statsOfFailure(request: HttpRequest, error: unknown): TransferStats | undefined {
  return measured.get(request) ?? measured.get(error as object);
}
