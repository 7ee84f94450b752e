import { isRecord, wrongKind } from '../errors/invalid-input.js';
import { toHeaders } from '../message/headers.js';
import { intendedName } from '../message/options/misspellings.js';
import { OPTION_NAMES, RESERVED_NAMES, readOptions } from '../message/options/read-options.js';
import type { RequestOptions } from '../message/options/request-options.js';
import { coerceOptions } from './coerce.js';
import { atPath, choices, inBlock, mapAll, runAll } from './config-error.js';
import { type Entry, readEntries } from './middleware-entries.js';
import type { Preset } from './preset.js';
import { refuseUnsetField } from './unset-variables.js';

/** One block of configuration as it was written, and where. */
export interface Level {
  readonly path: string;
  readonly config: unknown;
  /** What declared it. */
  readonly owner?: object;
  /** With one, the block may have a `stack`. */
  readonly preset?: Preset | undefined;
}

export interface ReadLevel extends Level {
  readonly options: RequestOptions;
  readonly entries: Entry[];
}

/** The request options that our own middleware packages add, which no app should have to declare. */
const OUR_PACKAGES_OPTIONS = ['retry', 'oauth2'];

export function fieldsOf({ path, config }: Level): Record<string, unknown> {
  if (config != null && !isRecord(config)) throw wrongKind(path, 'a record of options', config);
  return config ?? {};
}

export function readLevel(level: Level): ReadLevel {
  const { extends: _parent, stack: _stack, middleware, ...raw } = fieldsOf(level);
  const [fields, entries] = runAll(
    () => mapAll(Object.keys(raw), (name) => readField(level, name)),
    () => readEntries(middleware, `${level.path}.middleware`),
  );
  const options: RequestOptions = Object.assign({}, ...fields);
  // Some options rule each other out.
  inBlock(level.path, () => readOptions(options));
  return { ...level, options, entries };
}

/** Gives options that have this one field. */
function readField(level: Level, name: string): RequestOptions {
  const { path, preset } = level;
  const fields = fieldsOf(level);
  // A misspelling of one of our options gets the same message as any unknown name.
  if (isMisspelling(name)) refuseUnknownOption(level, name, []);
  if (preset) refuseUnsetField(fields, name, path);
  if (preset && name === 'oauth2' && isRecord(fields.oauth2))
    throw new TypeError(`${path}.oauth2 is true or false; its options go in ${path}.stack.oauth2`);
  const option: RequestOptions = coerceOptions({ [name]: fields[name] }, path);
  // First, since a header's message does not start with the option's name.
  atPath(`${path}.headers`, () => toHeaders(option.headers));
  inBlock(path, () => readOptions(option));
  return option;
}

/** Unlike a `Client`, a configuration refuses every name that is neither ours nor declared. */
export function refuseUnknownOption({ path, preset }: Level, name: string, declared: readonly string[]): void {
  const structural = [...(path.startsWith('clients.') ? ['extends'] : []), ...(preset ? ['stack'] : [])];
  const known = [...structural, ...OPTION_NAMES, ...OUR_PACKAGES_OPTIONS, ...declared];
  if (!known.includes(name))
    throw new TypeError(
      `${path}.${name} is not an option; ${suggestFix(name, known, preset)}. The options are: ${choices(known)}`,
    );
}

function isMisspelling(name: string): boolean {
  return name in Object.prototype || intendedName(name, RESERVED_NAMES) !== undefined;
}

function suggestFix(unknownKey: string, known: readonly string[], preset: Preset | undefined): string {
  if (preset && Object.hasOwn(preset.stack, unknownKey)) return 'put it under stack';
  if (unknownKey === 'extends') return 'only a client can extend another';
  if (unknownKey === '<<') return "turn on your YAML parser's merge keys, or use extends";
  const intended = intendedName(unknownKey, known);
  return intended
    ? `use ${intended}`
    : 'if a middleware of yours reads it, list it in the trait reads, or name it with declareOptions()';
}
