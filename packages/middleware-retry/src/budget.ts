import type { HttpRequest } from '@handlerstack/core';

export interface BudgetSettings {
  readonly ratio: number;
  readonly reserve: number;
  readonly idle: number;
}

interface Debt {
  /** Retries made and not yet earned back. */
  owed: number;
  /** When the origin was last called, or is due to be by a retry that is waiting. */
  busyUntil: number;
}

const MAX_ORIGINS = 10_000;

/** In floating point, ten repayments of 0.1 add up to just under 1. */
const ROUNDING = 1e-9;

/**
 * A token bucket for each origin, stored as its deficit, so a healthy origin has no entry. Time alone refills nothing
 * while calls continue: in a long outage, retries would otherwise exceed their share.
 */
export class Budget {
  /** The origin that retried longest ago comes first. */
  readonly #debts = new Map<string, Debt>();

  /** Counts a call. */
  deposit(request: HttpRequest, settings: BudgetSettings): void {
    const { origin } = request;
    const debt = this.#debts.get(origin);
    if (!debt) return;
    const now = performance.now();
    debt.owed -= settings.ratio;
    if (debt.owed < ROUNDING || now - debt.busyUntil >= settings.idle) this.#debts.delete(origin);
    else debt.busyUntil = Math.max(debt.busyUntil, now);
  }

  /** The retries that are left, for each origin that has fewer than its full reserve. */
  state({ reserve, idle }: BudgetSettings): { origin: string; retriesLeft: number }[] {
    return [...this.#debts]
      .filter(([, { busyUntil }]) => performance.now() - busyUntil < idle)
      .map(([origin, { owed }]) => ({ origin, retriesLeft: Math.max(0, Math.floor(reserve - owed + ROUNDING)) }));
  }

  /** Pays for a retry that is `wait` milliseconds away, if the origin can afford it. */
  tryWithdraw(request: HttpRequest, settings: BudgetSettings, wait: number): boolean {
    const { origin } = request;
    const { owed, busyUntil } = this.#debts.get(origin) ?? { owed: 0, busyUntil: 0 };
    const affordable = owed + 1 <= settings.reserve + ROUNDING;
    // A refusal moves the origin to the back too, so that one in an outage is the last to be forgotten.
    this.#debts.delete(origin);
    this.#debts.set(origin, {
      owed: affordable ? owed + 1 : owed,
      busyUntil: Math.max(busyUntil, performance.now() + (affordable ? wait : 0)),
    });
    if (this.#debts.size > MAX_ORIGINS) this.#debts.delete(this.#debts.keys().next().value as string);
    return affordable;
  }
}
