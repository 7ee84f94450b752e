import { DecodeError, type HttpResponse, printable, Redactor, ResponseTooLargeError } from '@handlerstack/core';
import { EventParser, type ServerSentEvent, type StreamState } from './event-parser.js';

/** Core's default for `maxResponseSize`. */
const MAX_EVENT_BYTES = 256 * 1024 * 1024;

/** How much of another body is kept for the error, how long that may take, and how much the message quotes. */
const [KEPT_BYTES, KEPT_WITHIN, QUOTED] = [65_536, 1000, 500];

/** The body of one connection, read as events. */
export class EventBody {
  readonly #response: HttpResponse;
  readonly #limit: number;
  readonly #parser: EventParser;

  constructor(response: HttpResponse, state: StreamState) {
    this.#response = response;
    this.#limit = response.request?.options.maxResponseSize ?? MAX_EVENT_BYTES;
    this.#parser = new EventParser(state, this.#limit);
  }

  /** The complete events, a list for each chunk. */
  async *batches(): AsyncGenerator<ServerSentEvent[]> {
    const response = this.#response;
    // A body with no type may prove to be something else than events.
    const isUntyped = !response.headers.get('content-type');
    const start: Uint8Array[] = [];
    let room = isUntyped ? KEPT_BYTES : 0;
    // Safari cannot iterate a web stream.
    const reader = response.webStream().getReader();
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      if (room > 0) start.push(step.value);
      room -= step.value.length;
      yield this.#parser.feed(step.value);
      if (this.#parser.overflowed) {
        const message = `${summaryOf(response)} with an event over ${this.#limit} bytes (maxResponseSize)`;
        throw new ResponseTooLargeError(message, { request: response.request, response });
      }
    }
    if (isUntyped && this.#parser.isForeign) throw await notEvents(response, start);
  }

  /** After the last batch: the event that lacks only its blank line, if there is one. */
  rest(): ServerSentEvent[] {
    if (!this.#parser.isMidLine) return this.#parser.flush();
    const response = this.#response;
    const message = `${summaryOf(response)} with an event stream that ends in the middle of a line`;
    throw new DecodeError(message, { request: response.request, response });
  }
}

/** The first chunks of a body that may never end. */
export async function startOf(response: HttpResponse): Promise<Uint8Array[]> {
  const reader = response.webStream().getReader();
  const chunks: Uint8Array[] = [];
  const timer = setTimeout(() => reader.cancel().catch(() => {}), KEPT_WITHIN);
  for (let size = 0; size < KEPT_BYTES; ) {
    const { value } = await reader.read().catch(() => ({ value: undefined }));
    if (!value) break;
    size += value.length;
    chunks.push(value);
  }
  clearTimeout(timer);
  await reader.cancel().catch(() => {});
  return chunks;
}

/** An API may report a failure as JSON with a 200, so the error has the start of the body. */
export async function notEvents(streamed: HttpResponse, start: Uint8Array[]): Promise<DecodeError> {
  const { request } = streamed;
  const type = streamed.headers.get('content-type');
  const body = new Uint8Array(await new Blob(start as Uint8Array<ArrayBuffer>[]).arrayBuffer());
  const redact = new Redactor(request);
  const quoted = redact.body(body, type)?.slice(0, Math.min(QUOTED, request?.options.errorBodyLimit ?? QUOTED));
  const fault = type
    ? `(${redact.text(type)}), which is not text/event-stream`
    : 'with no content type, and with no events';
  const response = streamed.with({ headers: streamed.headers, body });
  const message = `${summaryOf(response)} ${printable(quoted ? `${fault}: ${quoted}` : fault)}`;
  return new DecodeError(message, { request, response });
}

/** How an error's message starts. */
export function summaryOf({ request, status }: HttpResponse): string {
  return `${request ?? 'The server'} answered ${status}`;
}
