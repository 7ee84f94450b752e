import { pageUrl } from '#platform/runtime';
import { isObject } from '../../errors/built-ins.js';
import { isRecord, withoutValue, wrongKind } from '../../errors/invalid-input.js';
import { warn } from '../../errors/warn.js';
import type { Payload } from '../body/encode-body.js';
import type { HandlerLike } from '../handler.js';
import { type HeaderChanges, type HttpHeadersInit, readHeaderChanges } from '../headers.js';
import { freezeRedacted } from '../redact/printed-options.js';
import { plainBase } from '../url/plain-address.js';
import { type Parameter, type QueryInit, readQuery } from '../url/query.js';
import { type Base, parseUrl } from '../url/url.js';
import { hasMethods } from './checks.js';
import { counterpartOf, intendedName } from './misspellings.js';
import { OPTION_CHECKS } from './option-checks.js';
import { OptionRecord } from './option-record.js';
import type { RequestOptions, ResolvedOptions } from './request-options.js';

/** One level of options, checked and sorted by what becomes of them. `null` removes the level below's. */
export interface OptionSet {
  handler?: HandlerLike | null;
  base?: Base | null;
  query?: Parameter[] | null;
  headers?: HeaderChanges | null;
  payload?: Payload | null;
  /** Those that stay on `request.options`. */
  carried?: Record<string, unknown>;
}

export const NO_OPTIONS: ResolvedOptions = Object.freeze({});

const APPLIED = ['handler', 'baseUrl', 'prefixUrl', 'query', 'headers', 'body', 'json', 'form', 'multipart'];
export const OPTION_NAMES: readonly string[] = [...APPLIED, ...OPTION_CHECKS.keys()];

/** A program may have had an option of its own like one of these before we did, so such a name only gets a warning. */
const LATER_NAMES = [
  'clientName',
  'connectionLifetime',
  'denyPrivateNetwork',
  'fetchOptions',
  'lenient',
  'openEnded',
  'parseJson',
  'pathParams',
  'renewOnProgress',
  'stringifyJson',
];

/** A name that is close to one of these is refused. */
export const RESERVED_NAMES: readonly string[] = OPTION_NAMES.filter((name) => !LATER_NAMES.includes(name));

/** Names that are known not to be a misspelling of any option. */
const foreignNames = new Set<string>();

export function readOptions(options: RequestOptions): OptionSet {
  if (!isRecord(options) && !isSettingsObject(options)) throw wrongKind('The options', 'a record', options);
  const set: OptionSet = {};
  for (const name of Object.keys(options)) {
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined) readOption(set, name, value);
  }
  return set;
}

/** An instance of a user's own class will do. A stack, URL, signal or body in the wrong place would be ignored. */
function isSettingsObject(value: unknown): boolean {
  return (
    isObject(value) && !(Symbol.iterator in value || Symbol.asyncIterator in value) && Object.keys(value).length > 0
  );
}

function readOption(set: OptionSet, name: string, value: unknown): void {
  switch (name) {
    case 'headers':
      set.headers = value === null ? null : readHeaderChanges(value as HttpHeadersInit);
      return;
    case 'query':
      set.query = value === null ? null : readQuery(value as QueryInit, name);
      return;
    case 'body':
    case 'json':
    case 'form':
    case 'multipart':
      if (value === null) set.payload ??= null;
      else if (set.payload)
        throw new TypeError(`${set.payload.option} and ${name} are both set, and a request has one body`);
      else set.payload = { option: name, value };
      return;
    case 'baseUrl':
    case 'prefixUrl':
      if (value === null) set.base ??= null;
      else if (set.base) throw new TypeError('baseUrl and prefixUrl are both set; choose one');
      else {
        const url = parseUrl(value, name, pageUrl());
        const join = name === 'prefixUrl';
        set.base = { url, join, plain: plainBase(url, join) };
      }
      return;
    case 'handler':
      set.handler = value === null ? null : readHandler(value, name);
      return;
    default: {
      const check = OPTION_CHECKS.get(name);
      if (!check) refuseMisspelling(name);
      set.carried ??= {};
      set.carried[name] = check && value !== null ? printingRedacted(name, check(value, name)) : value;
    }
  }
}

/** These options hold secrets, and may be printed apart from the rest. */
function printingRedacted(name: string, value: unknown): unknown {
  if (!/^(?:auth|proxy|cert|sslKey)$/.test(name)) return value;
  if (Array.isArray(value)) return freezeRedacted([...value], name);
  return isRecord(value) ? freezeRedacted({ ...value }, name) : value;
}

export function readHandler(value: unknown, name: string): HandlerLike {
  if (typeof value === 'function' || hasMethods(value, 'handle')) return value as HandlerLike;
  throw wrongKind(name, 'a HandlerStack, a MockHandler or a function from a request to a response', value);
}

function refuseMisspelling(name: string): void {
  if (name in Object.prototype) throw new TypeError(`${name} cannot be the name of an option`);
  if (foreignNames.has(name)) return;
  const intended = intendedName(name, RESERVED_NAMES);
  if (intended) throw new TypeError(`${name} is not an option; use ${intended}`);
  if (foreignNames.size >= 1000) return;
  foreignNames.add(name);
  const likely = intendedName(name, OPTION_NAMES) ?? counterpartOf(name);
  if (likely)
    warn(`${name} is not an option. Unless a middleware reads it, use ${likely}`, 'HANDLERSTACK_OPTION_IGNORED');
}

/**
 * Merges checked options over others. They replace, but `middleware` and `sensitive` add up, and `fetchOptions` and
 * `pathParams` merge by key.
 */
export function mergeOptions(base: ResolvedOptions, changes: Record<string, unknown> | undefined): ResolvedOptions {
  if (!changes) return base;
  const merged = OptionRecord.copy(base);
  for (const name of Object.keys(changes)) {
    const [old, value] = [merged[name], changes[name]];
    if (value === null) delete merged[name];
    else if (name === 'fetchOptions' || name === 'pathParams') merged[name] = mergeByKey(old, value);
    else if (old === undefined || (name !== 'middleware' && name !== 'sensitive')) merged[name] = value;
    else merged[name] = Object.freeze(union(old as unknown[], value as unknown[]));
  }
  // A limit that is set over a renewed one means what it says.
  if (base.renewOnProgress?.some((limit) => limit in changes) && !('renewOnProgress' in changes))
    merged.renewOnProgress = Object.freeze(base.renewOnProgress.filter((limit) => !(limit in changes)));
  return Object.freeze(merged);
}

function mergeByKey(base: unknown, changes: unknown): object {
  return Object.freeze(withoutValue({ ...(base as object), ...(changes as object) }, null));
}

/** Each `withMiddleware()` adds one new item, and a set for each would make a long chain of them take half a minute. */
function union(old: unknown[], more: unknown[]): unknown[] {
  const all = old.concat(more);
  return more.length === 1 && !old.includes(more[0]) ? all : [...new Set(all)];
}
