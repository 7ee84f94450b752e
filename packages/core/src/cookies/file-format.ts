import { Cookie } from 'tough-cookie';
import { isBuiltIn } from '../errors/built-ins.js';
import { isRecord } from '../errors/invalid-input.js';
import { trimBlanks } from '../message/trim-blanks.js';
import { parseJson } from './cookie-text.js';

const FORMAT = 'handlerstack-cookies';

/** Every later release must open every earlier version. A change to the fields needs a new one, and a migration. */
const VERSION = 1;

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d))?$/;

/** What a header can carry as one part of one cookie. */
const isText = (value: unknown): boolean => typeof value === 'string' && /^[\t -:<-~\x80-\uffff]*$/.test(value);
const isFlag = (value: unknown): boolean => typeof value === 'boolean';

/** `Date` alone would read a time with no zone as local, and 30 February as a day in March. */
function isDate(value: unknown): boolean {
  const day = typeof value === 'string' && !Number.isNaN(Date.parse(value)) && ISO_DATE.exec(value)?.[1];
  return typeof day === 'string' && new Date(day).toJSON()?.startsWith(day) === true;
}

const TEXT = 'text with no semicolon or control character';
const DATE = 'a date such as "2030-01-31T12:00:00Z"';

const FIELDS: Record<string, [expected: string, accepts: (value: unknown) => boolean]> = {
  name: [TEXT, isText],
  value: [TEXT, isText],
  domain: [
    'a lower-case host with no leading dot',
    (value) => isText(value) && /^[^.\sA-Z][^\sA-Z]*$/.test(value as string),
  ],
  path: ['a path that starts with /', (value) => typeof value === 'string' && value.startsWith('/')],
  hostOnly: ['true or false', isFlag],
  secure: ['true or false', isFlag],
  httpOnly: ['true or false', isFlag],
  sameSite: ['text or null', (value) => value === null || isText(value)],
  expires: [`null or ${DATE}`, (value) => value === null || isDate(value)],
  created: [DATE, isDate],
};

/** Why a cookie cannot be saved to a file; undefined if it can. */
export function faultOf(cookie: Cookie): string | undefined {
  return faultIn(toRecord(cookie));
}

/** Throws for a cookie that could not be read back, since one bad record would make the file unreadable. */
export function checkStorable(cookie: Cookie): void {
  const fault = faultOf(cookie);
  if (fault) throw new TypeError(`The cookie cannot be kept in a file: its ${fault}`);
}

export function writeCookies(cookies: readonly Cookie[]): string {
  // A cookie is mutable, and may have changed since it was checked.
  cookies.forEach(checkStorable);
  return `${JSON.stringify({ format: FORMAT, version: VERSION, cookies: cookies.map(toRecord) }, null, 2)}\n`;
}

function toRecord(cookie: Cookie): Record<string, unknown> {
  return {
    name: cookie.key,
    value: cookie.value,
    domain: cookie.domain,
    path: cookie.path,
    hostOnly: cookie.hostOnly !== false,
    secure: cookie.secure,
    httpOnly: cookie.httpOnly,
    sameSite: cookie.sameSite ?? null,
    expires: isBuiltIn(cookie.expires, 'Date') ? cookie.expires.toJSON() : null,
    created: (isBuiltIn(cookie.creation, 'Date') ? cookie.creation : new Date()).toJSON(),
  };
}

/** An empty file, as `touch` makes, holds no cookies. No error quotes the file, which is all secrets. */
export function readCookies(text: string): Cookie[] {
  if (text.trim() === '') return [];
  const file = parseJson(text);
  if (!isRecord(file) || file.format !== FORMAT) throw new Error(`it has no "format": "${FORMAT}"`);
  if (typeof file.version === 'number' && file.version > VERSION) {
    throw new Error(`it is version ${file.version}, from a newer release, and this one reads version ${VERSION}`);
  }
  if (file.version !== VERSION) throw new Error(`its "version" is not the number ${VERSION}`);
  if (!Array.isArray(file.cookies)) throw new Error('its "cookies" is not a list');
  return file.cookies.map(toCookie);
}

function faultIn(record: Record<string, unknown>): string | undefined {
  for (const [field, [expected, accepts]] of Object.entries(FIELDS)) {
    if (!accepts(record[field])) return `${field} must be ${expected}`;
  }
  return undefined;
}

function toCookie(record: unknown, index: number): Cookie {
  if (!isRecord(record)) throw new Error(`cookies[${index}] is not a record`);
  const fault = faultIn(record);
  if (fault) throw new Error(`cookies[${index}].${fault}`);
  return new Cookie({
    key: trimBlanks(record.name as string),
    value: trimBlanks(record.value as string),
    domain: record.domain as string,
    path: record.path as string,
    hostOnly: record.hostOnly as boolean,
    secure: record.secure as boolean,
    httpOnly: record.httpOnly as boolean,
    sameSite: (record.sameSite as string | null) ?? undefined,
    expires: record.expires === null ? 'Infinity' : new Date(record.expires as string),
    creation: new Date(record.created as string),
  });
}
