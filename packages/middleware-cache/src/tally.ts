import type { HttpRequest } from '@handlerstack/core';

type Result = 'hit' | 'miss' | 'stale' | 'revalidated' | 'shared';

/** Counts how the cache has answered, for `stateOf`. */
export class Tally {
  readonly counts: Record<Result, number> = { hit: 0, miss: 0, stale: 0, revalidated: 0, shared: 0 };

  count(result: Result): void {
    this.counts[result]++;
  }

  /** Also tells the call's timeline. */
  note(request: HttpRequest, result: Result): void {
    this.count(result);
    request.call.record('cache', { result });
  }
}
