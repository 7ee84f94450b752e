import { abortable, type HttpRequest, type HttpResponse, type Middleware, named } from '@handlerstack/core';

/**
 * Watches each request and its outcome: `before`, then `after` or `failed`. They are awaited, and what they return
 * is ignored. One that throws fails the call with its error.
 *
 * They get the unredacted request and response. A pushed `tap` runs inside `httpErrors`, so a 500 goes to `after`. An
 * unshifted one gets a `ServerError` in `failed`.
 *
 * @example stack.push(tap(undefined, (request, response) => console.log(`${request}`, response.status)));
 */
export function tap(
  before?: ((request: HttpRequest) => unknown) | null,
  after?: ((request: HttpRequest, response: HttpResponse) => unknown) | null,
  failed?: ((request: HttpRequest, error: unknown) => unknown) | null,
): Middleware {
  for (const [name, callback] of Object.entries({ before, after, failed })) {
    if (callback != null && typeof callback !== 'function') {
      throw new TypeError(
        `${name} in tap(before, after, failed) must be a function or undefined; got a value of type ${typeof callback}`,
      );
    }
  }
  const middleware: Middleware = (next) => async (request) => {
    const { signal } = request.options;
    let passedOn = false;
    let response: HttpResponse;
    try {
      if (before) await abortable(before(request), signal);
      passedOn = true;
      response = await next(request);
    } catch (error) {
      // What `before` began, such as a span, must be ended after an abort too. `failed` is not called for an error of
      // `before` itself.
      if (failed && (passedOn || (signal?.aborted && error === signal.reason)))
        await abortable(failed(request, error), signal);
      throw error;
    }
    try {
      if (after) await abortable(after(request, response), signal);
      return response;
    } catch (error) {
      await response.discard();
      throw error;
    }
  };
  return named('tap', middleware, { kind: 'tap', credentials: 'none' });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(tap, 'name', { value: 'tap' });
