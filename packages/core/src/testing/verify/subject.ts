import { wrongKind } from '../../errors/invalid-input.js';
import { messageOf } from '../../errors/transfer-error.js';
import type { Handler, Middleware } from '../../message/handler.js';
import { callback, shape } from '../../message/options/checks.js';
import type { RequestOptions } from '../../message/options/request-options.js';
import { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { compose } from '../../stack/compose.js';

export interface VerifyOptions {
  /**
   * Where the calls go, for a middleware that acts on some URLs alone. Nothing is sent there. Each call adds a `verify`
   * query parameter. Default: `https://api.example.com/items`.
   */
  url?: string | URL;
  /** The options of every call, such as the one that switches the middleware on. */
  options?: RequestOptions;
  /**
   * A healthy server's answer, to a call or to a request of the middleware's own. Undefined gives a 200 with JSON.
   *
   * Give `oauth2` its token this way:
   * `(request) => (request.href === tokenUrl ? HttpResponse.json(token) : undefined)`.
   */
  reply?: (request: HttpRequest) => HttpResponse | undefined | Promise<HttpResponse | undefined>;
}

/** What is being verified. */
export interface Subject {
  create(): Middleware | Promise<Middleware>;
  /** What every call starts from. */
  readonly request: HttpRequest;
  readonly reply: VerifyOptions['reply'];
}

const FACTORY = 'a function that makes the middleware, as in () => myMiddleware()';

const checkOptions = shape<VerifyOptions>({ url: (url) => url, options: (options) => options, reply: callback });

export function readSubject(create: Subject['create'], given: VerifyOptions): Subject {
  if (typeof create !== 'function') throw wrongKind("verifyMiddleware's first argument", FACTORY, create);
  const { url, options, reply } = checkOptions(given, 'verifyMiddleware');
  const fallback = options?.baseUrl || options?.prefixUrl ? 'items' : 'https://api.example.com/items';
  return {
    request: new HttpRequest('GET', url ?? fallback, { options }),
    reply,
    async create() {
      const middleware = await create();
      if (typeof middleware !== 'function')
        throw wrongKind("What verifyMiddleware's factory returns", 'a middleware', middleware);
      return middleware;
    },
  };
}

/** The middleware's handler, held to the contract as a stack holds it. */
export function handlerOf(given: Middleware, next: Handler): Handler {
  const middleware: Middleware = (inner) => {
    const handler = given(inner);
    // A middleware passed in place of its factory takes `next` for a request, and may cause an unhandled rejection.
    Promise.resolve(handler).catch(() => {});
    return handler;
  };
  try {
    // On a stack of its own, since a middleware such as the cache asks what lies further in.
    const layers = [{ name: given.name, middleware }];
    return compose({ layers, listed: new WeakMap(), handler: next, nested: () => [] }, () => {});
  } catch (cause) {
    const why = messageOf((cause as Error | undefined)?.cause ?? cause);
    throw new TypeError(`verifyMiddleware's first argument must be ${FACTORY}. What it made is none: ${why}`, {
      cause,
    });
  }
}
