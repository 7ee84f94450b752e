import type { HttpHeaders } from '@handlerstack/core';
import { digest } from '#platform/encoding';
import { randomId } from './caller.js';
import { ENTRY, type Entry, INDEX, type Index } from './entry.js';
import { GuardedStore } from './guarded-store.js';
import { RecentKeys } from './recent-keys.js';
import type { Store } from './store.js';
import { variantOf, varyOf } from './vary.js';

const MOST_VARY_LISTS = 4;
/** A stream that is neither read nor discarded never releases its watch. */
const MOST_WATCHES = 10_000;
/** How long a write is remembered, for the requests that other processes had in flight. */
const WRITE_STAYS = 600_000;

/** Where one caller's entries for one resource are. */
export interface Address {
  /** The key of the resource's index. */
  readonly resource: string;
  readonly caller: string;
}

export interface Found {
  readonly index?: Index;
  readonly entry?: Entry;
  readonly key?: string;
}

/** Shared by the requests in flight for one resource. It tells them that their answers may be out of date. */
export interface Watch {
  readonly resource: string;
  holders: number;
  /** Also once nobody holds it, since it then hears of no invalidation. */
  invalidated: boolean;
  /** The generation of an index that is being written, so that writes which overlap do not each start their own. */
  starting?: string;
}

/** The layout of the store: an index for each resource, and an entry for each of its callers and variants. */
export class Entries {
  readonly #store: Store;
  readonly #watches = new Map<string, Watch>();
  /** The resources whose index the store failed to delete. */
  readonly #outdated = new RecentKeys();

  constructor(store: Store) {
    this.#store = store;
  }

  /** Keys are digests, since a URL may hold a secret too. */
  static async keyOf(...parts: string[]): Promise<string> {
    return `handlerstack:cache:${await digest(JSON.stringify(parts))}`;
  }

  /** The most recent entry that matches the request (RFC 9111 §4.1). */
  async find(address: Address, request: HttpHeaders): Promise<Found> {
    const index = await this.#index(address.resource);
    if (!index) return {};
    const [latest] = (
      await Promise.all(
        index.varies.slice(0, MOST_VARY_LISTS).map(async (vary) => {
          const key = await entryKey(address, index.generation, request, vary);
          return { index, key, entry: await this.#store.get(key, ENTRY) };
        }),
      )
    ).sort((a, b) => (b.entry?.received ?? 0) - (a.entry?.received ?? 0));
    return latest ?? { index };
  }

  /** To be called before the request goes out, and followed by `release`. */
  watch(resource: string): Watch {
    const watch = this.#watches.get(resource) ?? { resource, holders: 0, invalidated: false };
    watch.holders++;
    this.#watches.delete(resource);
    this.#watches.set(resource, watch);
    if (this.#watches.size > MOST_WATCHES) this.#endWatch(this.#watches.keys().next().value as string);
    return watch;
  }

  release(watch: Watch): void {
    if (--watch.holders === 0 && !watch.invalidated) this.#endWatch(watch.resource);
  }

  /**
   * Stores an entry with a TTL of `stay` milliseconds, unless its resource was invalidated after `found` and `watch`.
   */
  async put(
    address: Address,
    request: HttpHeaders,
    entry: Entry,
    stay: number,
    found: Found,
    watch: Watch,
  ): Promise<boolean> {
    const index = await this.#index(address.resource);
    const before = found.index && found.index.expires > Date.now() ? found.index : undefined;
    const wasInvalidatedElsewhere = (before || index?.written) && found.index?.generation !== index?.generation;
    if (wasInvalidatedElsewhere) return false;
    if (!index) watch.starting ??= randomId();
    const generation = index?.generation ?? (watch.starting as string);
    const vary = varyOf(entry.headers);
    const key = await entryKey(address, generation, request, vary);
    const others = index?.varies.filter((list) => list.join() !== vary.join()) ?? [];
    const expires = Math.max(index?.expires ?? 0, Date.now() + stay);
    const varies = [vary, ...others].slice(0, MOST_VARY_LISTS);
    const updated = { generation, varies, expires, written: index?.written };
    if (watch.invalidated) return false;
    const written = await Promise.all([
      this.#store.set(key, ENTRY, entry, stay),
      this.#store.set(address.resource, INDEX, updated, Math.max(stay, expires - Date.now())),
    ]);
    watch.starting = undefined;
    const isStored = written.every(Boolean);
    if (isStored && !watch.invalidated) this.#outdated.delete(address.resource);
    return isStored;
  }

  async remove({ entry, key }: Found): Promise<void> {
    if (entry && key) await this.#store.delete(key);
  }

  /** For every caller and variant (RFC 9111 §4.4). */
  async invalidate(resource: string): Promise<void> {
    this.#endWatch(resource);
    const isDeleted = await this.#store.delete(resource);
    const isReplaced = this.#store instanceof GuardedStore && (await beginGeneration(this.#store, resource));
    if (!isDeleted && !isReplaced) this.#outdated.add(resource);
  }

  #endWatch(resource: string): void {
    const watch = this.#watches.get(resource);
    if (watch) watch.invalidated = true;
    this.#watches.delete(resource);
  }

  #index(resource: string): Index | undefined | Promise<Index | undefined> {
    return this.#outdated.has(resource) ? undefined : this.#store.get(resource, INDEX);
  }
}

/** Writes an empty index, and reads it back: Keyv on Redis reports success for a write that Redis has refused. */
async function beginGeneration(store: GuardedStore, resource: string): Promise<boolean> {
  const generation = randomId();
  const empty: Index = { generation, varies: [], expires: Date.now() + WRITE_STAYS, written: true };
  if (!(await store.set(resource, INDEX, empty, WRITE_STAYS))) return false;
  const index = await store.get(resource, INDEX);
  // Another write may have come in between.
  if (index?.generation === generation || index?.varies.length === 0) return true;
  store.reportRefusal();
  return false;
}

function entryKey(
  address: Address,
  generation: string,
  request: HttpHeaders,
  vary: readonly string[],
): Promise<string> {
  return Entries.keyOf(address.resource, generation, address.caller, variantOf(request, vary));
}
