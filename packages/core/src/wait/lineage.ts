/**
 * A chain of clients, each derived from the one before. A client stores its depth in the chain instead of its parent,
 * so `api = api.with(…)` keeps no ancestor in memory.
 */
interface Line {
  /** What the first client of the chain derives from. */
  readonly fork: Lineage | undefined;
  deepest: number;
  /** Clients at this depth or deeper are closed. */
  closedFrom: number;
}

/** A client's place among those that it derives from. Closing one closes all that derive from it. */
export class Lineage {
  #line: Line;
  #depth = 0;

  constructor(parent?: Lineage) {
    this.#line = { fork: parent, deepest: 0, closedFrom: Infinity };
    if (parent) parent.#joinLine();
  }

  get closed(): boolean {
    for (let each: Lineage | undefined = this; each; each = each.#line.fork)
      if (each.#depth >= each.#line.closedFrom) return true;
    return false;
  }

  close(): void {
    this.#line.closedFrom = Math.min(this.#line.closedFrom, this.#depth);
  }

  /** Whether this is `ancestor`, or derives from it. */
  isWithin(ancestor: Lineage): boolean {
    let each: Lineage | undefined = this;
    while (each && each.#line !== ancestor.#line) each = each.#line.fork;
    return each !== undefined && each.#depth >= ancestor.#depth;
  }

  /** The first child that has a child of its own extends the line, so a client made for one call does not end it. */
  #joinLine(): void {
    const { fork } = this.#line;
    if (!fork || this.#line.closedFrom < Infinity || fork.#depth < fork.#line.deepest) return;
    this.#line = fork.#line;
    this.#depth = ++this.#line.deepest;
  }
}
