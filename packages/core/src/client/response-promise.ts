import type { StandardSchema } from '../message/body/standard-schema.js';
import { HttpResponse } from '../message/response.js';

/** Nearly always an `Error`, but an abort's reason can be anything. Unlike `unknown`, it lets `if (error)` narrow. */
type Thrown = { toString(): string };

/** The promise of a response, with shortcuts to its body. */
export interface ResponsePromise extends Promise<HttpResponse> {
  /** The body as JSON; undefined when it is empty. With a schema it is checked, and its type is inferred. */
  json<T = unknown>(schema?: StandardSchema<T>): Promise<T>;
  text(): Promise<string>;
  bytes(): Promise<Uint8Array>;
  /**
   * Resolves with the outcome, and never rejects. `response` is set whenever one arrived, even a 404. After an abort,
   * `error` is the signal's reason.
   */
  settled(): Promise<
    { response: HttpResponse; error: undefined } | { response: HttpResponse | undefined; error: Thrown }
  >;
}

/** Adds the shortcuts to a native promise. A subclass of Promise would slow every `await` on it. */
export function withShortcuts(promise: Promise<HttpResponse>): ResponsePromise {
  const extended = promise as ResponsePromise;
  extended.json = json;
  extended.text = text;
  extended.bytes = bytes;
  extended.settled = settled;
  return extended;
}

async function json<T>(this: ResponsePromise, schema?: StandardSchema<T>): Promise<T> {
  return await (await this).json(schema);
}

function settled(this: ResponsePromise): ReturnType<ResponsePromise['settled']> {
  return this.then(
    (response) => ({ response, error: undefined }),
    (error) => ({ response: error?.response instanceof HttpResponse ? error.response : undefined, error }),
  );
}

async function text(this: ResponsePromise): Promise<string> {
  return await (await this).text();
}

async function bytes(this: ResponsePromise): Promise<Uint8Array> {
  return await (await this).bytes();
}
