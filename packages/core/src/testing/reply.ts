import { isBuiltIn, isError } from '../errors/built-ins.js';
import { wrongKind } from '../errors/invalid-input.js';
import type { HttpRequest } from '../message/request.js';
import { HttpResponse } from '../message/response.js';

/**
 * What a test double answers with: a response, an error to throw, or a promise or a function that gives either.
 *
 * `timeout`, `signal`, `onHeaders` and `maxResponseSize` apply to it as to a server's response. A response whose body
 * is a stream can be read only once, so make it in a function.
 */
export type Reply =
  | HttpResponse
  | Error
  | Promise<HttpResponse | Error>
  | ((request: HttpRequest) => HttpResponse | Error | Promise<HttpResponse | Error>);

export function checkReply(reply: unknown, what: string): Reply {
  if (reply instanceof HttpResponse || isError(reply) || typeof reply === 'function') return reply as Reply;
  if (!isBuiltIn(reply, 'Promise'))
    throw wrongKind(what, 'an HttpResponse, an Error or a function, or a promise', reply);
  // Its rejection is for the request that takes it, and must not end the process before then.
  reply.catch(() => {});
  return reply as Reply;
}

export async function answer(reply: Reply, request: HttpRequest): Promise<HttpResponse> {
  // A server would have read the body. Reading it here keeps a stream's bytes for the test to look at.
  if (request.body && !request.body.replayable) await request.body.bytes();
  const outcome = await (typeof reply === 'function' ? reply(request) : reply);
  if (isError(outcome)) throw outcome;
  return outcome;
}
