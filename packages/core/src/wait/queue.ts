interface Link<Item> {
  readonly item: Item;
  before: Link<Item> | undefined;
  after: Link<Item> | undefined;
  queued: boolean;
}

/** First in, first out, where an item can also leave from the middle. Each step takes constant time. */
export class Queue<Item> {
  #first: Link<Item> | undefined;
  #last: Link<Item> | undefined;
  size = 0;

  /** Returns a function that takes the item out again, if it is still there. */
  push(item: Item): () => void {
    const link: Link<Item> = { item, before: this.#last, after: undefined, queued: true };
    if (this.#last) this.#last.after = link;
    else this.#first = link;
    this.#last = link;
    this.size++;
    return () => this.#unlink(link);
  }

  shift(): Item | undefined {
    const link = this.#first;
    if (link) this.#unlink(link);
    return link?.item;
  }

  #unlink(link: Link<Item>): void {
    if (!link.queued) return;
    const { before, after } = link;
    if (before) before.after = after;
    else this.#first = after;
    if (after) after.before = before;
    else this.#last = before;
    link.before = undefined;
    link.after = undefined;
    link.queued = false;
    this.size--;
  }
}
