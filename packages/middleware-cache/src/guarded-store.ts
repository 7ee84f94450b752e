import type { HttpCacheStore } from './options.js';
import type { Report } from './report.js';
import type { Format, Store } from './store.js';

/** After a timeout, calls skip the store for this long, so that they do not each wait for it. */
const PAUSE = 5000;

const FAILED = Symbol('failed');

/** A user's store, which other processes may be using too. It holds text. */
export class GuardedStore implements Store {
  readonly bytes = null;
  readonly #store: HttpCacheStore;
  readonly #timeout: number;
  readonly #report: Report;
  #pausedUntil = 0;

  constructor(store: HttpCacheStore, timeout: number, report: Report) {
    this.#store = store;
    this.#timeout = timeout;
    this.#report = report;
  }

  async get<Value>(key: string, format: Format<Value>): Promise<Value | undefined> {
    return format.read(await this.#run(() => this.#store.get(key)));
  }

  /** Keyv reports a failure as `false`. */
  async set<Value>(key: string, format: Format<Value>, record: Value, ttl: number): Promise<boolean> {
    const result = await this.#run(() => this.#store.set(key, format.write(record), Math.ceil(ttl)));
    if (result === false) this.reportRefusal();
    return result !== FAILED && result !== false;
  }

  reportRefusal(): void {
    this.#report('store', new Error('The store refused a write'));
  }

  /** Keyv's `false` means a failure, or that there was no such key. */
  async delete(key: string): Promise<boolean> {
    const work = async (): Promise<unknown> => this.#store.delete(key);
    // Other processes depend on an invalidation, so it is sent even while nobody waits for the store.
    if (Date.now() < this.#pausedUntil) work().catch((error) => this.#report('store', error));
    const result = await this.#run(work);
    return result !== FAILED && result !== false;
  }

  async #run(work: () => unknown): Promise<unknown> {
    if (Date.now() < this.#pausedUntil) return FAILED;
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      const result = work();
      if (typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return result;
      return await new Promise((resolve, reject) => {
        const giveUp = (): void => {
          this.#pausedUntil = Date.now() + PAUSE;
          reject(new Error(`The store gave no answer within ${this.#timeout} ms`));
        };
        // A busy event loop runs timers before I/O. The second timer lets an answer that has arrived be read.
        timer = setTimeout(() => {
          timer = setTimeout(giveUp, 1);
        }, this.#timeout);
        (result as PromiseLike<unknown>).then(resolve, reject);
      });
    } catch (error) {
      this.#report('store', error);
      return FAILED;
    } finally {
      clearTimeout(timer);
    }
  }
}
