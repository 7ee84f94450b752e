import type { HttpRequest } from '@handlerstack/core';

export interface Waiter {
  readonly request: HttpRequest;
  /** Whether nobody was waiting when it came. */
  readonly wasFirst: boolean;
  admit(): void;
  passOver(): void;
}

/** The calls that wait in a lane, and the order in which they go. */
export class Line {
  /** A set keeps the order, and lets a waiter leave from the middle at no cost. */
  readonly #inOrder = new Set<Waiter>();
  readonly #newestFirst = new Set<Waiter>();
  /** The same waiters as a stack. Those that have left are dropped when they come up, or outnumber the rest. */
  #stack: Waiter[] = [];
  #isStacksTurn = false;

  get size(): number {
    return this.#inOrder.size + this.#newestFirst.size;
  }

  /** Of calls with a deadline, the newest has the best chance. Those that go in order get every other turn. */
  add(waiter: Waiter, newestFirst: boolean): void {
    if (!newestFirst) return void this.#inOrder.add(waiter);
    this.#newestFirst.add(waiter);
    this.#stack.push(waiter);
  }

  delete(waiter: Waiter): void {
    if (this.#inOrder.delete(waiter) || !this.#newestFirst.delete(waiter)) return;
    if (this.#stack.length > 2 * this.#newestFirst.size) this.#stack = [...this.#newestFirst];
  }

  /** Who is next, if anybody. */
  peek(): Waiter | undefined {
    const [oldest] = this.#inOrder;
    if (this.#newestFirst.size === 0 || (oldest && !this.#isStacksTurn)) return oldest;
    while (!this.#newestFirst.has(this.#stack.at(-1) as Waiter)) this.#stack.pop();
    return this.#stack.at(-1);
  }

  admit(waiter: Waiter): void {
    this.#isStacksTurn = this.#inOrder.has(waiter);
    this.delete(waiter);
    waiter.admit();
  }
}
