import type { HttpResponse } from '@handlerstack/core';
import type { Endpoint } from './endpoint.js';
import { Health, type Verdict } from './health.js';
import { Load } from './load.js';

interface Member {
  readonly health: Health;
  readonly load: Load;
  /** The number of its latest attempt, among those of all endpoints. */
  lastUse: number;
}

/** Chooses the endpoint for each attempt. */
export class Balancer {
  readonly #members: ReadonlyMap<Endpoint, Member>;
  readonly #balance: boolean;
  #attempts = 0;

  constructor(endpoints: readonly Endpoint[], balance: boolean, cooldown: number) {
    this.#members = new Map(
      endpoints.map((endpoint) => [endpoint, { health: new Health(cooldown), load: new Load(), lastUse: 0 }]),
    );
    this.#balance = balance;
  }

  /** An endpoint in its cool-down is chosen only when no other is left. `candidates` is not empty. */
  choose(candidates: readonly Endpoint[]): Endpoint {
    const healthy = candidates.filter((each) => !this.#member(each).health.resting);
    return (healthy.length > 0 ? healthy : candidates).reduce((best, each) =>
      this.#balance && isLessBusy(this.#member(each), this.#member(best)) ? each : best,
    );
  }

  /** An endpoint is not `healthy` during its cool-down. Requests in flight are counted only with `balance`. */
  state(): { url: string; healthy: boolean; inFlight?: number }[] {
    return [...this.#members].map(([{ base }, { health, load }]) => ({
      url: base.href,
      healthy: !health.resting,
      ...(this.#balance && { inFlight: load.size }),
    }));
  }

  /** Notes the start of an attempt, and returns the function that notes its end. */
  begin(endpoint: Endpoint): (verdict: Verdict, response: HttpResponse | undefined) => void {
    const member = this.#member(endpoint);
    const report = member.health.begin();
    if (!this.#balance) return report;
    member.lastUse = ++this.#attempts;
    const release = member.load.add();
    return (verdict, response) => {
      report(verdict);
      if (response?.streamed) response.finished().then(release);
      else release();
    };
  }

  #member(endpoint: Endpoint): Member {
    return this.#members.get(endpoint) as Member;
  }
}

/** Among equally busy endpoints, the least recently used goes first. */
function isLessBusy(one: Member, other: Member): boolean {
  return (one.load.size - other.load.size || one.lastUse - other.lastUse) < 0;
}
