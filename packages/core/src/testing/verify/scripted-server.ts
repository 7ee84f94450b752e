import { asTransport } from '../../attempt/custom-handler.js';
import { isError } from '../../errors/built-ins.js';
import { StreamedBody } from '../../message/body/streamed-body.js';
import type { Handler } from '../../message/handler.js';
import type { HttpRequest } from '../../message/request.js';
import { HttpResponse } from '../../message/response.js';
import { abortable } from '../../wait/on-abort.js';
import { type Call, MARK_HEADER } from './call.js';
import type { Subject } from './subject.js';

/** Requests past this number get no answer, which stops a middleware that sends for ever. */
const MAX_REQUESTS = 200;

/** A request that the middleware passed to `next`. */
export interface ReceivedRequest {
  readonly request: HttpRequest;
  /** Undefined for a request of the middleware's own. */
  readonly call: Call | undefined;
  /** How many of the same call came before it. */
  readonly attempt: number;
  /** Whether `next` had already rejected the same call for its abort. */
  readonly afterAbort: boolean;
  /** Whether `next` has settled. */
  ended?: boolean;
  /** The request's body; null if it could not be read. */
  received?: Buffer | null;
  /** The body of the answer. */
  sent?: Buffer;
  /** The same, if it is streamed, until it is read to its end or discarded. */
  open?: StreamedBody;
}

/** Undefined stands for the answer of a healthy server. */
export type Script = (incoming: ReceivedRequest) => HttpResponse | Error | 'silence' | undefined;

/** Stands in for the rest of the stack, and answers when it is told to. */
export class ScriptedServer {
  readonly requests: ReceivedRequest[] = [];
  script: Script = () => undefined;
  /** The second half of a call's streamed body waits for this. */
  restOfBody: Promise<void> | undefined;
  readonly #calls: readonly Call[];
  readonly #reply: Subject['reply'];
  readonly #ready: (() => void)[] = [];
  readonly #aborted = new Set<Call>();

  constructor(calls: readonly Call[], reply: Subject['reply']) {
    this.#calls = calls;
    this.#reply = reply;
  }

  readonly next: Handler = async (request) => {
    if (this.requests.length >= MAX_REQUESTS) return await new Promise(() => {});
    const call = this.#calls.find((each) => each.owns(request));
    const afterAbort = call !== undefined && this.#aborted.has(call);
    const incoming: ReceivedRequest = { request, call, attempt: this.attemptsAt(call).length, afterAbort };
    this.requests.push(incoming);
    try {
      return await asTransport(() => abortable(this.#serve(incoming), request.options.signal))(request);
    } catch (error) {
      if (call?.signal.aborted) this.#aborted.add(call);
      throw error;
    } finally {
      incoming.ended = true;
    }
  };

  attemptsAt(call: Call | undefined): ReceivedRequest[] {
    return this.requests.filter((incoming) => incoming.call === call);
  }

  /** Lets the newest request have its answer, so that calls end out of order. False if none is waiting. */
  answer(): boolean {
    const release = this.#ready.pop();
    release?.();
    return release !== undefined;
  }

  async #serve(incoming: ReceivedRequest): Promise<HttpResponse> {
    const { request, call } = incoming;
    // As a transport does, it reads the body as a stream, which spends a one-shot source.
    try {
      incoming.received = Buffer.concat((await request.body?.stream().toArray()) ?? []);
    } catch (error) {
      incoming.received = null;
      throw error;
    }
    const scripted = this.script(incoming);
    await new Promise<void>((resolve) => scripted !== 'silence' && this.#ready.push(resolve));
    if (isError(scripted)) throw scripted;
    const answer = (scripted as HttpResponse | undefined) ?? (await this.#healthy(incoming));
    const marked = call ? answer.withHeader(MARK_HEADER, call.mark) : answer;
    const body = Buffer.from(await answer.bytes());
    incoming.sent = body;
    if (!request.options.stream && !request.options.sink) return marked.with({ body });

    const response = marked.with({ body: inHalves(body, call && this.restOfBody) });
    if (response.content instanceof StreamedBody && !request.options.signal?.aborted) incoming.open = response.content;
    response.finished().then(() => {
      incoming.open = undefined;
    });
    return response;
  }

  async #healthy({ request, call, received }: ReceivedRequest): Promise<HttpResponse> {
    // The reply may want to read the body, and a one-shot stream is spent by now.
    const given = await this.#reply?.(request.body?.replayable === false ? request.with({ body: received }) : request);
    if (given instanceof HttpResponse) return given;
    if (given !== undefined) throw new TypeError("verifyMiddleware's reply must return an HttpResponse or undefined");
    const headers = {
      'cache-control': 'max-age=60',
      etag: `"${call?.mark}"`,
      'set-cookie': 'session=of-the-first-origin',
    };
    return HttpResponse.json({ data: { id: call?.mark } }, { headers });
  }
}

async function* inHalves(body: Buffer, rest: Promise<void> | undefined): AsyncGenerator<Buffer> {
  const half = body.length >> 1;
  yield body.subarray(0, half);
  await rest;
  yield body.subarray(half);
}

/** Whether bytes are `complete` with its start or its end missing. Any other change may be a middleware's purpose. */
export function isTruncated(bytes: Buffer, complete: Buffer): boolean {
  if (bytes.length >= complete.length) return false;
  return (
    bytes.equals(complete.subarray(0, bytes.length)) || bytes.equals(complete.subarray(complete.length - bytes.length))
  );
}
