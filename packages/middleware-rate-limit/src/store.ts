/**
 * Where processes share a quota. Each method is one atomic step, on the store's own clock. Times are milliseconds.
 *
 * A store that ignores `maxWait` and gives no `release` works, but slots that short-lived limiters give up go unused.
 */
export interface RateLimitStore {
  /**
   * Takes the key's next free slot, `interval` after the last one and after any pause. The slot may lie up to
   * `catchUp` in the past, which is what allows a burst. Resolves with the wait until it, and with how many limiters
   * have used the key lately, this one included. `limiter` is an id that tells them apart.
   *
   * If the wait is over `maxWait`, a store may leave the slot free and say so with `reserved: false`. With a slot it
   * may give `release`, which is called if nobody is left to use the slot, to free it for another limiter.
   */
  reserve(
    key: string,
    interval: number,
    catchUp: number,
    limiter: string,
    maxWait?: number,
  ): Promise<{ wait: number; sharers: number; reserved?: boolean; release?: () => Promise<unknown> }>;
  /**
   * Pauses the key for at least this long, and resolves with what is left of its pause. A duration of 0 only reads it.
   */
  pause(key: string, duration: number): Promise<number>;
}
