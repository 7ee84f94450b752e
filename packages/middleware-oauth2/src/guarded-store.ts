import { check, sleep, warn } from '@handlerstack/core';
import { inTime } from './in-time.js';
import type { OAuth2Token, TokenStore } from './options.js';
import { withoutSecrets } from './secrets.js';
import { isSendable } from './token-response.js';

/** Every call waits for the one renewal, so a store that never answers would otherwise stop them all for good. */
export const LONGEST_WAIT = 10_000;
/** Enough for the holder to read the store, make a token request of 30 s and write the store. */
export const LONGEST_WAIT_FOR_LOCK = 60_000;
const SAVE_RETRY_INTERVAL = 1000;
const MOST_OUTDATED = 32;

/** The store could not be read or locked. The message shows no secret, and so there is no `cause`. */
export class StoreFailure extends Error {}

/** The user's store, which may fail, hang or hold anything. */
export class GuardedStore {
  readonly #store: TokenStore;
  readonly #secrets: () => unknown[];
  /** Our newest token, if the store has missed it and holds nothing newer. */
  #unsaved: OAuth2Token | undefined;
  #retrySaveAt = 0;
  #lastSeen: OAuth2Token | undefined;
  /** What a store that has missed a write may still hold, by `identityOf`. The one seen longest ago comes first. */
  readonly #outdated = new Set<string>();

  constructor(store: TokenStore, secrets: () => unknown[]) {
    this.#store = store;
    this.#secrets = secrets;
  }

  /** A `lock` that takes no argument is a helper of the store's own. `length` leaves out a rest parameter. */
  get canLock(): boolean {
    const { lock } = this.#store;
    return typeof lock === 'function' && (lock.length > 0 || /^[^(]*\(\s*\.\.\./.test(String(lock)));
  }

  /** The stored token, unless ours is newer. */
  async load(): Promise<OAuth2Token | undefined> {
    try {
      return await this.#readIfNewer();
    } catch (error) {
      // Without a lock, a store that is still down can tell us nothing that would beat the token in memory.
      if (this.#unsaved && !this.canLock) return undefined;
      throw new StoreFailure(`the store could not be read: ${this.#describe(error)}`);
    }
  }

  /** A failure here is a warning, since the token can be used all the same. */
  async save(token: OAuth2Token): Promise<void> {
    // A write that was reported as failed may yet arrive.
    const replaced = [this.#unsaved, this.#lastSeen];
    this.#unsaved = undefined;
    try {
      await this.#write(token);
      this.#outdated.clear();
      this.#lastSeen = token;
    } catch (error) {
      for (const old of replaced) if (old) this.#markOutdated(old);
      this.#unsaved = token;
      this.#retrySaveAt = Date.now() + SAVE_RETRY_INTERVAL;
      warn(`oauth2 has its new token in memory alone, because the store failed: ${this.#describe(error, token)}`);
    }
  }

  /** Retries a failed write in the background. Calls trigger it, so it needs no timer. */
  retryFailedSave(): void {
    const token = this.#unsaved;
    if (!token || Date.now() < this.#retrySaveAt) return;
    // Not for ever: a Worker drops this work when its request ends.
    this.#retrySaveAt = Date.now() + LONGEST_WAIT_FOR_LOCK;
    const write = async (): Promise<void> => {
      await this.#readIfNewer();
      if (this.#unsaved !== token) return;
      await inTime(this.#store.set({ ...token }), LONGEST_WAIT);
      if (this.#unsaved === token) this.#unsaved = undefined;
    };
    (this.canLock ? this.locked(write) : write()).catch(() => {
      this.#retrySaveAt = Date.now() + SAVE_RETRY_INTERVAL;
    });
  }

  /** Runs `work` under the store's lock. Once it has started, its outcome stands, whatever becomes of the lock. */
  async locked<T>(work: () => Promise<T>): Promise<T> {
    let running: Promise<T> | undefined;
    let gaveUp = false;
    let onGranted = (): void => {};
    const granted = new Promise<void>((resolve) => {
      onGranted = resolve;
    });
    const run = async (): Promise<T | undefined> => {
      if (gaveUp) return undefined;
      running ??= work();
      onGranted();
      return await running;
    };
    const released = (async () => await this.#store.lock?.(run))();
    try {
      await inTime(Promise.race([granted, released]), LONGEST_WAIT_FOR_LOCK);
      if (!running) throw new Error('lock(work) ended without calling work');
    } catch (error) {
      gaveUp = true;
      if (!running) throw new StoreFailure(`the store could not be locked: ${this.#describe(error)}`);
    }
    try {
      return await running;
    } finally {
      // A process that exits after its call should not leave the lock behind.
      await inTime(released, LONGEST_WAIT).catch(() => {});
    }
  }

  /** Under a lock it tries again, since the next holder would present the old refresh token. */
  async #write(token: OAuth2Token): Promise<void> {
    const until = Date.now() + SAVE_RETRY_INTERVAL * 2;
    for (;;) {
      try {
        await inTime(this.#store.set({ ...token }), LONGEST_WAIT);
        return;
      } catch (error) {
        if (!this.canLock || Date.now() >= until) throw error;
      }
      await sleep(SAVE_RETRY_INTERVAL / 2);
    }
  }

  async #readIfNewer(): Promise<OAuth2Token | undefined> {
    const unsaved = this.#unsaved;
    const stored = readStored(await inTime(this.#store.get(), LONGEST_WAIT));
    this.#lastSeen = stored;
    if (!stored) return undefined;
    if (this.#outdated.has(identityOf(stored))) {
      this.#markOutdated(stored);
      return undefined;
    }
    // The write arrived after all, or another process has written since.
    if (this.#unsaved === unsaved) this.#unsaved = undefined;
    return stored;
  }

  #markOutdated(token: OAuth2Token): void {
    const identity = identityOf(token);
    this.#outdated.delete(identity);
    this.#outdated.add(identity);
    if (this.#outdated.size > MOST_OUTDATED) this.#outdated.delete(this.#outdated.values().next().value as string);
  }

  #describe(error: unknown, token = this.#lastSeen): string {
    // A parser's error quotes what it read, which here is a token.
    if (error instanceof SyntaxError || (error as Error | undefined)?.name === 'SyntaxError')
      return 'it holds no valid JSON';
    return withoutSecrets(String(error), [...this.#secrets(), token?.accessToken, token?.refreshToken]);
  }
}

/** An access token is one line, so the two parts cannot run together. */
function identityOf({ accessToken, refreshToken }: OAuth2Token): string {
  return `${accessToken}\n${refreshToken ?? ''}`;
}

function readStored(stored: unknown): OAuth2Token | undefined {
  if (stored == null) return undefined;
  if (typeof stored !== 'object') throw new TypeError(`get() must give a token or nothing; got a ${typeof stored}`);
  const { accessToken, refreshToken, expiresAt } = stored as Record<string, unknown>;
  if (accessToken && !isSendable(accessToken)) throw new TypeError('accessToken must be a string of one line');
  if (expiresAt != null && !Number.isFinite(expiresAt)) throw new TypeError('expiresAt must be a number');
  return {
    accessToken: (accessToken || '') as string,
    refreshToken: check.secret(refreshToken ?? '', 'refreshToken'),
    expiresAt: (expiresAt ?? undefined) as number | undefined,
  };
}
