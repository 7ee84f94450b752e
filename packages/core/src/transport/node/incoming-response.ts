import { sizeLimitOf, tooLarge } from '../../message/body/buffer-response.js';
import { ByteCollector } from '../../message/body/byte-collector.js';
import { hasBody } from '../../message/body/has-body.js';
import { LazyBody } from '../../message/body/lazy-body.js';
import { StreamedBody } from '../../message/body/streamed-body.js';
import { type HeaderFields, HttpHeaders } from '../../message/headers.js';
import type { HttpRequest } from '../../message/request.js';
import { EMPTY, HttpResponse, NO_REDIRECTS } from '../../message/response.js';
import { trimBlanks } from '../../message/trim-blanks.js';
import { TRUSTED } from '../../message/trusted.js';
import { codingsOf, decodedHeaders } from '../content-encoding.js';
import { BodyStream } from './body-stream.js';
import { decodeBuffered, decodeStreamed } from './decompress.js';

type Stats = HttpResponse['stats'];

/** A response whose headers have come. It takes the body, into memory or into a stream, and makes the `HttpResponse`. */
export class IncomingResponse {
  /** From `content-length`; NaN where there is none. */
  readonly expected: number;
  readonly hasBody: boolean;
  readonly #request: HttpRequest;
  readonly #status: number;
  readonly #statusText: string | undefined;
  readonly #headers: HttpHeaders;
  readonly #stats: Stats;
  readonly #codings: string[] | undefined;
  readonly #buffered = new ByteCollector();
  #stream: BodyStream | undefined;
  #streamed: StreamedBody | undefined;

  constructor(
    request: HttpRequest,
    status: number,
    statusText: string | undefined,
    fields: HeaderFields,
    stats: Stats,
  ) {
    const headers = HttpHeaders.trusted(withoutBlanks(fields));
    this.hasBody = hasBody(request, status);
    const encoding = this.hasBody && request.options.decodeContent !== false && headers.get('content-encoding');
    this.expected = this.hasBody ? Number(headers.get('content-length')) : Number.NaN;
    this.#request = request;
    this.#status = status;
    this.#statusText = statusText;
    this.#stats = stats;
    this.#codings = encoding ? codingsOf(encoding) : undefined;
    this.#headers = this.#codings ? decodedHeaders(headers) : headers;
  }

  get isStreamed(): boolean {
    return this.#stream !== undefined;
  }

  /** The error for a buffered body of this size, if that is over `maxResponseSize`. */
  overLimit(size: number): Error | undefined {
    const isOver = !this.#stream && size > sizeLimitOf(this.#request);
    return isOver ? tooLarge(this.#request, this.#response(EMPTY)) : undefined;
  }

  /** Gives the response at once, with a body that is still to come. */
  stream(onRead: () => void, onDestroy: () => void): HttpResponse {
    const stream = new BodyStream(onRead, onDestroy);
    this.#stream = stream;
    const codings = this.#codings;
    this.#streamed = codings
      ? new StreamedBody(decodeStreamed(this.#request, this.#response(EMPTY), stream.readable, codings))
      : new LazyBody(() => stream.readable);
    return this.#response(this.#streamed);
  }

  /** Returns false when a stream's reader has fallen behind. */
  write(chunk: Buffer): boolean {
    if (this.#stream) return this.#stream.write(chunk);
    this.#buffered.add(chunk);
    return true;
  }

  endStream(): void {
    const complete = this.#stream?.end();
    if (this.#streamed instanceof LazyBody) this.#streamed.end(complete);
  }

  failStream(error: unknown): void {
    this.#stream?.fail(error);
    this.#streamed?.settle(error);
  }

  /** The response with the body that was buffered. */
  complete(): HttpResponse | Promise<HttpResponse> {
    const response = this.#response(this.#buffered.join());
    return this.#codings ? decodeBuffered(this.#request, response, this.#codings) : response;
  }

  #response(body: Uint8Array | StreamedBody): HttpResponse {
    const request = this.#request;
    return new HttpResponse(TRUSTED, {
      status: this.#status,
      statusText: this.#statusText,
      headers: this.#headers,
      body,
      request,
      redirects: NO_REDIRECTS,
      retries: request.retries,
      stats: this.#stats,
    });
  }
}

/** Blanks around a value are no part of it (RFC 9110 §5.5), but the parsers leave them in. */
function withoutBlanks(fields: HeaderFields): HeaderFields {
  const trimmed = fields as Record<string, string | readonly string[]>;
  for (const name in fields) {
    const value = fields[name];
    const plain = typeof value === 'string' ? trimBlanks(value) : value?.map(trimBlanks);
    if (plain !== undefined && plain !== value) trimmed[name] = plain;
  }
  return trimmed;
}
