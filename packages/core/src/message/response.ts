import { concat } from '#platform/bytes';
import { statusPhrase } from '#platform/runtime';
import { nodeReadable, openReader } from '#platform/streams';
import { checkKeys, checkRetries, invalid, isRecord, wrongKind } from '../errors/invalid-input.js';
import { keepName } from '../errors/keep-name.js';
import type { ByteReader, Readable } from '../platform/types.js';
import { type ByteStream, copyBytes, isByteStream } from './body/byte-source.js';
import { readAll } from './body/bytes.js';
import { decodeText } from './body/charset.js';
import { valueAt } from './body/data-path.js';
import { stringifyJson } from './body/encode-body.js';
import { readJsonLines } from './body/json-lines.js';
import { parseJson, validateJson } from './body/read-json.js';
import type { StandardSchema } from './body/standard-schema.js';
import { StreamedBody } from './body/streamed-body.js';
import { toWebStream } from './body/web-stream.js';
import { Timeline } from './call/timeline.js';
import { type HeaderValue, type HttpHeaders, type HttpHeadersInit, NO_HEADERS, toHeaders } from './headers.js';
import { inspectAsJson } from './node-interop.js';
import { anyText } from './options/checks.js';
import { printable } from './redact/printable.js';
import { Redactor } from './redact/redactor.js';
import type { HttpRequest } from './request.js';
import { TRUSTED } from './trusted.js';
import { withoutUserInfo } from './url/url.js';

export interface HttpResponseInit {
  /** Default: none. In `with()`, it replaces all of the headers. */
  headers?: HttpHeadersInit;
  /** A stream makes the response `streamed`. */
  body?: string | ArrayBufferView | ArrayBuffer | ByteStream | null;
  /** Default: the standard phrase of the status. */
  statusText?: string;
}

export interface ResponseChanges extends HttpResponseInit {
  status?: number;
  redirects?: readonly string[];
  retries?: number;
}

/** Measurements of one attempt. Times are milliseconds from its start. They grow while a stream is arriving. */
export interface TransferStats {
  /** Until the request began to go out: queueing, DNS, connecting and TLS. */
  readonly wait: number;
  /** Until the response's headers. */
  readonly firstByte: number;
  /** Until the body's last byte. */
  readonly duration: number;
  /** Bytes of the request's body. */
  readonly bytesSent: number;
  /** Bytes of the response's body, before decompression. */
  readonly bytesReceived: number;
}

export interface ResponseState {
  readonly status: number;
  readonly statusText: string | undefined;
  readonly headers: HttpHeaders;
  readonly body: Uint8Array | StreamedBody;
  readonly request: HttpRequest | undefined;
  /** Set where the runtime followed redirects itself, so that the URL is not the request's. */
  readonly url?: string;
  readonly redirects: readonly string[];
  readonly retries: number;
  readonly stats: TransferStats;
  /** Set where the call that gets the response is not that of its request. */
  readonly timeline?: Timeline;
}

export const EMPTY = concat([]);
export const NO_REDIRECTS: readonly string[] = Object.freeze([]);
export const NO_STATS: TransferStats = Object.freeze({
  wait: 0,
  firstByte: 0,
  duration: 0,
  bytesSent: 0,
  bytesReceived: 0,
});

const INIT_KEYS = ['headers', 'body', 'statusText'];
const CHANGE_KEYS = [...INIT_KEYS, 'status', 'redirects', 'retries'];

const BLANK: ResponseState = {
  status: 200,
  statusText: undefined,
  headers: NO_HEADERS,
  body: EMPTY,
  request: undefined,
  redirects: NO_REDIRECTS,
  retries: 0,
  stats: NO_STATS,
};

/**
 * An immutable response. Unless it is `streamed`, its body is in memory and can be read any number of times.
 *
 * It prints as a redacted summary with no body.
 */
export class HttpResponse {
  static {
    keepName(HttpResponse, 'HttpResponse');
    inspectAsJson(HttpResponse, 'HttpResponse');
  }

  readonly #state: ResponseState;
  #headers: HttpHeaders | undefined;

  /** The status defaults to 200. */
  constructor(status?: number, init?: HttpResponseInit);
  /** @internal */
  constructor(trusted: typeof TRUSTED, state: ResponseState);
  constructor(status: number | typeof TRUSTED = 200, init: HttpResponseInit | ResponseState = {}) {
    if (status === TRUSTED) this.#state = init as ResponseState;
    else {
      checkKeys(init, INIT_KEYS, 'new HttpResponse()');
      this.#state = changed(BLANK, { ...(init as HttpResponseInit), status });
    }
  }

