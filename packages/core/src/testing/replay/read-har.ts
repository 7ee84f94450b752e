import { decode, encode, fromBase64 } from '#platform/bytes';
import { decodeFile, parseJson } from '../../cookies/cookie-text.js';
import { isRecord } from '../../errors/invalid-input.js';
import { TOKEN } from '../../message/headers.js';
import { decodeComponent } from '../../message/url/query.js';
import { type Asked, FORM } from './request-key.js';

export type Fields = Record<string, unknown>;

/** A HAR file as it was parsed. What we do not know in it is written back unchanged. */
export interface Archive extends Fields {
  log: Fields & { entries: unknown[] };
}

/** An entry that has a request and a response. */
export interface Entry extends Fields {
  request: Fields & { method: string; url: string };
  response: Fields;
}

/** Throws an error whose message completes "The file cannot be read: ", and quotes nothing. */
export function parseHar(bytes: Uint8Array): Archive | undefined {
  const text = decodeFile(bytes)
    .replace(/^\ufeff+/, '')
    .trim();
  if (!text) return undefined;
  if (text.includes('\0')) throw new Error('it is not UTF-8, and has no byte order mark');
  const archive = parseJson(text);
  if (!Array.isArray(fieldsOf(fieldsOf(archive).log).entries)) throw new Error('it has no list at log.entries');
  return archive as Archive;
}

/** The entries for http and https. Browsers also list `data:`, `blob:`, WebSockets and their extensions. */
export function httpEntries({ log }: Archive): Entry[] {
  return log.entries.filter((entry, index): entry is Entry => {
    const { request, response } = fieldsOf(entry);
    const { method, url } = fieldsOf(request);
    const fault = (what: string): Error => new Error(`log.entries[${index}].${what}`);
    if (typeof url !== 'string' || !/^\s*[a-z][a-z\d+.-]*:/i.test(url))
      throw fault('request.url is not an absolute URL');
    if (!/^\s*https?:/i.test(url)) return false;
    if (!URL.canParse(url)) throw fault('request.url is not a valid URL');
    if (typeof method !== 'string' || !TOKEN.test(method)) throw fault('request.method is not a method');
    if (!isRecord(response)) throw fault('response is missing');
    const status = Number(response.status ?? 0);
    if (!Number.isInteger(status) || status > 999) throw fault('response.status is not a status');
    return true;
  });
}

/** A file lists exchanges as they end. One that was under way when another began goes before it; all others stay. */
export function inStartOrder(entries: readonly Entry[]): Entry[] {
  const startOf = (entry: Entry): number => Date.parse(String(entry.startedDateTime));
  // `time` is rounded, and leaves out the wait for a stream's reader.
  const slack = 1000;
  const ordered: Entry[] = [];
  for (const entry of entries) {
    const [start, end] = [startOf(entry), startOf(entry) + Number(entry.time) + slack];
    const before = ordered.findLastIndex((other) => !(startOf(other) > start && startOf(other) <= end));
    ordered.splice(before + 1, 0, entry);
  }
  return ordered;
}

export function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

/** In lower case, without HTTP/2's pseudo-headers. Firefox and Safari join repeated ones with a line break. */
export function headersOf({ headers }: Fields): [string, string][] {
  return (Array.isArray(headers) ? headers : []).map(fieldsOf).flatMap(({ name, value }) => {
    if (typeof name !== 'string' || !TOKEN.test(name)) return [];
    return String(value ?? '')
      .split(/\r?\n/)
      .map((line): [string, string] => [name.toLowerCase(), asOnTheWire(line)]);
  });
}

/** The `Content-Length` of a request or a response, or 0. */
export function declaredLength(message: Fields): number {
  return Number(headersOf(message).find(([name]) => name === 'content-length')?.[1] ?? 0);
}

function asOnTheWire(value: string): string {
  return (/[\u0100-\uffff]/.test(value) ? latin1(value) : value).replace(/[^\t\x20-\x7e\x80-\xff]/g, ' ');
}

/** The bytes of `content` or `postData`. HAR has no `encoding` for the second, so ours is a custom field. */
export function bytesOf({ text, encoding, _encoding }: Fields): Uint8Array {
  const given = typeof text === 'string' ? text : '';
  return /^base64$/i.test(String(encoding ?? _encoding)) ? fromBase64(given) : encode(given);
}

/** The log package truncates a long body, and says so in a comment. */
export function isExcerpt({ comment }: Fields): boolean {
  return typeof comment === 'string' && comment.startsWith('truncated');
}

export function askedIn({ request }: Entry): Asked {
  const posted = fieldsOf(request.postData);
  const type = headersOf(request).find(([name]) => name === 'content-type')?.[1] ?? String(posted.mimeType ?? '');
  return { method: request.method.toUpperCase(), url: request.url, type, body: bodyOf(request, posted, type) };
}

function bodyOf(request: Fields, posted: Fields, type: string): Asked['body'] {
  if (posted.text) return isExcerpt(posted) ? undefined : bytesOf(posted);
  const params = (Array.isArray(posted.params) ? posted.params : []).map(fieldsOf);
  if (params.length === 0) {
    // Playwright leaves an upload out, and gives its size as 0 or -1.
    const wasSent = Number(request.bodySize) > 0 || declaredLength(request) > 0 || posted.comment;
    return wasSent ? undefined : new Uint8Array();
  }
  if (FORM.test(type)) {
    // Chrome leaves the escapes in, and the others take them out.
    const plain = (text: unknown): string =>
      /%[\da-f]{2}/i.test(String(text)) ? decodeComponent(String(text)) : String(text ?? '');
    const pairs = params.map(({ name, value }): [string, string] => [plain(name), plain(value)]);
    return encode(String(new URLSearchParams(pairs)));
  }
  return params.map(({ name, value, fileName }) => ({
    name: latin1(name),
    fileName: fileName ? latin1(fileName) : undefined,
    value: value === '(binary)' ? '' : latin1(value),
  }));
}

function latin1(text: unknown): string {
  return decode(encode(String(text ?? '')), 'latin1');
}
