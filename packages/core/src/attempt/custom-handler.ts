import { kindOf } from '../errors/invalid-input.js';
import { TransferError } from '../errors/transfer-error.js';
import { sizeLimitOf, tooLarge } from '../message/body/buffer-response.js';
import { isBytes } from '../message/body/bytes.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { Handler } from '../message/handler.js';
import type { HttpRequest } from '../message/request.js';
import { HttpResponse, NO_STATS } from '../message/response.js';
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
    return answer.request ? answer : await receive(request, answer, start);
  };
  return (request) => withinLimit(send, request, 'attempt', request.options.timeout);
}

async function receive(request: HttpRequest, answer: HttpResponse, start: number): Promise<HttpResponse> {
  const { signal, stream } = request.options;
  const { content } = answer;
  const firstByte = performance.now() - start;
  const stats = { ...NO_STATS, firstByte, duration: firstByte, bytesSent: request.body?.length ?? 0 };
  const bound = answer.withState({ request, stats, retries: request.retries });
  if (content instanceof StreamedBody) {
    content.failOnAbort(signal);
    content.whenSettled(() => {
      stats.duration = performance.now() - start;
    });
  } else if (!stream && content.length > sizeLimitOf(request)) throw tooLarge(request, bound);
  const response = await afterHeaders(request, bound);
  if (isBytes(response.content)) stats.bytesReceived = response.content.length;
  return response;
}
