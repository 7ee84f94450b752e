import { findSecrets } from '../../message/redact/secret-fields.js';
import { isSensitiveName, isSensitiveParameter } from '../../message/redact/sensitive-names.js';
import { decodeComponent } from '../../message/url/query.js';

/** Gives what takes a secret's place. It gets the secret decoded, and its result needs no escaping. */
export type Replace = (secret: string) => string;

/** What the user says of names, beside the built-in list. */
export interface Names {
  readonly sensitive?: readonly string[] | undefined;
  readonly keep?: readonly string[] | undefined;
  /** Told of a value that is replaced, though it may be plain data. `isOpaque` says that it does look like a secret. */
  readonly onDoubt?: (name: string, value: string, isOpaque: boolean) => void;
}

/** Everyday words, which name a secret only some of the time. */
const AMBIGUOUS = /^(?:key|token|pass)$/i;

/** These names end in "token" as credentials do, but are pagination cursors. */
const CURSOR =
  /(?:page|paging|pagination|next|prev|previous|continuation|continue|cursor|sync|skip|delta|scroll|resume|resumption|start|starting|after|before|forward|backward)[_.-]?token\]?$/i;

/** The fields that hold the secret itself, in an object such as `"session": { "id": …, "expires": … }`. */
const SECRET_PART = /^(?:id|value|key|code|data|access|refresh)$/i;
const OPAQUE = /^(?=.*\d)(?=.*[a-z])[\w.+/=~-]{16,}$/i;

export const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|[{}[\],]/g;

export function isCredential(name: string, more: Names, isSensitive = isSensitiveName): boolean {
  return isSensitive(name, more.sensitive) && !isExempt(name, more);
}

function isExempt(name: string, { sensitive = [], keep = [] }: Names): boolean {
  return keep.includes(name) || (CURSOR.test(name) && !sensitive.includes(name));
}

export function noteDoubt(name: string | undefined, value: string | number, { sensitive, onDoubt }: Names): void {
  if (name === undefined || sensitive?.includes(name)) return;
  if (typeof value === 'number' || AMBIGUOUS.test(name)) onDoubt?.(name, String(value), OPAQUE.test(String(value)));
}

export function isJson(text: string): boolean {
  if (!/^\s*[{[]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Replaces the value of each credential's field. All else stays as it is, and JSON stays valid. */
export function replaceSecrets(text: string, more: Names, replace: Replace): string {
  if (isJson(text)) return inJson(text, more, replace);
  // JSON lines, an event stream, or JSON as a part of a multipart body.
  const pieces = text.split(/(?<=^(?:data: ?|\ufeff)?)([{[]"?.*)/m);
  let [done, plain] = ['', ''];
  for (const [index, piece] of pieces.entries()) {
    if (index % 2 === 0 || !isJson(piece)) plain += piece;
    else [done, plain] = [done + inText(plain, more, replace) + inJson(piece, more, replace), ''];
  }
  return done + inText(plain, more, replace);
}

/** For a URL or a form. */
export function replaceParameters(text: string, more: Names, replace: Replace): string {
  return text.replace(/(?<=^|[?&#])([^=&#?]*)=([^&#]+)/g, (pair, name: string, value: string) => {
    const plain = decodeComponent(value);
    if (isCredential(decodeComponent(name), more, isSensitiveParameter)) {
      noteDoubt(name, plain, more);
      return `${name}=${replace(plain)}`;
    }
    const replaced = replaceSecrets(plain, more, replace);
    return replaced === plain ? pair : `${name}=${encodeURIComponent(replaced.toWellFormed())}`;
  });
}

function inJson(text: string, more: Names, replace: Replace): string {
  const open: { isList: boolean; isSecret: boolean }[] = [];
  let name: string | undefined;
  return text.replace(JSON_TOKEN, (token) => {
    const parent = open.at(-1);
    if (token[0] === '"' && name === undefined && !parent?.isList) {
      name = JSON.parse(token);
      return token;
    }
    const field = name;
    name = undefined;
    const isSecret = field === undefined ? parent?.isSecret === true : isCredential(field, more);
    if (token === '{' || token === '[') open.push({ isList: token === '[', isSecret });
    else if (token === '}' || token === ']') open.pop();
    else if (token[0] === '"') {
      const value: string = JSON.parse(token);
      const isPart = parent?.isSecret && (SECRET_PART.test(field ?? '') || OPAQUE.test(value));
      if (isSecret) noteDoubt(field, value, more);
      const replaced = value && (isSecret || isPart) ? replace(value) : inString(value, more, replace);
      return replaced === value ? token : JSON.stringify(replaced);
    } else if (token !== ',' && isSecret) {
      noteDoubt(field, Number(token), more);
      return '0';
    }
    return token;
  });
}

function inString(value: string, more: Names, replace: Replace): string {
  if (isJson(value)) return inJson(value, more, replace);
  return /[=:>]/.test(value) ? inText(value, more, replace) : value;
}

function inText(text: string, more: Names, replace: Replace): string {
  let [done, at] = ['', 0];
  for (const [start, end] of findSecrets(text, more.sensitive, 0).sort(([a], [b]) => a - b)) {
    if (start < at) continue;
    const before = text.slice(Math.max(0, start - 100), start);
    const name = /([\w.-]+)[^\w.-]*$/.exec(before)?.[1] ?? '';
    if (isExempt(name, more)) continue;
    const value = text.slice(start, end);
    done += text.slice(at, start) + replace(before.endsWith('=') ? decodeComponent(value) : value);
    at = end;
  }
  // A parameter may hold a URL or JSON with secrets of its own, percent-encoded.
  return (done + text.slice(at)).replace(/(?<==)[^=&#\s"<>]+/g, (value) => {
    const plain = /%3[ad]/i.test(value) ? decodeComponent(value) : value;
    const replaced = plain === value ? plain : inString(plain, more, replace);
    return replaced === plain ? value : encodeURIComponent(replaced.toWellFormed());
  });
}
