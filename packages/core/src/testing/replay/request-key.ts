import { decode, encode } from '#platform/bytes';
import { REDACTED } from '../../message/redact/sensitive-names.js';
import { decodeComponent } from '../../message/url/query.js';
import { isCredential, isJson, JSON_TOKEN, type Names, replaceParameters, replaceSecrets } from './secret-values.js';
import { STAND_IN } from './stand-ins.js';

/** A field of a form. Its text has one character for each byte. */
export interface Field {
  readonly name: string;
  readonly fileName?: string | undefined;
  readonly value: string;
}

/** What a match looks at. A body is undefined where a file does not have it, and then any body matches. */
export interface Asked {
  readonly method: string;
  readonly url: string;
  readonly type: string;
  readonly body: Uint8Array | readonly Field[] | undefined;
}

/** What may differ between a recording and a replay. */
export interface Ignored {
  readonly port?: boolean;
  readonly query?: readonly string[];
}

export interface KeyRules {
  readonly more: Names;
  readonly ignore: Ignored;
  /** Replaces the secrets that no name gives away. */
  readonly echoes?: (text: string) => string;
  /** Browsers save an upload without the content of its files. */
  readonly withoutFiles?: boolean;
}

export const FORM = /^application\/x-www-form-urlencoded/i;

const MASK = 'REDACTED';
const masked = (): string => MASK;

/** Equal for requests that differ only in credentials, a multipart boundary, or the order of named fields. */
export function requestKey({ method, url, type, body }: Asked, rules: KeyRules): string {
  const { protocol, host, hostname, pathname, search } = new URL(url);
  const origin = `${protocol}//${rules.ignore.port ? hostname : host}`;
  const query = sortedParameters(search.slice(1), rules, rules.ignore.query);
  const line = `${method} ${origin}${unmarked(pathname, rules).replace(/%[\da-f]{2}/gi, (code) => code.toUpperCase())}`;
  return `${line}${query && '?'}${query}${body === undefined ? '' : `\n${bodyKey(body, type, rules)}`}`;
}

function unmarked(text: string, { echoes }: KeyRules): string {
  return (echoes?.(text) ?? text).replace(STAND_IN, MASK).replaceAll(REDACTED, MASK);
}

function sortedParameters(text: string, rules: KeyRules, ignored: readonly string[] = []): string {
  // URLSearchParams would read every escape that is not UTF-8 as the same character.
  const pairs = unmarked(replaceParameters(text, rules.more, masked), rules)
    .split('&')
    .filter(Boolean)
    .map((pair) => {
      const [name = '', ...value] = pair.split('=');
      return { name: escaped(name), value: escaped(value.join('=')) };
    });
  return pairs
    .filter(({ name }) => !ignored.includes(decodeComponent(name)))
    .sort(byName)
    .map(({ name, value }) => `${name}=${value}`)
    .join('&');
}

/** One spelling for all the ways to escape a parameter. */
function escaped(text: string): string {
  return decode(encode(text.replaceAll('+', ' ')), 'latin1')
    .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/[^\w.~-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`);
}

function byName(a: { name: string }, b: { name: string }): number {
  return a.name < b.name ? -1 : Number(a.name > b.name);
}

function bodyKey(body: Uint8Array | readonly Field[], type: string, rules: KeyRules): string {
  if (!ArrayBuffer.isView(body)) return fieldsKey(body, rules);
  const fields = multipartFields(body, type);
  if (fields) return fieldsKey(fields, rules);
  const text = utf8(body);
  if (text !== undefined && FORM.test(type) && !isJson(text)) return sortedParameters(text, rules);
  const plain = unmarked(replaceSecrets(text ?? decode(body, 'latin1'), rules.more, masked), rules);
  return isJson(plain) ? sortedJson(plain) : plain;
}

function fieldsKey(fields: readonly Field[], rules: KeyRules): string {
  const contentOf = ({ name, fileName, value }: Field): string => {
    if (fileName !== undefined && (rules.withoutFiles || !value)) return '';
    return isCredential(name, rules.more) ? MASK : unmarked(replaceSecrets(value, rules.more, masked), rules);
  };
  return JSON.stringify(fields.toSorted(byName).map((field) => [field.name, field.fileName, contentOf(field)]));
}

function multipartFields(body: Uint8Array, type: string): Field[] | undefined {
  const boundary = /^multipart\/.*?boundary="?([^";]+)/i.exec(type)?.[1];
  if (!boundary) return undefined;
  const parts = `\r\n${decode(body, 'latin1')}`.split(`\r\n--${boundary}`).slice(1, -1);
  if (parts.length === 0) return undefined;
  return parts.map((part) => {
    const [head = ''] = part.split('\r\n\r\n', 1);
    const name = /\bname="?([^"\r;]*)/i.exec(head)?.[1] ?? '';
    return { name, fileName: /\bfilename="?([^"\r;]*)/i.exec(head)?.[1], value: part.slice(head.length + 4) };
  });
}

/** Numbers are compared as they are written, since two 64-bit ids may be the same double. */
function sortedJson(text: string): string {
  const quoted = text.replace(JSON_TOKEN, (token) => (/^[-\d]/.test(token) ? `"\\u0000${token}"` : token));
  const sorted = JSON.stringify(JSON.parse(quoted), (_name, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
  return sorted.replace(/"\\u0000(-?\d[\d.eE+-]*)"/g, '$1');
}

/** The bytes as text, if that loses nothing. */
export function utf8(bytes: Uint8Array): string | undefined {
  try {
    return bytes.includes(0) ? undefined : new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
