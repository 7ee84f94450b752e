import type { ConnectionSettings, OriginCounts } from '../connection-settings.js';
import type { Route } from './connect/router.js';
import { Http1Wire } from './http1/http1-wire.js';
import { Http2Wire } from './http2/http2-wire.js';
import { LenientWire } from './lenient/lenient-wire.js';
import type { Wire, WireOptions } from './wire.js';

const FIRST_SWEEP = 256;
const DEFAULT_LIFETIME = 300_000;

/**
 * A wire for each route. undici's Agent keeps a pool for each origin, but forgets one whenever its sockets close,
 * even with requests still queued in it, and then neither `connections` nor `close()` holds.
 */
export class Wires {
  readonly #wires = new Map<string, Wire>();
  readonly #settings: ConnectionSettings;
  #sweepAt = FIRST_SWEEP;

  constructor(settings: ConnectionSettings) {
    this.#settings = settings;
  }

  get(route: Route): Wire {
    let wire = this.#wires.get(route.key);
    if (!wire) {
      if (this.#wires.size >= this.#sweepAt) this.#sweep();
      wire = this.#create(route);
      this.#wires.set(route.key, wire);
    }
    return wire;
  }

  counts(): OriginCounts[] {
    return [...this.#wires.values()].map((wire) => wire.counts());
  }

  async close(): Promise<void> {
    const wires = [...this.#wires.values()];
    this.#wires.clear();
    await Promise.all(wires.map((wire) => wire.close()));
  }

  #create({ origin, open }: Route): Wire {
    const {
      connections = Number.POSITIVE_INFINITY,
      http2 = false,
      connectionLifetime: lifetime = DEFAULT_LIFETIME,
    } = this.#settings;
    const options = { origin, open, connections, lifetime };
    const http1 = (given: WireOptions): Wire =>
      this.#settings.lenient ? new LenientWire(given) : new Http1Wire(given);
    return http2 && origin.startsWith('https:') ? new Http2Wire(options, http1) : http1(options);
  }

  /** Drops idle wires, so that a crawler's memory does not grow with the origins that it has seen. */
  #sweep(): void {
    for (const [key, wire] of this.#wires) {
      if (!wire.idle) continue;
      this.#wires.delete(key);
      wire.close();
    }
    this.#sweepAt = Math.max(FIRST_SWEEP, this.#wires.size * 2);
  }
}
