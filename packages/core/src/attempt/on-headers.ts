import { ResponseError } from '../errors/response-errors.js';
import { messageOf } from '../errors/transfer-error.js';
import { bufferResponse, sizeLimitOf, tooLarge } from '../message/body/buffer-response.js';
import { lengthOf } from '../message/body/declared-length.js';
import { hasBody } from '../message/body/has-body.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { HttpRequest } from '../message/request.js';
import { EMPTY, type HttpResponse } from '../message/response.js';

/** Shows a response's head to `onHeaders`, then reads its body unless the request asked for a stream. */
export async function afterHeaders(request: HttpRequest, response: HttpResponse): Promise<HttpResponse> {
  const { content } = response;
  if (request.options.onHeaders) {
    await new Promise<void>((resolve, reject) => {
      show(request, response).then(resolve, reject);
      // A timeout or a dropped connection ends the attempt even while the callback is still running.
      if (content instanceof StreamedBody) content.whenSettled((error) => error === undefined || reject(error));
    });
  }
  if (request.options.stream || !response.streamed) return response;
  if (hasBody(request, response.status) && (lengthOf(response) ?? 0) > sizeLimitOf(request)) {
    await response.discard();
    throw tooLarge(request, response);
  }
  return await bufferResponse(request, response);
}

async function show(request: HttpRequest, response: HttpResponse): Promise<void> {
  const head = response.withState({ body: EMPTY });
  try {
    await request.options.onHeaders?.(head, request);
  } catch (cause) {
    response.discard();
    const message = `${head.summary}, which onHeaders refused: ${messageOf(cause)}`;
    throw new ResponseError(message, { request, response: head, cause, code: 'ERR_ON_HEADERS' });
  }
}
