import { isBuiltIn } from '../../errors/built-ins.js';
import { hasFields, invalid, wrongKind } from '../../errors/invalid-input.js';
import { nameMatcher } from './name-matcher.js';

type QueryValue =
  | string
  | number
  | boolean
  | bigint
  | Date
  | null
  | undefined
  | readonly QueryValue[]
  | { readonly [key: string]: QueryValue };

/**
 * A record of values, a string that is already encoded, or a `URLSearchParams`. A record is written as follows, with
 * `[` and `]` percent-encoded, and a list of plain values as `arrayFormat` says.
 *
 * | Record | Query |
 * | --- | --- |
 * | `{ q: 'a b', n: 1, on: true }` | `q=a%20b&n=1&on=true` |
 * | `{ a: null }` | nothing |
 * | `{ since: new Date(0) }` | `since=1970-01-01T00%3A00%3A00.000Z` |
 * | `{ filter: { min: 1 } }` | `filter[min]=1` |
 * | `{ a: [{ b: 1 }] }` | `a[0][b]=1`, in any format |
 */
export type QueryInit = Readonly<Record<string, QueryValue>> | object | string | URLSearchParams;

/** `a=1&a=2`, `a[]=1&a[]=2`, `a[0]=1&a[1]=2` or `a=1,2`. */
export type ArrayFormat = 'repeat' | 'brackets' | 'indices' | 'comma';

type Tree = string | null | Tree[] | Map<string, Tree>;

type Field = { name: string; value: Tree };

/** A parameter as a value still to be encoded, or as text that goes out untouched: a signed URL depends on that. */
export type Parameter = Field | { name: string; raw: string };

const DEEPEST = 32;

/** Takes a copy of the input. `what` names the option in an error. */
export function readQuery(init: QueryInit, what: string): Parameter[] {
  if (typeof init === 'string') return splitQuery(init);
  if (isBuiltIn(init, 'URLSearchParams')) return [...init].map(([name, value]) => ({ name, value }));
  if (!hasFields(init)) throw wrongKind(what, 'a record, a string or a URLSearchParams', init);
  return readFields(init, what, 0);
}

export function splitQuery(query: string): { name: string; raw: string }[] {
  const parameters = [];
  for (const raw of query.slice(query.startsWith('?') ? 1 : 0).split('&')) {
    const end = raw.indexOf('=');
    if (raw) parameters.push({ name: decodeComponent(end < 0 ? raw : raw.slice(0, end)), raw });
  }
  return parameters;
}

/** The parameters of `under` that `over` does not name; `filter` also names `filter[min]`. */
export function notIn(under: readonly Parameter[], over: readonly Parameter[]): Parameter[] {
  const isNamed = nameMatcher(over);
  return flatten(under).filter((each) => !isNamed(each.name, Array.isArray((each as Field).value)));
}

/** Gives each field of a record its own parameter, so that it can be told apart: `filter[min]`, `filter[max]`. */
export function flatten(parameters: readonly Parameter[]): Parameter[] {
  return parameters.flatMap((parameter) =>
    'value' in parameter && parameter.value instanceof Map
      ? flatten([...parameter.value].map(([key, value]) => ({ name: `${parameter.name}[${key}]`, value })))
      : parameter,
  );
}

export function encodeQuery(parameters: readonly Parameter[], format: ArrayFormat = 'repeat', isForm = false): string {
  const pairs: string[] = [];
  const encode = isForm ? encodeInForm : encodeInQuery;
  for (const parameter of parameters) {
    if ('raw' in parameter) pairs.push(parameter.raw);
    else addPairs(pairs, parameter.name, parameter.value, format, encode);
  }
  return pairs.join('&');
}

function addPairs(pairs: string[], name: string, value: Tree, format: ArrayFormat, encode: typeof encodeInQuery): void {
  if (typeof value === 'string') pairs.push(`${encode(name)}=${encode(value)}`);
  else if (value instanceof Map) {
    for (const [key, inner] of value) addPairs(pairs, `${name}[${key}]`, inner, format, encode);
  } else if (value !== null) {
    const items = value.filter((item) => item !== null);
    // Only an index can tell where one nested item ends and the next begins.
    if (format === 'indices' || !items.every((item) => typeof item === 'string')) {
      for (const [index, item] of items.entries()) addPairs(pairs, `${name}[${index}]`, item, format, encode);
    } else if (format === 'comma') {
      if (items.length > 0) pairs.push(`${encode(name)}=${items.map(encode).join(',')}`);
    } else {
      for (const item of items) addPairs(pairs, format === 'brackets' ? `${name}[]` : name, item, format, encode);
    }
  }
}

function encodeInQuery(text: string): string {
  // Most names and values need no escape, and the test costs less than the encoder.
  return /^[\w.~-]*$/.test(text) ? text : encodeURIComponent(text.toWellFormed()).replaceAll("'", '%27');
}

function encodeInForm(text: string): string {
  return encodeURIComponent(text.toWellFormed()).replaceAll('%20', '+');
}

/** Decodes a name or value of a query. A broken escape stays as it is. */
export function decodeComponent(text: string): string {
  return decodePercent(text.includes('+') ? text.replaceAll('+', ' ') : text);
}

/** A stray `%`, as in a password typed into a URL, stays as it is and does not keep the rest from being decoded. */
export function decodePercent(text: string): string {
  if (!text.includes('%')) return text;
  const whole = /%(?![\da-f]{2})/i.test(text) ? undefined : decoded(text);
  return whole ?? text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => decoded(escapes) ?? escapes);
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

function readFields(record: Record<string, unknown>, path: string, depth: number): Field[] {
  const fields: Field[] = [];
  for (const name of Object.keys(record)) {
    const value = record[name];
    if (value !== undefined) fields.push({ name, value: readTree(value, `${path}.${name}`, depth + 1) });
  }
  return fields;
}

function readTree(value: unknown, path: string, depth: number): Tree {
  if (typeof value === 'string') return value;
  if (value === null || value === undefined) return null;
  if (Number.isFinite(value) || typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (isBuiltIn(value, 'Date') && !Number.isNaN(value.getTime())) return value.toISOString();
  if (isBuiltIn(value, 'URL')) return value.href;
  if (depth > DEEPEST) throw new TypeError(`${path.slice(0, 40)}… contains itself, or nests over ${DEEPEST} deep`);
  if (Array.isArray(value)) return Array.from(value, (item, index) => readTree(item, `${path}[${index}]`, depth + 1));
  if (hasFields(value)) return new Map(readFields(value, path, depth).map((field) => [field.name, field.value]));
  throw invalid(path, 'a string, a finite number, a boolean, a valid Date, a list or a record', value);
}
