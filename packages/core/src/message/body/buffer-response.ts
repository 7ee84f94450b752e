import { ResponseTooLargeError } from '../../errors/response-errors.js';
import type { HttpRequest } from '../request.js';
import { EMPTY, type HttpResponse } from '../response.js';
import { ByteCollector } from './byte-collector.js';
import { MAX_RESPONSE_SIZE } from './size-limit.js';
import { StreamedBody } from './streamed-body.js';

export function sizeLimitOf(request: HttpRequest): number {
  return request.options.maxResponseSize ?? MAX_RESPONSE_SIZE;
}

export function tooLarge(request: HttpRequest, response: HttpResponse): ResponseTooLargeError {
  const message = `${response.summary} with a body over ${sizeLimitOf(request)} bytes (maxResponseSize). Raise the limit, or use stream or sink`;
  return new ResponseTooLargeError(message, { request, response: response.withState({ body: EMPTY }) });
}

/** Reads a streamed response into memory, which frees its connection. */
export async function bufferResponse(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
  const { content } = response;
  if (!(content instanceof StreamedBody)) return response;
  // The transport stops listening at the last byte on the wire, and decoding goes on after that.
  content.failOnAbort(request);
  const body = new ByteCollector();
  for await (const chunk of response.reader()) {
    if (body.size + chunk.length > sizeLimitOf(request)) throw tooLarge(request, response);
    body.add(chunk);
  }
  return response.withState({ body: body.copy() });
}