  /** A response with `value` as its JSON body. */
  static json(value: unknown, init: Omit<HttpResponseInit, 'body'> & { status?: number } = {}): HttpResponse {
    if (!isRecord(init as unknown)) throw invalid("HttpResponse.json's second argument", '{ status, headers }', init);
    checkKeys(init, ['status', 'headers', 'statusText'], 'HttpResponse.json()');
    const { status, statusText } = init;
    const headers = toHeaders({ 'content-type': 'application/json' }).merge(init.headers ?? {});
    return new HttpResponse(status, { statusText, headers, body: stringifyJson(value, 'The value') });
  }

  get status(): number {
    return this.#state.status;
  }

  /** The server's phrase, or the standard one if the server sent none. */
  get statusText(): string {
    return this.#state.statusText || (statusPhrase(this.status) ?? '');
  }

  /** Whether the status is 2xx. */
  get ok(): boolean {
    return this.status >= 200 && this.status < 300;
  }

  /** Whether the status is 4xx. */
  get isClientError(): boolean {
    return this.status >= 400 && this.status < 500;
  }

  /** Whether the status is 500 or above. */
  get isServerError(): boolean {
    return this.status >= 500;
  }

  get headers(): HttpHeaders {
    this.#headers ??= this.#state.headers.redactedFor(this.request);
    return this.#headers;
  }

  /** The URL that answered, after any redirects; empty until the response has passed through a stack. */
  get url(): string {
    return this.#state.url ?? (this.request ? withoutUserInfo(this.request.target) : '');
  }

  /** The URLs that the call was redirected to, in order. A browser shows only the last. */
  get redirects(): readonly string[] {
    return this.#state.redirects;
  }

  /** How many retries came before this response. */
  get retries(): number {
    return this.#state.retries;
  }

  /** The measurements of the attempt that got this response. */
  get stats(): TransferStats {
    return this.#state.stats;
  }

  /** What happened to the call that got this response: each attempt and wait. */
  get timeline(): Timeline {
    return this.#state.timeline ?? this.request?.call.timeline ?? new Timeline();
  }

  /** Whether the body can be read only once. A middleware leaves such a body to the caller. */
  get streamed(): boolean {
    return this.#state.body instanceof StreamedBody;
  }

  /** The request that it answers, as it was sent; undefined until the response has passed through a stack. */
  get request(): HttpRequest | undefined {
    return this.#state.request;
  }

  /** @internal */
  get content(): Uint8Array | StreamedBody {
    return this.#state.body;
  }

  /** @internal How an error's message starts. */
  get summary(): string {
    const status = printable(new Redactor(this.request).text(`${this.status} ${this.statusText}`.trim()));
    return `${this.request ?? 'The server'} answered ${status}`;
  }

