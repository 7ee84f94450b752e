/**
 * Waits for `work`, or rejects with `late()` after `limit` milliseconds. Its timer keeps no process alive: a call
 * that waits for the renewal does.
 */
export async function inTime<T>(
  work: T | PromiseLike<T>,
  limit: number,
  late = (): Error => new Error(`no answer within ${limit / 1000} s`),
): Promise<T> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const expiry = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(late()), limit);
    (timer as { unref?(): void }).unref?.();
  });
  try {
    return await Promise.race([work, expiry]);
  } finally {
    clearTimeout(timer);
  }
}
