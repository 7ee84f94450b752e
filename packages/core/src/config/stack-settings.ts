import { isRecord, wrongKind } from '../errors/invalid-input.js';
import { messageOf } from '../errors/transfer-error.js';
import type { Middleware } from '../message/handler.js';
import { flag } from './coerce.js';
import { choices, mapAll, runAll } from './config-error.js';
import type { Preset, PresetMiddleware } from './preset.js';
import { fieldsOf, type Level } from './read-level.js';
import { readingText } from './text-options.js';
import { refuseUnsetOptions } from './unset-variables.js';

/** One key of `stack`, for one client. */
export interface Slot {
  readonly key: string;
  /** Undefined if it is off. */
  readonly middleware: Middleware | undefined;
  /** The strongest of the settings. */
  readonly last: StackSetting | undefined;
}

/** What one block of configuration says about one key of `stack`. */
interface StackSetting {
  readonly key: string;
  /** The index of the block among the client's levels. */
  readonly level: number;
  /** Of the `stack` that holds it. */
  readonly path: string;
  readonly value: unknown;
}

/** Makes the preset's middleware, outermost first, from what every level's `stack` says. */
export function readSlots(levels: readonly Level[], preset: Preset): Slot[] {
  const readSlot = ([key, provider]: [string, PresetMiddleware]): Slot => {
    const settings = mapAll(levels.entries(), ([index, level]) => readSetting(level, index, key, provider)).flat();
    return { key, middleware: createFromSettings(provider, settings), last: settings.at(-1) };
  };
  const [, slots] = runAll(
    () => mapAll(levels, (level) => refuseUnknownKeys(level, Object.keys(preset.stack))),
    () => mapAll(Object.entries(preset.stack), readSlot),
  );
  return slots;
}

const stackIn = (level: Level): unknown => (level.preset ? fieldsOf(level).stack : undefined) ?? {};

function refuseUnknownKeys(level: Level, keys: readonly string[]): void {
  const [stack, path] = [stackIn(level), `${level.path}.stack`];
  if (!isRecord(stack))
    throw wrongKind(path, `a record with some of ${choices(keys)} (a HandlerStack goes in handler)`, stack);
  mapAll(Object.keys(stack), (key) => {
    if (keys.includes(key)) return;
    throw new TypeError(
      `${path}.${key} is not known; stack takes ${choices(keys)}. Any other goes in the list middleware`,
    );
  });
}

/** Gives none if the level says nothing about this key. */
function readSetting(level: Level, index: number, key: string, provider: PresetMiddleware): StackSetting[] {
  const [stack, path] = [stackIn(level), `${level.path}.stack`];
  const value = isRecord(stack) ? flag(stack[key], path) : undefined;
  if (value === undefined) return [];
  if (typeof value === 'boolean') return [{ key, level: index, path, value }];
  if (Object(value) !== value) throw wrongKind(`${path}.${key}`, 'true, false or its options', value);
  refuseUnsetOptions(value, `${path}.${key}`);
  return [{ key, level: index, path, value: provider.read?.(value) ?? value }];
}

/** Makes one middleware from all that is said about it, weakest first; undefined if it is off. */
function createFromSettings(
  { create, defaults }: PresetMiddleware,
  settings: readonly StackSetting[],
): Middleware | undefined {
  const last = settings.at(-1);
  if (last ? last.value === false : !defaults) return undefined;
  const options = settings.reduce((under: unknown, { value }) => merge(under, value), defaults ?? {});
  try {
    return readingText(() => create(options as never));
  } catch (cause) {
    throw last ? withPath(cause, settings, last) : cause;
  }
}

/** Records merge option by option. A flag keeps the options, for a client that turns the middleware on again. */
function merge(under: unknown, over: unknown): unknown {
  if (typeof over === 'boolean') return under;
  if (!isRecord(under) || !isRecord(over)) return over;
  return { ...under, ...Object.fromEntries(Object.entries(over).filter(([, value]) => value !== undefined)) };
}

/** The path is that of the block which set the option that the message names. */
function withPath(cause: unknown, settings: readonly StackSetting[], last: StackSetting): TypeError {
  const message = messageOf(cause);
  const [, key, option = ''] = /^(\w+)(?:\.(\w+))?/.exec(message) ?? [];
  if (key !== last.key) return new TypeError(`${last.path}.${last.key}: ${message}`, { cause });
  const { path } = settings.findLast(({ value }) => isRecord(value) && option in value) ?? last;
  return new TypeError(`${path}.${message}`, { cause });
}
