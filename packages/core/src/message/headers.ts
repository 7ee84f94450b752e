import { isBuiltIn, isObject } from '../errors/built-ins.js';
import { wrongKind, wrongName } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import { inspectAsJson } from './node-interop.js';
import { Redactor } from './redact/redactor.js';
import type { HttpRequest } from './request.js';

/** A value, or a list of them for a repeated header. Text must be one line of Latin-1. */
export type HeaderValue = string | number | boolean | readonly (string | number)[];

/** A record, pairs, a fetch `Headers` or an `HttpHeaders`. In a merge, `null` removes a header. */
export type HttpHeadersInit =
  | Readonly<Record<string, HeaderValue | null | undefined>>
  | Iterable<readonly [string, HeaderValue | null | undefined] | readonly string[]>;

/** Values by lower-case name: the shape that undici takes and gives, so neither direction needs a copy. */
export type HeaderFields = Readonly<Record<string, string | readonly string[]>>;

/** Names as they were written, by lower-case name. It holds only those that differ. */
export type Spellings = ReadonlyMap<string, string>;

/** Checked values by lower-case name; `null` removes one. */
export type HeaderChanges = Map<string, string | readonly string[] | null> & { spellings?: Map<string, string> };

export const TOKEN = /^[!#$%&'*+.^_`|~0-9A-Za-z-]+$/;
const FORBIDDEN_IN_VALUE = /[^\t\x20-\x7e\x80-\xff]/;
const NO_FIELDS: HeaderFields = {};

/**
 * Immutable headers that ignore case. Iteration gives a `[name, value]` pair for each value, names in lower case.
 *
 * Names are sent in the case in which they were written.
 */
export class HttpHeaders implements Iterable<[string, string]> {
  static {
    keepName(HttpHeaders, 'HttpHeaders');
    inspectAsJson(HttpHeaders);
  }

  #fields = NO_FIELDS;
  #spellings: Spellings | undefined;
  #request: HttpRequest | undefined;

  constructor(init?: HttpHeadersInit | null) {
    if (init == null) return;
    const source = init instanceof HttpHeaders ? init : NO_HEADERS.merge(init);
    this.#fields = source.fields;
    this.#spellings = source.#spellings;
    this.#request = source.#request;
  }

  /** @internal Takes fields that are known to be valid, without a copy. They print without the secrets of `request`. */
  static trusted(fields: HeaderFields, spellings?: Spellings, request?: HttpRequest): HttpHeaders {
    const headers = new HttpHeaders();
    headers.#fields = fields;
    headers.#spellings = spellings;
    headers.#request = request;
    return headers;
  }

  /** @internal */
  get fields(): HeaderFields {
    return this.#fields;
  }

  /** @internal Undefined when every name was written in lower case. */
  get spellings(): Spellings | undefined {
    return this.#spellings;
  }

  /** @internal How the header with this lower-case name was written. */
  spelling(key: string): string {
    return this.#spellings?.get(key) ?? key;
  }

  /** Every value of the header, joined by commas; undefined when it is absent. */
  get(name: string): string | undefined {
    const value = this.#lookUp(name);
    return typeof value === 'object' ? value.join(', ') : value;
  }

  /** Each value of the header. Use it for `set-cookie`. */
  getAll(name: string): string[] {
    const value = this.#lookUp(name) ?? [];
    return typeof value === 'string' ? [value] : [...value];
  }

  has(name: string): boolean {
    return this.#lookUp(name) !== undefined;
  }

  /** A copy in which the given headers replace those of the same name, and `null` removes one. */
  merge(changes: HttpHeadersInit): HttpHeaders {
    return this.withChanges(readHeaderChanges(changes));
  }

  /** @internal Unlike a merge, it refuses `undefined`, which here can only be a mistake. */
  withValue(name: string, value: HeaderValue): HttpHeaders {
    const changes: HeaderChanges = new Map();
    addChange(changes, name, value === undefined ? readValue(name, value) : value, false);
    return this.withChanges(changes);
  }

  /** @internal A copy that prints without this request's secrets. */
  redactedFor(request: HttpRequest | undefined): HttpHeaders {
    return request ? HttpHeaders.trusted(this.#fields, this.#spellings, request) : this;
  }

  /** @internal */
  withChanges(changes: HeaderChanges): HttpHeaders {
    return HttpHeaders.trusted(applied(this.fields, changes), mergeSpellings(this.#spellings, changes), this.#request);
  }

  [Symbol.iterator](): IterableIterator<[string, string]> {
    const pairs: [string, string][] = [];
    for (const name of Object.keys(this.#fields)) for (const value of this.getAll(name)) pairs.push([name, value]);
    return pairs.values();
  }

  /** The headers with sensitive values redacted. Iterate to get the real ones. */
  toJSON(): Record<string, string> {
    return new Redactor(this.#request).headers(this);
  }

  #lookUp(name: string): string | readonly string[] | undefined {
    const key = name.toLowerCase();
    return Object.hasOwn(this.#fields, key) ? this.#fields[key] : undefined;
  }
}

export const NO_HEADERS = new HttpHeaders();

export function toHeaders(init: HttpHeadersInit | null | undefined): HttpHeaders {
  if (init == null) return NO_HEADERS;
  return init instanceof HttpHeaders ? init : new HttpHeaders(init);
}

function applied(base: HeaderFields, changes: HeaderChanges): HeaderFields {
  let fields: Record<string, string | readonly string[]> = { ...base };
  for (const [name, value] of changes) {
    if (value === null) delete fields[name];
    else if (name !== '__proto__') fields[name] = value;
    // An assignment would set the prototype.
    else fields = { ...fields, [name]: value };
  }
  return fields;
}

export function readHeaderChanges(init: HttpHeadersInit): HeaderChanges {
  if (!isObject(init as unknown) || isBuiltIn(init, 'Promise')) {
    throw wrongKind('headers', 'a record, pairs or a Headers', init);
  }
  const changes: HeaderChanges = new Map();
  if (Symbol.iterator in init) {
    for (const pair of init) {
      if (!Array.isArray(pair) || pair.length !== 2)
        throw wrongKind('An entry of headers', 'a [name, value] pair', pair);
      addChange(changes, init instanceof HttpHeaders ? init.spelling(pair[0]) : pair[0], pair[1], true);
    }
  } else {
    // `{ ...defaults, accept }` may spell one name in two ways, and means the later.
    for (const name of Object.keys(init)) addChange(changes, name, init[name], false);
  }
  return changes;
}

function addChange(changes: HeaderChanges, name: unknown, value: unknown, append: boolean): void {
  if (typeof name !== 'string' || !TOKEN.test(name)) {
    if (isPseudoHeader(name)) return;
    const expected = "letters, digits and !#$%&'*+-.^_`|~ alone";
    throw (typeof name === 'string' ? wrongName : wrongKind)('A header name', expected, name as string);
  }
  if (value === undefined) return;
  const key = name.toLowerCase();
  noteSpelling(changes, key, name);
  const earlier = append ? changes.get(key) : undefined;
  if (value === null) changes.set(key, null);
  else if (earlier == null && !Array.isArray(value)) changes.set(key, readValue(key, value));
  else {
    // In place, since a copy for each repeat would take quadratic time. The list is ours until the changes are read.
    const values = typeof earlier === 'string' ? [earlier] : ((earlier ?? []) as string[]);
    for (const each of [value].flat()) values.push(readValue(key, each));
    if (key !== 'cookie') changes.set(key, values.length > 1 ? values : (values[0] ?? null));
    // Unlike `join`, adding strings does not copy the earlier ones.
    else changes.set(key, (values.length > 0 && values.reduce((all, each) => `${all}; ${each}`)) || null);
  }
}

function readValue(name: string, value: unknown): string {
  if (typeof value === 'boolean' || Number.isFinite(value)) return String(value);
  if (typeof value !== 'string') throw wrongKind(`Header "${name}"`, 'a string, a number or a list of them', value);
  const found = FORBIDDEN_IN_VALUE.exec(value)?.[0];
  if (found === undefined) return value;
  const fault = found > '\xff' ? 'a character beyond Latin-1; percent-encode it' : 'a line break or control character';
  throw new TypeError(`Header "${name}" must be one line of Latin-1 text; its value has ${fault}`);
}

/** Whether a name is one that Node's HTTP/2 server puts among a request's headers in place of a request line. */
function isPseudoHeader(name: unknown): boolean {
  return typeof name === 'string' && /^:(?:method|scheme|authority|path|protocol)$/.test(name);
}

/** Notes how a name was written, if that is not `key`, its lower case. */
function noteSpelling(changes: HeaderChanges, key: string, name: string): void {
  if (name === key) changes.spellings?.delete(key);
  else changes.spellings = (changes.spellings ?? new Map()).set(key, name);
}

/** Whoever sets a header last decides its case. */
function mergeSpellings(base: Spellings | undefined, changes: HeaderChanges): Spellings | undefined {
  if (!base) return changes.spellings;
  const merged = new Map(base);
  for (const key of changes.keys()) {
    const name = changes.spellings?.get(key);
    if (name) merged.set(key, name);
    else merged.delete(key);
  }
  return merged.size > 0 ? merged : undefined;
}
