import { Heartbeat, type HttpRequest, Redactor } from '@handlerstack/core';
import type { CircuitChange, CircuitState, Settings } from './options.js';
import { Tally } from './tally.js';

/**
 * `overdue` is a call that `totalTimeout` ended. `unknown` says nothing about the server: an abort, or an error of
 * our own side.
 */
export type Outcome = 'success' | 'failure' | 'overdue' | 'unknown';

/** Takes the outcome of the one call that was admitted. */
export type Report = (outcome: Outcome) => void;

/** `label` is the key, fit to print: a user's function may return a token. */
interface Closed {
  readonly label: string;
  readonly tally: Tally;
}

interface Tripped {
  readonly label: string;
  state: 'open' | 'half-open';
  until: number;
  /** The probe in flight. In a Worker it can be cancelled without ever reporting. */
  probe?: { readonly alive: boolean };
}

/** For each of the two maps. The least recently used is forgotten, which closes it. */
const MOST_KEYS = 10_000;

/** The state of every key's circuit. It keeps no timer: the first call after a cool-down finds that it is over. */
export class Circuits {
  readonly #settings: Settings;
  readonly #onChange: (change: CircuitChange) => void;
  /** Two maps, so that a crawl over healthy origins cannot push out an open circuit. */
  readonly #closed = new Map<string, Closed>();
  readonly #tripped = new Map<string, Tripped>();

  constructor(settings: Settings, onChange: (change: CircuitChange) => void) {
    this.#settings = settings;
    this.#onChange = onChange;
  }

  /** Those that are not closed come first. One whose cool-down is over is half-open, though no call has found that yet. */
  state(): { key: string; state: CircuitState; timeLeft?: number }[] {
    const tripped = [...this.#tripped.values()].map(({ label, until }) => {
      const timeLeft = timeUntil(until);
      return timeLeft > 0
        ? { key: label, state: 'open' as const, timeLeft }
        : { key: label, state: 'half-open' as const };
    });
    return [...tripped, ...[...this.#closed.values()].map(({ label }) => ({ key: label, state: 'closed' as const }))];
  }

  /** Lets a call through, or returns the milliseconds left until a probe. */
  admit(key: string, request: HttpRequest): Report | number {
    const tripped = this.#tripped.get(key);
    if (!tripped) return this.#admitCounted(key, request);
    remember(this.#tripped, key, tripped);
    const left = timeUntil(tripped.until);
    return left > 0 || tripped.probe?.alive ? left : this.#admitProbe(key, tripped, request);
  }

  #admitCounted(key: string, request: HttpRequest): Report {
    const closed = this.#closed.get(key) ?? {
      label: key === request.origin ? key : new Redactor(request).text(key),
      tally: new Tally(),
    };
    remember(this.#closed, key, closed);
    const { label, tally } = closed;
    const { successes } = tally;
    return (outcome) => {
      // A slow call that began before the circuit opened must not open it again, nor count once it has closed.
      if (outcome === 'unknown' || this.#closed.get(key) !== closed) return;
      // If the server answered others meanwhile, this call may have spent its time in a queue of ours.
      if (outcome === 'overdue' && tally.successes > successes) return;
      if (tally.record(outcome !== 'success', this.#settings)) this.#open(key, label, 'closed', request);
    };
  }

  #admitProbe(key: string, tripped: Tripped, request: HttpRequest): Report {
    request.call.record('circuit', { result: 'probe' });
    const from = tripped.state;
    tripped.state = 'half-open';
    const heartbeat = Heartbeat.needed ? new Heartbeat() : undefined;
    tripped.probe = heartbeat ?? { alive: true };
    if (from === 'open') this.#onChange({ key, from, to: 'half-open' });
    return (outcome) => {
      heartbeat?.stop();
      tripped.probe = undefined;
      if (outcome === 'unknown' || this.#tripped.get(key) !== tripped) return;
      this.#tripped.delete(key);
      if (outcome !== 'success') return this.#open(key, tripped.label, 'half-open', request);
      remember(this.#closed, key, { label: tripped.label, tally: new Tally() });
      request.call.record('circuit', { result: 'closed' });
      this.#onChange({ key, from: 'half-open', to: 'closed' });
    };
  }

  #open(key: string, label: string, from: CircuitState, request: HttpRequest): void {
    request.call.record('circuit', { result: 'opened' });
    this.#closed.delete(key);
    remember(this.#tripped, key, { label, state: 'open', until: performance.now() + this.#settings.cooldown });
    this.#onChange({ key, from, to: 'open' });
  }
}

function timeUntil(moment: number): number {
  return Math.max(0, Math.ceil(moment - performance.now()));
}

function remember<T>(map: Map<string, T>, key: string, value: T): void {
  // Most clients call one origin, which leaves no order to keep.
  if (map.size > 1) map.delete(key);
  map.set(key, value);
  if (map.size > MOST_KEYS) map.delete(map.keys().next().value as string);
}
