import { HttpHeaders } from '@handlerstack/core';
import { fromBase64, toBase64 } from '#platform/encoding';
import type { Format } from './store.js';

const VERSION = 1;

/** A stored response. Times are in milliseconds. */
export interface Entry {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  readonly body: Uint8Array;
  /** When its headers arrived. */
  readonly received: number;
  /** How old it was then (RFC 9111 §4.2.3). */
  readonly initialAge: number;
}

/** What the entries of one resource have in common, whoever asked for them. Deleting it invalidates them all. */
export interface Index {
  /** Part of each entry's key. */
  readonly generation: string;
  /** The lists of header names by which its entries vary, latest first. */
  readonly varies: readonly (readonly string[])[];
  /** When the last of its entries leaves the store. */
  readonly expires: number;
  /** Set if a write began this generation. A response that was asked for before then must not join it. */
  readonly written?: true | undefined;
}

export const ENTRY: Format<Entry> = { write: writeEntry, read: readEntry };
export const INDEX: Format<Index> = { write: writeIndex, read: readIndex };

function writeEntry({ headers, body, ...rest }: Entry): string {
  const names = new Set(Array.from(headers, ([name]) => name));
  const lines = [...names].flatMap((name) => headers.getAll(name).map((value) => [name, value]));
  return JSON.stringify({ version: VERSION, ...rest, headers: lines, size: body.length, body: toBase64(body) });
}

function readEntry(value: unknown): Entry | undefined {
  const { status, statusText, headers, size, body, received, initialAge } = parse(value);
  if (!isNumber(status) || !Number.isInteger(status) || status < 200 || status > 999) return undefined;
  if (!isNumber(received) || !isNumber(initialAge) || typeof statusText !== 'string') return undefined;
  if (typeof body !== 'string' || !isListOfLists(headers)) return undefined;
  try {
    const bytes = fromBase64(body);
    if (bytes.length !== size) return undefined;
    const lines = headers as [string, string][];
    return { status, statusText, headers: new HttpHeaders(lines), body: bytes, received, initialAge };
  } catch {
    return undefined;
  }
}

function writeIndex(index: Index): string {
  return JSON.stringify({ version: VERSION, ...index });
}

function readIndex(value: unknown): Index | undefined {
  const { generation, varies, expires, written } = parse(value);
  const isValid = typeof generation === 'string' && isListOfLists(varies) && isNumber(expires);
  return isValid ? { generation, varies, expires, written: written === true || undefined } : undefined;
}

function parse(value: unknown): Record<string, unknown> {
  try {
    const record = typeof value === 'string' ? JSON.parse(value) : undefined;
    return record?.version === VERSION ? record : {};
  } catch {
    return {};
  }
}

function isNumber(value: unknown): value is number {
  return Number.isFinite(value) && (value as number) >= 0;
}

function isListOfLists(value: unknown): value is string[][] {
  return (
    Array.isArray(value) && value.every((list) => Array.isArray(list) && list.every((item) => typeof item === 'string'))
  );
}
