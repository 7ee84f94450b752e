import { Heartbeat, type HttpRequest, Redactor } from '@handlerstack/core';
import { Capacity } from './capacity.js';
import { type Lane, ServedLane } from './lane.js';
import type { Settings } from './options.js';
import { Pacer } from './pacer.js';
import { SharedQuota } from './shared-quota.js';
import { WorkerLane } from './worker-lane.js';

const MOST_KEYS = 10_000;

/** A lane for each key, up to a limit on the number of keys. */
export class Lanes {
  readonly #settings: Settings;
  readonly #shared: SharedQuota | undefined;
  /** The least recently used first. */
  readonly #lanes = new Map<string, Lane>();
  /** Each lane's key, fit to print: a user's function may return a token. */
  readonly #labels = new WeakMap<Lane, string>();
  readonly #Lane = Heartbeat.needed ? WorkerLane : ServedLane;
  #sweepAt = MOST_KEYS;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#shared = settings.store && new SharedQuota(settings.store, settings);
  }

  get(key: string, request: HttpRequest): Lane {
    const settings = this.#settings;
    const known = this.#lanes.get(key);
    // Most clients call one origin, which leaves no order to keep.
    if (known && this.#lanes.size === 1) return known;
    const lane = known ?? new this.#Lane(new Pacer(key, settings, this.#shared), new Capacity(settings.concurrency));
    if (!known) this.#labels.set(lane, key === request.origin ? key : new Redactor(request).text(key));
    if (!this.#lanes.delete(key) && this.#lanes.size >= this.#sweepAt) this.#sweep();
    this.#lanes.set(key, lane);
    return lane;
  }

  /** The most recently used first. `concurrency` is null where there is no limit. */
  state(): object[] {
    return [...this.#lanes.values()].reverse().map((lane) => {
      const { inFlight, queued, capacity } = lane;
      const limit = Number.isFinite(capacity.concurrency) ? capacity.concurrency : null;
      return { key: this.#labels.get(lane), inFlight, queued, concurrency: limit, pausedFor: lane.pacer.pauseLeft };
    });
  }

  /** Evicts down to half of the limit. A lane in use always stays, and one that a server has paused goes last. */
  #sweep(): void {
    for (const evenPaused of [false, true]) {
      for (const [key, lane] of this.#lanes) {
        if (this.#lanes.size <= MOST_KEYS / 2) break;
        if (!lane.inUse && (evenPaused || !lane.pacer.paused)) this.#lanes.delete(key);
      }
    }
    this.#sweepAt = Math.max(MOST_KEYS, this.#lanes.size * 2);
  }
}
