import {
  abortable,
  check,
  type HttpRequest,
  HttpResponse,
  type Middleware,
  named,
  printable,
  Redactor,
  ResponseError,
  warn,
} from '@handlerstack/core';
import { attempt, type Outcome, unwrap } from './outcome.js';

/** The answer to a call that failed, or undefined to let it fail. `response` is the 5xx, or the one inside `error`. */
export type FallbackHandler = (
  request: HttpRequest,
  error: Error | undefined,
  response: HttpResponse | undefined,
) => HttpResponse | undefined | PromiseLike<HttpResponse | undefined>;

declare module '@handlerstack/core' {
  interface RequestOptions {
    /** For the `fallback()` middleware: `false` lets this call fail. */
    fallback?: boolean | null;
  }
}

const LONGEST_WAIT = 10_000;

const checkAnswer = check.is<HttpResponse | null | undefined>(
  'an HttpResponse or undefined',
  (value) => value == null || value instanceof HttpResponse,
);

/**
 * Returns a substitute response when a call fails with an error or a 5xx. It never stands in for an abort, nor for a
 * download, a stream or a page of a list, where the substitute would pass for the real thing.
 *
 * `toFetch` streams, so it gets no substitute. Nor does a call whose `totalTimeout` runs out; use `timeout` to fall
 * back from a silent server. If the function throws, returns something else or takes over 10 s, that is a warning, and
 * the call keeps its own outcome.
 *
 * With `push`, a 5xx comes as `response`, and a 4xx does not reach the function. With `unshift`, they come as a
 * `ServerError` and a `ClientError`, each with `response`.
 *
 * @example stack.push(fallback(() => HttpResponse.json([]))).push(retry()); // outside retry, so that it comes last
 */
export function fallback(handler: FallbackHandler): Middleware {
  check.callback(handler, "fallback's argument");

  const middleware: Middleware = (next) => async (request) => {
    const { stream, sink, fallback: isOn } = request.options;
    if (stream || sink || isOn === false) return await next(request);
    const outcome = await attempt(next, request);
    if (!hasFailed(outcome) || request.aborted) return unwrap(outcome);

    const error = outcome.error as Error | undefined;
    const response = error instanceof ResponseError ? error.response : outcome.response;
    let answer: HttpResponse | undefined;
    try {
      answer = await awaitAnswer(handler(request, error, response), request);
    } catch (failure) {
      request.throwIfAborted();
      // The caller needs the call's own failure more than this one.
      warn(`fallback's function failed: ${printable(new Redactor(request, response).text(String(failure)))}`);
    }
    request.call.record('fallback', { result: answer ? 'substituted' : 'declined' });
    if (!answer) return unwrap(outcome);
    return answer;
  };
  return named('fallback', middleware, {
    kind: 'fallback',
    credentials: 'none',
    reads: ['fallback'],
    outside: {
      retry: 'retry takes the substitute for a success, and never tries again',
      httpCache: 'the cache takes the substitute for an answer, and serves no stale entry on an error',
    },
  });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(fallback, 'name', { value: 'fallback' });

function hasFailed(outcome: Outcome): boolean {
  if (!outcome.threw) return outcome.response.status >= 500;
  // Middleware further in may abort with a signal of its own.
  return (outcome.error as Error | undefined)?.name !== 'AbortError';
}

async function awaitAnswer(
  returned: ReturnType<FallbackHandler>,
  request: HttpRequest,
): Promise<HttpResponse | undefined> {
  const answer = Promise.resolve(returned).then((value) => checkAnswer(value, 'What it returns') ?? undefined);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const overdue = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`It gave no answer within ${LONGEST_WAIT} ms`)), LONGEST_WAIT);
  });
  try {
    return await abortable(Promise.race([answer, overdue]), request);
  } catch (error) {
    // Nobody will read an answer that comes late.
    answer.then((late) => late?.discard()).catch(() => {});
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
