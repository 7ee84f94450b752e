import { openReader } from '#platform/streams';
import { kindOf, wrongKind } from '../errors/invalid-input.js';
import { timedOut } from '../errors/network-errors.js';
import { TransferError } from '../errors/transfer-error.js';
import { sizeLimitOf, tooLarge } from '../message/body/buffer-response.js';
import { isBytes } from '../message/body/bytes.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { Handler } from '../message/handler.js';
import { HttpRequest } from '../message/request.js';
import { HttpResponse, NO_STATS } from '../message/response.js';
import { newAbortController } from '../wait/abort-listeners.js';
import { abortable } from '../wait/on-abort.js';
import { afterHeaders } from './on-headers.js';
import { withinLimit } from './time-limit.js';

/**
 * Gives any handler, a mock or a user's own, what the undici transport does itself: `timeout`, `signal`, `onHeaders`,
 * `maxResponseSize`, a buffered body, and a response that knows its URL and timing.
 */
export function asTransport(handler: Handler): Handler {
  const send = async (request: HttpRequest): Promise<HttpResponse> => {
    const start = performance.now();
    let answer: unknown;
    try {
      answer = await handler(request);
    } catch (error) {
      if (error instanceof TransferError && !error.request) Object.assign(error, { request });
      throw error;
    }
    if (!(answer instanceof HttpResponse)) {
      throw new TypeError(`The stack's handler must resolve with an HttpResponse; got ${kindOf(answer)}`);
    }
    // A response that already has its request came from a transport which this handler wraps.
    return answer.request ? answer : await receive(request, withProgress(request, answer), start);
  };
  return (request) => {
    const { timeout, signal } = request.options;
    if (!timeout && !signal) return send(request);
    if (!timeout) return withinLimit(send, request);
    const controller = newAbortController();
    const limited = request.withOptions({ signal: controller.signal });
    const expire = (): Error => timedOut(request, 'attempt', timeout, true);
    return withinLimit(() => send(limited), request, { ms: timeout, option: 'timeout', controller, expire });
  };
}

/**
 * Gives a response that needed no attempt, such as one from a cache, what a transport would: its request and URL,
 * `onHeaders`, `maxResponseSize`, and a buffered body unless the request asks for a stream.
 *
 * @example const stored = cache.get(key); return stored ? deliver(request, stored) : next(request);
 */
export async function deliver(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
  if (!(request instanceof HttpRequest)) throw wrongKind("deliver's first argument", 'an HttpRequest', request);
  if (!(response instanceof HttpResponse)) throw wrongKind("deliver's second argument", 'an HttpResponse', response);
  request.throwIfAborted();
  const delivered = receive(request, response, performance.now());
  return await (request.options.onHeaders ? abortable(delivered, request) : delivered);
}

/** Notes each piece of a streamed answer, for a time limit that progress renews. */
function withProgress({ options, call }: HttpRequest, answer: HttpResponse): HttpResponse {
  if (!options.renewOnProgress?.length || !answer.streamed) return answer;
  const source = answer.reader();
  async function* noted(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      call.noteReceived(answer.status);
      yield chunk;
    }
  }
  return answer.withState({ body: new StreamedBody(openReader(noted(), () => source.destroy())) });
}

async function receive(request: HttpRequest, answer: HttpResponse, start: number): Promise<HttpResponse> {
  const { stream } = request.options;
  const { content } = answer;
  if (request.attempt) request.attempt.details.status = answer.status;
  const firstByte = performance.now() - start;
  const stats = { ...NO_STATS, firstByte, duration: firstByte, bytesSent: request.body?.length ?? 0 };
  const bound = answer.withState({ request, stats, timeline: undefined, retries: request.retries });
  if (content instanceof StreamedBody) {
    content.failOnAbort(request);
    content.whenSettled(() => {
      stats.duration = performance.now() - start;
    });
  } else if (!stream && content.length > sizeLimitOf(request)) throw tooLarge(request, bound);
  const response = await afterHeaders(request, bound);
  if (isBytes(response.content)) stats.bytesReceived = response.content.length;
  return response;
}
