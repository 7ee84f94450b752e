import { createParser, type EventSourceMessage, type EventSourceParser } from 'eventsource-parser';

export interface ServerSentEvent {
  /** Its type: `'message'` unless the server named another. */
  readonly event: string;
  /** Its `data` lines, joined by LF. */
  readonly data: string;
  /** The latest id that the server has sent, with this event or an earlier one; undefined until the first. */
  readonly id: string | undefined;
}

/** The state that carries over from one connection to the next. */
export interface StreamState {
  lastEventId?: string;
  /** The latest `retry:`, in milliseconds. */
  retry?: number;
}

/** Room in the parser's buffer for the field name of an incomplete line, which is no part of an event's size. */
const FIELD_NAME_LENGTH = 'event: '.length;

/** Turns the bytes of one connection into events, by the rules of the HTML standard. */
export class EventParser {
  /** Whether an event has passed the size limit. No event after it is given. */
  overflowed = false;
  readonly #state: StreamState;
  readonly #maxBytes: number;
  readonly #parser: EventSourceParser;
  /** It drops a leading byte order mark. */
  readonly #decoder = new TextDecoder();
  readonly #ready: ServerSentEvent[] = [];
  #afterCr = false;
  /** The first character of a line that has not ended; empty at the start of a line. */
  #openLine = '';
  #hasEvents = false;
  #hasUnknownField = false;

  constructor(state: StreamState, maxBytes: number) {
    this.#state = state;
    this.#maxBytes = maxBytes;
    this.#parser = createParser({
      maxBufferSize: maxBytes + FIELD_NAME_LENGTH,
      onEvent: (block) => this.#onBlock(block),
      onRetry: (ms) => {
        state.retry = ms;
      },
      onError: ({ type }) => {
        if (type === 'max-buffer-size-exceeded') this.overflowed = true;
        if (type === 'unknown-field') this.#hasUnknownField = true;
      },
    });
  }

  /** Gives the events that this chunk completes. */
  feed(chunk: Uint8Array): ServerSentEvent[] {
    const text = this.#withLineFeeds(this.#decoder.decode(chunk, { stream: true }));
    if (text === '') return [];
    // The library reports no block without data, though the id of such a block counts. So each gets an empty data line.
    const padded = text.replace(this.#openLine === '' ? /(?<=^|\n)\n/g : /(?<=\n)\n/g, 'data\n\n');
    const lastLine = text.lastIndexOf('\n') + 1;
    if (lastLine > 0 || this.#openLine === '') this.#openLine = text.charAt(lastLine);
    this.#parser.feed(padded);
    return this.#ready.splice(0);
  }

  /** Whether the text so far ends in the middle of a line that is no comment. */
  get isMidLine(): boolean {
    return !/^[:\s]?$/.test(this.#openLine);
  }

  /** Whether the text so far is something else than events. */
  get isForeign(): boolean {
    return !this.#hasEvents && (this.#hasUnknownField || this.#openLine === '{' || this.#openLine === '<');
  }

  /** Gives a last event that lacks only its blank line. */
  flush(): ServerSentEvent[] {
    return this.feed(new Uint8Array([10, 10]));
  }

  /** The library holds back a final CR until it sees what follows, which would delay an event or lose the last one. */
  #withLineFeeds(text: string): string {
    if (text === '') return text;
    const rest = this.#afterCr && text.startsWith('\n') ? text.slice(1) : text;
    this.#afterCr = text.endsWith('\r');
    return rest.replace(/\r\n?/g, '\n');
  }

  #onBlock({ event, data: padded, id }: EventSourceMessage): void {
    const data = padded.slice(0, -1);
    this.overflowed ||= isOver(data + (event ?? '') + (id ?? ''), this.#maxBytes);
    if (this.overflowed) return;
    if (id !== undefined) this.#state.lastEventId = id;
    if (padded === '') return;
    this.#hasEvents = true;
    this.#ready.push({ event: event ?? 'message', data, id: this.#state.lastEventId });
  }
}

/** A UTF-16 unit takes at most three bytes, so most texts need no encoding. */
function isOver(text: string, maxBytes: number): boolean {
  return text.length * 3 > maxBytes && new TextEncoder().encode(text).length > maxBytes;
}
