import { ResponseError } from '../errors/response-errors.js';
import { codeOf } from '../errors/transfer-error.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { Entry } from '../message/call/timeline.js';
import type { Handler } from '../message/handler.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';

/** Adds an attempt to its call's timeline. It takes the place of the one that a handler further out was given. */
export function beginAttempt(request: HttpRequest, details: Entry['details'] = {}): Entry {
  if (request.options.renewOnProgress) request.call.upload = request.body;
  const { timeline } = request.call;
  if (request.attempt) timeline.withdraw(request.attempt);
  return timeline.add('attempt', details, request);
}

/** Returns when it ended. */
export function endAttempt(attempt: Entry, error?: unknown): number {
  if (error !== undefined) noteFailure(attempt, error);
  attempt.end ??= performance.now();
  return attempt.end;
}

function noteFailure({ details }: Entry, error: unknown): void {
  const { name, sent } = Object(error) as { name?: unknown; sent?: unknown };
  details.code ??= codeOf(error) ?? (typeof name === 'string' ? name : 'aborted');
  if (error instanceof ResponseError) details.status ??= error.response.status;
  if (sent === false && details.status === undefined) details.sent ??= false;
}

/** Records the attempts of a handler that does not do so itself, as the socket transport does. */
export function recordAttempts(send: Handler): Handler {
  return async (request) => {
    request.throwIfAborted();
    const attempt = beginAttempt(request);
    let response: HttpResponse;
    try {
      response = await send(request.withState({ attempt }));
    } catch (error) {
      endAttempt(attempt, error ?? null);
      throw error;
    }
    attempt.details.status = response.status;
    if (response.content instanceof StreamedBody) response.content.whenSettled((error) => endAttempt(attempt, error));
    else endAttempt(attempt);
    return response.request?.attempt === attempt ? response.withState({ request }) : response;
  };
}
