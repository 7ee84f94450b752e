// The cookie files of other programs. No error quotes a file, which is all secrets.

import { Cookie, canonicalDomain } from 'tough-cookie';
import { decode, encode } from '#platform/bytes';
import { isRecord } from '../errors/invalid-input.js';
import { trimBlanks } from '../message/trim-blanks.js';
import { decodePath, parseJson } from './cookie-text.js';
import { faultOf } from './file-format.js';
import { END_OF_TIME } from './pin-expiry.js';

const HTTP_ONLY = '#HttpOnly_';

/** `seconds` counts from 1970, and is 0 for a session cookie. */
interface Entry {
  name: string;
  value: string;
  domain: string;
  path: string;
  hostOnly: boolean;
  secure: boolean;
  httpOnly: boolean;
  seconds: number;
}

/** Names the program's format that a file seems to have, for an error that points to `importCookies`. */
export function foreignFormatOf(text: string): string | undefined {
  if (/^\s*\[\s*(?:\]\s*$|\{)/.test(text) && (!text.includes('{') || text.includes('"Name"')))
    return "Guzzle's cookie file";
  return /^\s*# (?:Netscape )?HTTP Cookie File|\t(?:TRUE|FALSE)\t/i.test(text) ? 'a Netscape cookies.txt' : undefined;
}

/** `isBytes` says that each character of the text is one byte of the file. */
export function readForeignCookies(text: string, isBytes: boolean): Cookie[] {
  const read = (place: string, entry: () => Entry): Cookie => {
    try {
      return toCookie(entry(), isBytes);
    } catch (error) {
      throw new Error(`${place}: ${(error as Error).message}`);
    }
  };
  if (/^\s*(?:\{|\[(?![\da-f]*:))/i.test(text)) {
    const records = parseJson(text);
    if (!Array.isArray(records)) throw new Error("it is JSON, but not the list that Guzzle's cookie file is");
    return records.map((record, index) => read(`cookie ${index + 1}`, () => fromGuzzle(record)));
  }
  return text.split(text.includes('\n') ? '\n' : '\r').flatMap((written, index) => {
    const line = trimBlanks(written.replaceAll('\r', ''));
    const isComment = line === '' || (line.startsWith('#') && !line.startsWith(HTTP_ONLY));
    return isComment ? [] : [read(`line ${index + 1}`, () => fromNetscape(line))];
  });
}

function fromNetscape(line: string): Entry {
  const httpOnly = line.startsWith(HTTP_ONLY);
  const fields = line
    .slice(httpOnly ? HTTP_ONLY.length : 0)
    .split('\t')
    .map(trimBlanks);
  // The tab before an empty value is gone with the end of the line.
  if (fields.length !== 6 && fields.length !== 7) {
    throw new Error(`it must have 7 fields with tabs between them, and has ${fields.length}`);
  }
  const [domain = '', subdomains = '', path = '', secure = '', expiry = '', name = '', value = ''] = fields;
  if (!/^(?:-?\d+(?:\.\d+)?)?$/.test(expiry)) throw new Error('its expiry (field 5) must be a number of seconds');
  return {
    name,
    value,
    // wget adds the port, to which a cookie is not bound.
    domain: domain.replace(/^([^:]*|\[.*\]):\d+$/, '$1'),
    path,
    hostOnly: !flagIn(subdomains, 'subdomains flag (field 2)'),
    secure: flagIn(secure, 'secure flag (field 4)'),
    httpOnly,
    // Exports from a browser's automation write -1 for a session cookie.
    seconds: expiry === '-1' ? 0 : Number(expiry),
  };
}

function flagIn(field: string, what: string): boolean {
  if (!/^(?:true|false)$/i.test(field)) throw new Error(`its ${what} must be TRUE or FALSE`);
  return field.toUpperCase() === 'TRUE';
}

function fromGuzzle(record: unknown): Entry {
  if (!isRecord(record)) throw new Error('it is not a record');
  const text = (field: string, fallback?: string): string => {
    const value = record[field] ?? fallback;
    if (typeof value !== 'string' && typeof value !== 'number') throw new Error(`its "${field}" must be text`);
    return trimBlanks(String(value));
  };
  const flag = (field: string): boolean => {
    const value = record[field] ?? false;
    if (typeof value !== 'boolean') throw new Error(`its "${field}" must be true or false`);
    return value;
  };
  // Guzzle has already turned Max-Age into Expires.
  const expires = record.Expires || 0;
  if (!/^-?\d+$/.test(String(expires))) throw new Error('its "Expires" must be a number of seconds, or null');
  return {
    name: text('Name'),
    value: text('Value', ''),
    domain: text('Domain'),
    path: text('Path', '/'),
    // Guzzle sends a cookie to subdomains unless its record says otherwise.
    hostOnly: flag('HostOnly'),
    secure: flag('Secure'),
    httpOnly: flag('HttpOnly'),
    seconds: Number(expires),
  };
}

function toCookie({ name, value, domain, path, seconds, ...flags }: Entry, isBytes: boolean): Cookie {
  if (!isBytes && `${name}${value}`.includes('\ufffd')) {
    throw new Error("it was damaged when the file was read as UTF-8; pass the file's bytes");
  }
  if (name.includes('=')) throw new Error('its name must have no equals sign');
  const inBytes = (text: string): string => (isBytes ? text : decode(encode(text), 'latin1'));
  const cookie = new Cookie({
    ...flags,
    key: inBytes(name),
    value: inBytes(value),
    domain: hostIn(domain),
    path: decodePath(path || '/'),
    expires: seconds === 0 ? 'Infinity' : new Date(Math.min(Math.max(seconds, 0) * 1000, END_OF_TIME)),
  });
  const fault = faultOf(cookie);
  if (fault) throw new Error(`its ${fault}`);
  return cookie;
}

function hostIn(domain: string): string {
  const host = domain.replace(/^\./, '').replace(/\.$/, '');
  const inUrl = /^[\da-f]*:[\da-f:.]*$/i.test(host) ? `[${host}]` : host;
  if (/^\.|[\s/\\@?#",]|^[^[]*:/.test(inUrl) || !URL.canParse(`http://${inUrl}`))
    throw new Error('its domain must be a host');
  return canonicalDomain(host) as string;
}
