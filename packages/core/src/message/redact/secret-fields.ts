import { decodeComponent } from '../url/query.js';
import { isSensitiveName, isSensitiveParameter, REDACTED } from './sensitive-names.js';

/** Where a secret's value lies in a text. */
export type Span = readonly [start: number, end: number];

type Syntax = readonly [
  /** Matches up to the start of a value, and captures its name. */
  opening: RegExp,
  value: (text: string, start: number, name: string) => Span,
  isSecret?: (name: string, more?: readonly string[]) => boolean,
];

const upTo =
  (terminator: RegExp) =>
  (text: string, start: number): Span => {
    terminator.lastIndex = start;
    return [start, terminator.exec(text)?.index ?? text.length];
  };

/** `%25` may hide one that is encoded twice. */
const ENCODED_SEPARATOR = /%(?:25)?3[ade]/i;

/** The text may be truncated or mislabelled, so each syntax is matched loosely and none is parsed. */
const SYNTAXES: Syntax[] = [
  [/"([^"\\\n]{1,80})"\s{0,20}:\s{0,80}/g, jsonValue],
  // JSON quoted inside a JSON string, as servers echo it.
  [/\\"([^"\\\n]{1,80})\\"\s?:\s?\\"/g, upTo(/(?<!\\)\\"/g)],
  [
    /(?<![\w.%[\]-])([\w.%[\]-]{1,80})=/g,
    parameterValue,
    (name, more) => isSensitiveParameter(decodeComponent(name), more),
  ],
  [/<(?:\w{1,20}:)?([\w.-]{1,80})(?: [^<>]{0,200})?(?<!\/)>/g, elementContent],
  // Objects as Python and JavaScript print them.
  [/(?<![\w-])([\w-]{1,80})'?: ?'/g, upTo(/(?<!\\)'|\n/g)],
  [/; name="([^"\n]{1,80})"(?:[^\n]{0,300}\n){1,5}?\r\n/g, upTo(/\r\n--/g)],
  [/^([\w-]{1,80}): /gm, upTo(/[\r\n]/g)],
  // A URL's user and password. Where no port follows the colon, the password may hold a raw `#`, `/` or `?`.
  [
    /:\/\/(?=([^\s/?#"<>]{1,500}|[^\s/?#:"<>[]{0,200}:(?!\d+[/?#\\])[^\s"<>]{1,500})@)/g,
    (_text, start, userInfo) => [start, start + userInfo.length],
    () => true,
  ],
];

/** Finds the values of sensitive fields in JSON, forms, URLs, XML, multipart and header lines. */
export function findSecrets(text: string, more?: readonly string[], decodings = 2): Span[] {
  const spans: Span[] = [];
  // Every syntax has a colon, an equals sign or a `>` before a value. Most values in a log line have none.
  if (!/[:=>]/.test(text)) return spans;
  for (const [opening, value, isSecret = isSensitiveName] of SYNTAXES) {
    opening.lastIndex = 0;
    for (let match = opening.exec(text); match; match = opening.exec(text)) {
      if (!isSecret(match[1] as string, more)) continue;
      const [start, end] = value(text, opening.lastIndex, match[1] as string);
      if (end > start) spans.push([start, end]);
      opening.lastIndex = end;
    }
  }
  return decodings > 0 && text.includes('%') ? [...spans, ...findEncodedSecrets(text, more, decodings)] : spans;
}

/** A parameter's value may be a URL or JSON with secrets of its own, percent-encoded. Then all of it is a secret. */
function findEncodedSecrets(text: string, more: readonly string[] | undefined, decodings: number): Span[] {
  const spans: Span[] = [];
  for (const { 0: value, index } of text.matchAll(/(?<==)[^=&#\s"<>]+/g)) {
    // Decoded byte by byte, since the text may end in the middle of an escape. Only the punctuation matters here.
    if (
      ENCODED_SEPARATOR.test(value) &&
      findSecrets(unescape(value.replaceAll('+', ' ')), more, decodings - 1).length > 0
    )
      spans.push([index, index + value.length]);
  }
  return spans;
}

function parameterValue(text: string, start: number): Span {
  if (text[start] === '"') return upTo(/["\n]/g)(text, start + 1);
  if (text.startsWith('\\"', start)) return upTo(/\\?"|\n/g)(text, start + 2);
  return text[start] === "'" ? upTo(/['\n]/g)(text, start + 1) : upTo(/[&#\s"<>]/g)(text, start);
}

function elementContent(text: string, start: number, name: string): Span {
  if (text.startsWith('<![CDATA[', start)) return upTo(/\]\]>/g)(text, start + '<![CDATA['.length);
  return upTo(new RegExp(`<\\\\?/(?:\\w{1,20}:)?${name.replaceAll('.', '\\.')}[\\s>]`, 'gi'))(text, start);
}

function jsonValue(text: string, start: number): Span {
  // An error's message is redacted again when it is logged, and the marker is no array.
  if (text.startsWith(REDACTED, start)) return [start, start];
  if (text[start] === '"') return [start + 1, closingQuote(text, start)];
  if (text[start] !== '{' && text[start] !== '[') return upTo(/[,}\]\s]|null|true|false/g)(text, start);
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = closingQuote(text, at);
    else if (character === '{' || character === '[') depth++;
    else if ((character === '}' || character === ']') && --depth === 0) return [start + 1, at];
  }
  return [start + 1, text.length];
}

function closingQuote(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return Math.min(at, text.length);
}
