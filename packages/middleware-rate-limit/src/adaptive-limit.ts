import { type Outcome, Round } from './round.js';

/** The three signs of overload. */
type Sign = 'timeouts' | 'busy' | 'latency';

/** A run of cuts for one sign. Its `level` at a higher `limit` tells whether they help, and `peak` is where they began. */
interface Trial {
  readonly sign: Sign;
  readonly limit: number;
  readonly level: number;
  readonly peak: number;
}

const SMALLEST_ROUND = 30;

/** An answer that takes this share of its time limit is nearly too late. */
const LATE = 0.75;

/**
 * Finds how many requests a server can take at once. It has no clock: it judges rounds of outcomes, each of about the
 * number in flight. There is no limit until a round shows overload, and none again once calls have stopped needing one.
 */
export class AdaptiveLimit {
  #limit = Infinity;
  #inFlight = 0;
  #round = new Round(0);
  /** An attempt that was sent before the latest cut says nothing of its effect. */
  #cuts = 0;
  /** What the server is like when load is not its problem. */
  readonly #usual: Record<Sign, number> = { latency: Number.NaN, timeouts: 0, busy: 0 };
  #calmRounds = 0;
  #wasPilingUp = false;
  /** If the latest answer came near its time limit, the number in flight when its request left. More are too many. */
  #brink = Infinity;
  #trial: Trial | undefined;

  get limit(): number {
    return Math.floor(this.#limit);
  }

  /** Notes that an attempt goes out. The returned function takes its outcome, and whether calls are waiting then. */
  begin(): (outcome: Outcome, hasWaiters: boolean) => void {
    const cuts = this.#cuts;
    const inFlight = ++this.#inFlight;
    this.#round.peak = Math.max(this.#round.peak, inFlight);
    return (outcome, hasWaiters) => {
      this.#inFlight--;
      if (outcome.kind === 'answer') this.#brink = outcome.latency > LATE * outcome.allowed ? inFlight : Infinity;
      const round = this.#round;
      round.hadWaiters ||= hasWaiters;
      if (cuts !== this.#cuts || outcome.kind === 'unknown') return;
      round.add(outcome);
      if (!this.#isComplete(round)) return;
      this.#judge(round);
      this.#wasPilingUp = this.#isPilingUp(round);
      this.#round = new Round(this.#inFlight);
    };
  }

  /** A round ends early if it is plainly bad, or if it is plainly good while a low limit holds calls back. */
  #isComplete(round: Round): boolean {
    const { size, timeouts } = round;
    const inFlight = Math.min(round.inFlightAtStart, this.#limit);
    if (size >= Math.max(SMALLEST_ROUND, inFlight)) return true;
    if (size >= SMALLEST_ROUND && this.#limit === Infinity && this.#signIn(round) === 'latency') return true;
    if (round.hadWaiters && round.busy * size >= 5 && this.#signIn(round) === 'busy') return true;
    if (timeouts * size >= 5 && timeouts > Math.max(0.5, 2.5 * this.#usual.timeouts)) return true;
    const isFlawless = round.hadWaiters && size >= Math.max(8, inFlight) && timeouts + round.busy === 0;
    return isFlawless && round.latency * round.doubt < 1.5 * this.#usual.latency;
  }

  #judge(round: Round): void {
    const sign = this.#signIn(round);
    if (!sign) {
      this.#trial = undefined;
      if (round.hadWaiters) this.#grow(round);
      else this.#relax(round);
    } else if (this.#trial?.sign === sign && this.#hasNotHelped(this.#trial, round)) {
      // Load was not the cause, so this is what the server is like now.
      this.#usual[sign] = round[sign];
      this.#limit = this.#trial.peak;
      this.#trial = undefined;
    } else this.#cut(sign, round);
  }

  #signIn(round: Round): Sign | undefined {
    const { size, hadWaiters } = round;
    const usual = this.#usual;
    const noise = (share: number): number => 3 * Math.sqrt((share * (1 - share)) / size);
    if (round.timeouts > Math.max(0.3, usual.timeouts + noise(usual.timeouts))) return 'timeouts';
    const latency = round.latency / round.doubt;
    if (latency > Math.max(LATE * round.allowed, 1.2 * usual.latency)) return 'latency';
    // A server that has only become slower soon takes requests as fast as they come. Behind an overloaded one they go on
    // piling up.
    const isPressed = hadWaiters || (this.#wasPilingUp && this.#isPilingUp(round));
    if (isPressed && latency > 2 * usual.latency) return 'latency';
    if (hadWaiters) return round.busy > usual.busy + noise(Math.max(0.02, usual.busy)) ? 'busy' : undefined;
    // A server that sheds its load lets nothing pile up. Only a steep rise in its refusals shows the overload.
    return this.#calmRounds > 0 && round.busy > usual.busy + noise(0.5) ? 'busy' : undefined;
  }

  /** Whether the number in flight has grown by more than chance explains. */
  #isPilingUp({ inFlightAtStart, size }: Round): boolean {
    return this.#inFlight - inFlightAtStart > 3 * Math.sqrt(2 * size);
  }

  /** If nearly everything times out, the server is down or has abandoned work to finish. Less is better either way. */
  #hasNotHelped({ sign, limit, level }: Trial, round: Round): boolean {
    return this.#limit <= Math.max(1, limit / 2) && round[sign] > 0.8 * level && round.timeouts < 0.8;
  }

  #cut(sign: Sign, round: Round): void {
    const limit = this.#limit;
    const peak = Math.min(limit, round.peak);
    const trial = this.#trial?.sign === sign ? this.#trial : undefined;
    // A round with no limit is no yardstick, since its answers are from a time when fewer were in flight.
    const level = limit === Infinity ? Number.NaN : round[sign];
    if (!trial || trial.limit === Infinity) this.#trial = { sign, limit, level, peak: trial?.peak ?? peak };
    else if (limit <= trial.limit / 2) this.#trial = { sign, limit, level, peak };
    this.#limit = Math.max(1, sign === 'timeouts' ? 0.5 * Math.min(peak, this.#brink) : 0.7 * peak);
    this.#cuts++;
  }

  #grow({ latency, allowed }: Round): void {
    const usual = this.#usual;
    if (Number.isNaN(latency)) return;
    // Near the time limit, a large step could make every answer late.
    if (!(latency > 1.25 * usual.latency)) this.#limit *= 2 * latency < allowed ? 1.5 : 1.2;
    else this.#limit += Math.sqrt(this.#limit) / 2;
    // Under pressure the usual latency only falls, or it would drift up with the queue that it is there to reveal.
    if (!(latency > usual.latency)) usual.latency = between(usual.latency, latency, 0.1);
  }

  #relax(round: Round): void {
    const usual = this.#usual;
    const weight = Math.max(0.05, 1 / ++this.#calmRounds);
    usual.latency = between(usual.latency, round.latency, weight);
    usual.busy += (round.busy - usual.busy) * weight;
    // Only a cut that did not help makes timeouts usual.
    if (usual.timeouts > 0) usual.timeouts += (round.timeouts - usual.timeouts) * weight;
    this.#limit += Math.sqrt(this.#limit) / 2;
    if (this.#limit > 4 * round.peak) this.#limit = Infinity;
  }
}

/** Moves a latency toward another by a share of their ratio. Either may be NaN, for unknown. */
function between(from: number, to: number, weight: number): number {
  return from * (to / from) ** weight || to || from;
}