  /** A copy with the given parts replaced. */
  with(changes: ResponseChanges): HttpResponse {
    checkKeys(changes, CHANGE_KEYS, 'with()');
    return new HttpResponse(TRUSTED, changed(this.#state, changes));
  }

  /** @internal */
  withState(changes: Partial<ResponseState>): HttpResponse {
    return new HttpResponse(TRUSTED, { ...this.#state, ...changes });
  }

  /** A copy in which the header has this value alone. */
  withHeader(name: string, value: HeaderValue): HttpResponse {
    return this.withState({ headers: this.headers.withValue(name, value) });
  }

  /** A copy without the header. */
  withoutHeader(name: string): HttpResponse {
    return this.withState({ headers: this.headers.merge([[name, null]]) });
  }

  /** The body as text: by its byte order mark, else the declared charset, else UTF-8. */
  async text(): Promise<string> {
    return decodeText(await this.#read(), this.headers.get('content-type'));
  }

  async bytes(): Promise<Uint8Array> {
    const bytes = await this.#read();
    // A buffered body can be read again, and a small Buffer shares its memory with others.
    const isOwn = this.streamed && bytes.length === bytes.buffer.byteLength;
    return isOwn ? new Uint8Array(bytes.buffer) : new Uint8Array(bytes);
  }

  /**
   * The body as JSON: undefined when it is empty, and a `DecodeError` when it is not JSON. `T` is not checked. With a
   * Standard Schema (zod, valibot, arktype) the body is checked, and its type is inferred.
   */
  json<T = unknown>(schema?: StandardSchema<T>): Promise<T>;
  async json(schema?: StandardSchema): Promise<unknown> {
    const value = parseJson(await this.#read(), this);
    return schema === undefined ? value : await validateJson(value, schema, this);
  }

  /**
   * Each line of the body as JSON (NDJSON), checked if there is a schema. Leaving the loop frees the connection.
   *
   * The body is read as UTF-8 and split at LF alone. A CR before the LF, a byte order mark and blank lines are skipped,
   * and the last line needs no LF.
   *
   * The loop gets every line before a bad one. It then throws a `DecodeError` for a line that is not JSON, a
   * `ValidationError` for one that does not match, or a `ResponseTooLargeError` for one over `maxResponseSize`, each
   * with the line's number, counted from 1. A broken connection is a `NetworkError`; where the transport is `fetch`,
   * the runtime may then drop bytes that the loop had not read.
   *
   * @example for await (const row of (await client.get('/export', { stream: true })).jsonLines()) save(row);
   */
  jsonLines<T = unknown>(schema?: StandardSchema<T>): AsyncGenerator<T, void, undefined> {
    return readJsonLines(this, schema) as AsyncGenerator<T, void, undefined>;
  }

  /**
   * The part of a JSON body at a dotted path; undefined when there is none. `*` is every item, and `\.` is a dot in a
   * key.
   *
   * @example await response.data<string[]>('users.*.name');
   */
  async data<T = unknown>(path = ''): Promise<T> {
    if (typeof path !== 'string') throw invalid('The path of data()', "a string such as 'users.*.name'", path);
    return valueAt(await this.json(), path) as T;
  }

  /** The body as a Node Readable. On the web it throws: use `webStream()`. */
  stream(): Readable {
    return nodeReadable(() => this.reader());
  }

  /** The body as a web stream, on every runtime. Cancelling it frees the connection. */
  webStream(): ReadableStream<Uint8Array> {
    return toWebStream(this.reader());
  }

  /** @internal */
  reader(): ByteReader {
    const { body } = this.#state;
    return body instanceof StreamedBody ? body.claim() : openReader(copyOf(body));
  }

  /** Frees the connection of a streamed response. Call it on any response that you drop without reading. */
  async discard(): Promise<void> {
    const { body } = this.#state;
    if (body instanceof StreamedBody) body.discard();
  }

  /**
   * Resolves when a streamed body has all arrived, has failed or has been discarded. It does not read the body.
   *
   * A middleware must not await it, since the body ends only after the caller has the response. To time a download, use
   * `response.finished().then(record)` and return the response.
   */
  finished(): Promise<void> {
    const { body } = this.#state;
    return new Promise((resolve) => (body instanceof StreamedBody ? body.whenSettled(() => resolve()) : resolve()));
  }

  /** A summary with secrets redacted, and without the body. */
  toJSON(): { status: number; statusText: string; url: string; headers: Record<string, string> } {
    const redact = new Redactor(this.request);
    const statusText = redact.text(this.statusText);
    return { status: this.status, statusText, url: redact.url(this.url), headers: redact.headers(this.headers) };
  }

  #read(): Uint8Array | Promise<Uint8Array> {
    const { body } = this.#state;
    return body instanceof StreamedBody ? readAll(body.claim()) : body;
  }
}

async function* copyOf(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  yield concat([bytes]);
}

function changed(state: ResponseState, changes: ResponseChanges): ResponseState {
  const { status = state.status, retries = state.retries, body } = changes;
  const statusText = changes.statusText ?? (status === state.status ? state.statusText : undefined);
  if (!Number.isInteger(status) || status < 100 || status > 999)
    throw invalid('status', 'a number from 100 to 999', status);
  if (statusText !== undefined) anyText(statusText, 'statusText');
  if (changes.redirects !== undefined && !Array.isArray(changes.redirects)) {
    throw wrongKind('redirects', 'a list of URLs', changes.redirects);
  }
  checkRetries(retries);
  let headers = changes.headers === undefined ? state.headers : toHeaders(changes.headers);
  if (body !== undefined && changes.headers === undefined) headers = headers.merge({ 'content-length': null });
  const redirects = changes.redirects ? Object.freeze([...changes.redirects]) : state.redirects;
  return {
    ...state,
    status,
    statusText,
    headers,
    retries,
    redirects,
    body: body === undefined ? state.body : toBody(body),
  };
}

function toBody(init: HttpResponseInit['body']): Uint8Array | StreamedBody {
  if (isByteStream(init)) return new StreamedBody(openReader(init));
  const buffer = copyBytes(init ?? EMPTY);
  if (!buffer)
    throw wrongKind("A response's body", 'a string, bytes or a stream (for an object, use HttpResponse.json)', init);
  return buffer;
}
