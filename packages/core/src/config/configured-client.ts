import { Client } from '../client/client.js';
import type { Middleware } from '../message/handler.js';
import { traitsOf } from '../middleware/named.js';
import { HandlerStack } from '../stack/handler-stack.js';
import { atPath, inBlock, mapAll, runAll } from './config-error.js';
import { addEntries, type Entry, mergeEntries } from './middleware-entries.js';
import { fieldsOf, type Level, type ReadLevel, readLevel, refuseUnknownOption } from './read-level.js';
import { readSlots, type Slot } from './stack-settings.js';

/**
 * A client made from its blocks of configuration. It exists before its middleware does, so that a middleware's service
 * can inject this very client.
 */
export class ConfiguredClient {
  readonly levels: readonly ReadLevel[];
  readonly entries: readonly Entry[];
  readonly stack: HandlerStack;
  /** What `client` derives from. Its stack is empty, so closing it ends calls but no connection. */
  readonly root = new Client({ handler: new HandlerStack() });
  readonly client: Client;
  readonly #slots: readonly Slot[];

  /** `levels` are weakest first. */
  constructor(levels: readonly Level[], name?: string) {
    const preset = levels.findLast((level) => level.preset)?.preset;
    [this.levels, this.#slots] = runAll(
      () => mapAll(levels, readLevel),
      () => (preset ? readSlots(levels, preset) : []),
    );
    this.entries = mergeEntries(this.levels.flatMap(({ entries }) => entries));
    this.stack = stackFor(this.levels);
    // The stack comes last, which makes its connections the client's own to close.
    this.client = [preset?.options, ...this.levels.map(({ options }) => options)]
      .reduce((under, options) => under.with({ ...options, handler: undefined }), this.root)
      .with({ handler: this.stack });
    if (name !== undefined) Client.setName(this.client, name);
  }

  /** Where its relative URLs lead. */
  get baseUrl(): string | undefined {
    const level = this.levels.findLast(
      ({ options }) => options.baseUrl !== undefined || options.prefixUrl !== undefined,
    );
    return (level?.options.baseUrl ?? level?.options.prefixUrl)?.toString();
  }

  /**
   * `create` makes a middleware that the configuration names. One named as a key of `stack` takes that one's place,
   * unless a stronger level sets that key again.
   */
  addMiddleware(create: (name: string, options: unknown) => Middleware): void {
    const unplaced = new Set(this.entries);
    for (const slot of this.#slots) {
      const rival = this.entries.find(({ name }) => name === slot.key);
      if (!rival || this.#outranksEntry(slot)) {
        if (slot.middleware) this.stack.push(slot.middleware);
        if (rival) unplaced.delete(rival);
      } else if (!rival.position) {
        addEntries(this.stack, [rival], create);
        unplaced.delete(rival);
      }
    }
    addEntries(this.stack, [...unplaced], create);
  }

  #outranksEntry({ key, last }: Slot): boolean {
    if (!last) return false;
    const listed = this.levels.findLastIndex(({ entries }) => entries.some(({ name }) => name === key));
    if (last.level === listed && last.value !== false)
      throw new TypeError(
        `${last.path}.${key} would be ignored, since "${key}" in middleware takes its place; keep one`,
      );
    return last.level > listed;
  }

  /** Finds the mistakes that show only once the stack is complete. `declared` are options that need no reader. */
  check(declared: readonly string[] = []): void {
    atPath(this.levels.at(-1)?.path ?? '', () => this.stack.resolve());
    const { route } = this.stack;
    const parts = [...route.layers, ...route.nested()].flatMap((layer) => layer.instance?.parts ?? layer.middleware);
    const known = [...declared, ...parts.flatMap((part) => traitsOf(part).reads ?? [])];
    mapAll(this.levels, (level) =>
      runAll(
        () => mapAll(Object.keys(fieldsOf(level)), (name) => refuseUnknownOption(level, name, known)),
        () => mapAll(parts, (part) => inBlock(level.path, () => traitsOf(part).validate?.({ ...level.options }))),
      ),
    );
  }
}

/** A `HandlerStack` is cloned. Any other handler takes the centre of the stack that it inherits. */
function stackFor(levels: readonly ReadLevel[]): HandlerStack {
  let stack = HandlerStack.create();
  for (const { handler } of levels.map(({ options }) => options)) {
    if (handler instanceof HandlerStack) stack = handler.clone();
    else if (handler !== undefined) stack = handler ? stack.setHandler(handler) : HandlerStack.create();
  }
  return stack;
}
