import { encode } from '#platform/bytes';
import { isBuiltIn, isObject } from '../../errors/built-ins.js';
import { isRecord, wrongKind } from '../../errors/invalid-input.js';
import { messageOf } from '../../errors/transfer-error.js';
import type { ResolvedOptions } from '../options/request-options.js';
import { type ArrayFormat, encodeQuery, type QueryInit, readQuery } from '../url/query.js';
import { encodeFormPackage } from './form-package.js';
import {
  type BodyContents,
  encodeMultipart,
  isFormData,
  type MultipartInit,
  type MultipartPart,
  toSegment,
} from './multipart.js';
import { isBlob, RequestBody } from './request-body.js';

export type RequestBodyInit =
  BodyContents | URLSearchParams | Exclude<MultipartInit, readonly MultipartPart[]> | RequestBody;

/** The value of one of the four body options. */
export interface Payload {
  readonly option: 'body' | 'json' | 'form' | 'multipart';
  readonly value: unknown;
}

export function encodePayload({ option, value }: Payload, options: ResolvedOptions): RequestBody | undefined {
  if (option === 'json')
    return new RequestBody([encode(stringifyJson(value, option, options.stringifyJson))], 'application/json');
  if (option === 'form') return encodeForm(value as QueryInit, options.arrayFormat);
  return option === 'multipart' ? encodeMultipart(value as MultipartInit) : toRequestBody(value as RequestBodyInit);
}

export function toRequestBody(init: RequestBodyInit | null | undefined): RequestBody | undefined {
  if (init == null || init instanceof RequestBody) return init ?? undefined;
  const segment = toSegment(init);
  if (segment) return new RequestBody([segment], (isBlob(segment) && segment.type) || undefined);
  if (isBuiltIn(init, 'URLSearchParams')) return encodeForm(init, undefined);
  const form = isFormData(init) ? encodeMultipart(init) : encodeFormPackage(init);
  if (form) return form;
  throw wrongKind(
    'body',
    'a string, bytes, a Blob, a stream or a function that opens one (for an object, use json or form)',
    init,
  );
}

export function stringifyJson(value: unknown, what: string, stringify?: ResolvedOptions['stringifyJson']): string {
  let text: string | undefined;
  try {
    text = (stringify ?? JSON.stringify)(value);
  } catch (cause) {
    throw new TypeError(`${what} cannot be written as JSON: ${messageOf(cause)}`, { cause });
  }
  if (typeof text !== 'string' || (!stringify && hidesItsContents(value)))
    throw wrongKind(what, 'a value that JSON can hold', value);
  return text;
}

/** A promise, a Map, a Set, a form, a Blob or a stream would go out as `{}`, or as its inner workings. */
function hidesItsContents(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value) || isRecord(value)) return false;
  if ('toJSON' in value) return false;
  return isBuiltIn(value, 'Promise') || Symbol.iterator in value || Symbol.asyncIterator in value || isBlob(value);
}

function encodeForm(init: QueryInit, format: ArrayFormat | undefined): RequestBody {
  const text = encodeQuery(readQuery(init, 'form'), format, true);
  return new RequestBody([encode(text)], 'application/x-www-form-urlencoded');
}
