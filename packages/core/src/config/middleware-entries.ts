import { invalid, isRecord, wrongKind } from '../errors/invalid-input.js';
import type { Middleware } from '../message/handler.js';
import { text } from '../message/options/checks.js';
import type { HandlerStack } from '../stack/handler-stack.js';
import { list } from './coerce.js';
import { atPath, choices, mapAll, quotedName } from './config-error.js';

export interface Entry {
  readonly path: string;
  readonly use: string | Middleware;
  /** Undefined for a bare middleware, which goes by its function's name. */
  readonly name?: string;
  readonly options?: unknown;
  readonly position?: { readonly side: 'before' | 'after'; readonly target: string };
}

const KEYS = ['use', 'options', 'before', 'after'];

export function readEntries(raw: unknown, path: string): Entry[] {
  const items = list(raw) ?? [];
  if (!Array.isArray(items))
    throw wrongKind(path, 'a list of names, { use, options, before, after } or middleware', raw);
  const entries = mapAll(items.entries(), ([index, item]) => readEntry(item, `${path}[${index}]`));
  const duplicate = entries.find(({ use }, index) => entries.findIndex((other) => other.use === use) < index);
  if (duplicate) throw new TypeError(`${duplicate.path}: ${quotedName(nameOf(duplicate))} is in the list twice`);
  return entries;
}

function readEntry(item: unknown, path: string): Entry {
  if (typeof item === 'function' && isClass(item))
    throw new TypeError(`${path} is a class; give it a name with registerMiddleware(), and list that name`);
  if (typeof item === 'string') return { path, use: item, name: item };
  if (typeof item === 'function') return { path, use: item as Middleware };
  if (!isRecord(item)) throw invalid(path, 'a name, { use, options, before, after } or a middleware', item);
  // The form that a client's own `middleware` option takes.
  if (typeof item.middleware === 'function' && Object.keys(item).length === 2)
    return { path, use: item.middleware as Middleware, name: text(item.name, `${path}.name`) };
  const unknownKey = Object.keys(item).find((key) => !KEYS.includes(key));
  if (unknownKey !== undefined)
    throw new TypeError(`${path}.${unknownKey} is not known; an entry takes ${KEYS.join(', ')}`);
  const { use, options } = item as Pick<Entry, 'use' | 'options'>;
  const name = typeof use === 'string' ? use : undefined;
  if (name === undefined && (typeof use !== 'function' || isClass(use) || options !== undefined))
    throw invalid(`${path}.use`, "a registered middleware's name, or a middleware with no options", use);

  const [side, otherSide] = (['before', 'after'] as const).filter((key) => item[key] !== undefined);
  if (otherSide) throw new TypeError(`${path} has both before and after; choose one`);
  // An empty target is reported with the stack's names, once they are known.
  return { path, use, name, options, position: side && { side, target: String(item[side] ?? '') } };
}

/** A later entry takes the place of an earlier one for the same middleware, and keeps what it does not restate. */
export function mergeEntries(entries: readonly Entry[]): Entry[] {
  const merged = new Map<Entry['use'], Entry>();
  for (const entry of entries) {
    const earlier = merged.get(entry.use);
    merged.set(entry.use, {
      ...entry,
      options: entry.options ?? earlier?.options,
      position: entry.position ?? earlier?.position,
    });
  }
  return [...merged.values()];
}

/** Entries with a position go in last, so that they can name one further down the list. */
export function addEntries(
  stack: HandlerStack,
  entries: readonly Entry[],
  create: (name: string, options: unknown) => Middleware,
): void {
  // Several entries after one target keep the order of the list.
  const lastAfter = new Map<string, string | Middleware>();
  const waiting = [...entries];
  while (waiting.length > 0) {
    const ready =
      waiting.find(({ position }) => !position) ??
      waiting.find(({ position }) => position && stack.has(position.target));
    if (!ready) throw noTarget(waiting, stack);
    waiting.splice(waiting.indexOf(ready), 1);
    atPath(ready.path, () => {
      const { use, name, position } = ready;
      const middleware = typeof use === 'function' ? use : create(use, ready.options ?? {});
      if (!position) return stack.push(middleware, name);
      const { side, target } = position;
      if (side === 'before') return stack.before(target, middleware, name);
      // The stack also finds a middleware by its function, which an anonymous one needs.
      stack.after((lastAfter.get(target) ?? target) as string, middleware, name);
      return lastAfter.set(target, name ?? middleware);
    });
  }
}

function noTarget(waiting: readonly Entry[], stack: HandlerStack): TypeError {
  const orphan = waiting.find(({ position }) => !waiting.some(({ use }) => use === position?.target));
  const { path, position } = orphan ?? (waiting[0] as Entry);
  const problem = orphan
    ? `names no middleware of this client (${quotedName(position?.target)})`
    : `makes a cycle of ${waiting.map(nameOf).join(', ')}`;
  return new TypeError(`${path}.${position?.side} ${problem}; the stack has: ${choices(stack.names())}`);
}

function nameOf({ use }: Entry): string {
  return typeof use === 'string' ? use : use.name;
}

export function isClass(provider: object): boolean {
  const { prototype } = provider as { prototype?: { wrap?: unknown } };
  return typeof prototype?.wrap === 'function' || /^class\b/.test(Function.prototype.toString.call(provider));
}
