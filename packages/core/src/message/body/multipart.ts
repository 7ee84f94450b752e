import { concat, encode } from '#platform/bytes';
import { randomToken } from '#platform/runtime';
import { tagOf } from '../../errors/built-ins.js';
import { invalid, isRecord, wrongKind, wrongName } from '../../errors/invalid-input.js';
import { HttpHeaders, type HttpHeadersInit } from '../headers.js';
import { fileNameOf } from '../node-interop.js';
import { anyText } from '../options/checks.js';
import { type ByteStream, copyBytes, isByteStream } from './byte-source.js';
import { isBytes } from './bytes.js';
import { encodeFormPackage } from './form-package.js';
import { mediaTypeOf } from './media-types.js';
import { isBlob, RequestBody, type Segment } from './request-body.js';

/**
 * Text, bytes, a `Blob` or `File`, a function that opens a fresh stream, or a one-shot stream: a Node Readable, a web
 * stream or an async iterable. The client closes a stream that it will not read to the end. A file or stream that
 * cannot be read fails the call with a `TransferError` whose code is `ERR_BODY_SOURCE`.
 *
 * The default transport measures a file stream at each attempt, within its `start` and `end`, so middleware sees no
 * length. Bytes that are appended after that are not sent, and a file that shrinks fails the call. A stream from a
 * descriptor or a `FileHandle` is measured on Linux, and elsewhere only if it has a `start`. Any other stream, and a
 * file stream with an `encoding`, is sent with chunked encoding unless you set `content-length`.
 *
 * A function is called before connecting, so that its stream can be measured, and that time counts toward `timeout`. If
 * you set `content-length`, it is called only once there is a connection.
 */
export type BodyContents =
  string | ArrayBufferView | ArrayBuffer | Blob | ByteStream | (() => ByteStream | Promise<ByteStream>);

export interface MultipartPart {
  name: string;
  contents: BodyContents | number | boolean;
  /** Defaults to the name of a `File` or of a file stream's file, and to `blob` for a `Blob`. */
  filename?: string;
  /** The part's headers. Its `content-type` defaults to the `Blob`'s, or else follows the filename's extension. */
  headers?: HttpHeadersInit;
}

/** A form of the `form-data` package. */
interface FormDataStream {
  getBoundary(): string;
  pipe(destination: never): unknown;
}

export type MultipartInit = FormData | FormDataStream | readonly MultipartPart[];

const PART_KEYS = ['name', 'contents', 'filename', 'headers'];

/** Checks the tag: undici's `FormData` is a different class from Node's, and touching Node's loads all of fetch. */
export function isFormData(value: unknown): value is FormData {
  return tagOf(value) === '[object FormData]';
}

export function toSegment(contents: unknown): Segment | undefined {
  const buffer = copyBytes(contents);
  if (buffer) return buffer;
  return isBlob(contents) || isByteStream(contents) || typeof contents === 'function'
    ? (contents as Segment)
    : undefined;
}

/**
 * Encodes by RFC 7578, and a `FormData` by the HTML standard. Files are read as the body is sent, and the boundary is
 * the same on every attempt. `typeOf` gives the type of a file that has none.
 */
export function encodeMultipart(init: MultipartInit, typeOf = mediaTypeOf): RequestBody {
  const packaged = encodeFormPackage(init);
  if (packaged) return packaged;
  const isForm = isFormData(init);
  const parts: unknown = isForm
    ? [...init].map(([name, value]) => ({ name: crlf(name), contents: crlf(value) }))
    : init;
  if (!Array.isArray(parts)) throw wrongKind('multipart', 'a FormData or a list of { name, contents }', init);
  const boundary = `handlerstack-${randomToken()}`;
  const segments: Segment[] = [];
  let pending: Uint8Array[] = [];
  for (const [index, part] of parts.entries()) {
    const [head, contents] = encodePart(part, `multipart[${index}]`, isForm ? quoteAsHtml : quoteStrictly, typeOf);
    pending.push(encode(`--${boundary}\r\n`), head);
    // Neighbours in memory are joined, so that a form of plain fields is one write and needs no stream.
    if (isBytes(contents) && contents.length <= 65_536) pending.push(contents);
    else {
      segments.push(concat(pending), contents);
      pending = [];
    }
    pending.push(encode('\r\n'));
  }
  segments.push(concat([...pending, encode(`--${boundary}--\r\n`)]));
  return new RequestBody(segments, `multipart/form-data; boundary=${boundary}`);
}

function encodePart(
  part: unknown,
  path: string,
  quote: (text: string) => string,
  typeOf: typeof mediaTypeOf,
): [head: Uint8Array, contents: Segment] {
  if (!isRecord(part)) throw wrongKind(path, 'a { name, contents } record', part);
  const stray = Object.keys(part).find((key) => !PART_KEYS.includes(key));
  if (stray) throw wrongName(`A key of ${path}`, `one of ${PART_KEYS.join(', ')}`, stray);
  const { contents, headers: ownHeaders } = part;
  const name = anyText(part.name, `${path}.name`);
  const filename = part.filename ?? (isBlob(contents) ? ((contents as File).name ?? 'blob') : fileNameOf(contents));
  if (filename !== undefined && typeof filename !== 'string') throw invalid(`${path}.filename`, 'a string', filename);
  const segment = toSegment(typeof contents === 'number' || typeof contents === 'boolean' ? `${contents}` : contents);
  if (!segment)
    throw wrongKind(`${path}.contents`, 'a string, bytes, a Blob, a stream or a function that opens one', contents);

  const type = (isBlob(contents) && contents.type) || (filename === undefined ? undefined : typeOf(filename));
  const headers = new HttpHeaders({ 'content-type': type }).merge((ownHeaders ?? {}) as HttpHeadersInit);
  const file = filename === undefined ? '' : `; filename="${quote(filename)}"`;
  const disposition = headers.get('content-disposition') ?? `form-data; name="${quote(name)}"${file}`;
  let head = `Content-Disposition: ${disposition}\r\n`;
  for (const [header, value] of headers) {
    // Some parsers match these names by case.
    if (header !== 'content-disposition') head += `${header.replace(/\b[a-z]/g, (c) => c.toUpperCase())}: ${value}\r\n`;
  }
  return [encode(`${head}\r\n`), segment];
}

/** In a form's names and text, the HTML standard makes every line break CRLF. */
function crlf<Value>(value: Value): Value | string {
  return typeof value === 'string' ? value.replace(/\r\n?|\n/g, '\r\n') : value;
}

function quoteAsHtml(text: string): string {
  return text.replace(/["\r\n]/g, encodeURIComponent);
}

/**
 * Quotes and control characters are percent-encoded. A backslash is doubled: parsers read the
 * value as a quoted string, in which a last backslash would swallow the closing quote.
 */
function quoteStrictly(text: string): string {
  return text.replace(/["\p{Cc}]/gu, encodeURIComponent).replaceAll('\\', '\\\\');
}
