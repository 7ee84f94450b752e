import { printDebug } from '../attempt/debug.js';
import { withinLimit } from '../attempt/time-limit.js';
import { timedOut } from '../errors/network-errors.js';
import { TransferError } from '../errors/transfer-error.js';
import { StreamedBody } from '../message/body/streamed-body.js';
import type { Call } from '../message/call/call.js';
import { Deadline } from '../message/call/scope.js';
import { Timeline } from '../message/call/timeline.js';
import type { Handler } from '../message/handler.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { newAbortController } from '../wait/abort-listeners.js';
import type { Lifetime } from '../wait/lifetime.js';

/** What the message of a `totalTimeout` says of an event that is going on. */
const WAITS = new Map([
  ['queue', 'waiting for a slot'],
  ['token', 'waiting for a token'],
  ['backoff', 'waiting to retry'],
]);

/** Sends a request through a stack, as the start of `call`, within its `totalTimeout` and its client's life. */
export function runCall(stack: Handler, given: HttpRequest, call: Call, owner: Lifetime): Promise<HttpResponse> {
  const { totalTimeout, timeout = 0 } = given.options;
  if (!totalTimeout) return withinLimit(stack, given.inScope({ call, owner, deadline: undefined }));
  const renews = given.renews('totalTimeout');
  // A default limit on the call must not undercut a longer one that the user gave the attempt.
  const ms = renews ? Math.max(totalTimeout, timeout) : totalTimeout;
  const scope = { call, owner, deadline: new Deadline(ms, renews ? call : undefined) };
  const controller = newAbortController();
  const limited = given.inScope(scope, controller.signal);
  // This one keeps the caller's signal.
  const request = given.withState({ scope });
  return withinLimit(() => stack(limited), request, {
    ms,
    option: 'totalTimeout',
    controller,
    expire: () => outOfTime(given.inScope(scope), ms),
  });
}

/** A streamed body keeps its call going. The response may be one that a middleware made, or kept from another call. */
export function endWithResponse(
  request: HttpRequest,
  call: Call,
  owner: Lifetime,
  response: HttpResponse,
): HttpResponse {
  const { content } = response;
  if (content instanceof StreamedBody) {
    owner.watch(content);
    content.whenSettled((error) => endWithError(request, call, error));
  } else end(request, call);
  if (response.request && response.timeline === call.timeline) return response;
  return response.withState({ request: response.request ?? request, timeline: call.timeline });
}

export function endWithError(request: HttpRequest, call: Call, error: unknown): void {
  // A subclass may have a field of that name.
  if (error instanceof TransferError && error.timeline instanceof Timeline)
    Reflect.set(error, 'timeline', call.timeline);
  end(request, call);
}

function end({ options }: HttpRequest, { timeline }: Call): void {
  timeline.close();
  // Each attempt has been printed already.
  if (options.debug && timeline.entries.some(({ type }) => type !== 'attempt'))
    printDebug(options.debug, String(timeline));
}

/** The error says where the call was, and whether any of it was sent. */
function outOfTime(request: HttpRequest, ms: number): Error {
  const { entries, droppedAttempts } = request.call.timeline;
  const attempts = entries.filter((entry) => entry.request);
  const current = entries.findLast(({ end }) => end === undefined);
  const last = attempts.at(-1);
  const lacksConnection = last !== undefined && last.end === undefined && last.details.sent === false;
  const count = attempts.length + droppedAttempts - Number(lacksConnection);
  const waiting = lacksConnection ? 'waiting for a connection' : current && !current.request && waitOf(current.type);
  // A call that is still at its first attempt has been nowhere else.
  const where = [waiting, count > (waiting ? 0 : 1) && `after ${count} attempt${count === 1 ? '' : 's'}`]
    .filter(Boolean)
    .join(' ');
  // Only a wait of our own proves it. Another middleware may have sent the request in a way of its own.
  const isUnsent =
    (lacksConnection || WAITS.has(current?.type ?? '')) &&
    droppedAttempts === 0 &&
    attempts.every(({ details }) => details.sent === false);
  const retries = last?.request?.retries ?? 0;
  return timedOut(request.withState({ retries }), 'total', ms, !isUnsent, where);
}

function waitOf(type: string): string {
  if (type === 'cache') return "waiting for another call's request";
  return WAITS.get(type) ?? `during ${JSON.stringify(type)}`;
}
