import { keepName } from '../errors/keep-name.js';
import type { Middleware as MiddlewareFunction } from '../message/handler.js';
import { auth } from './auth/auth.js';
import { cookies } from './cookies/cookies.js';
import { history } from './history.js';
import { httpErrors } from './http-errors.js';
import { mapRequest, mapResponse } from './map.js';
import { prepareBody } from './prepare-body.js';
import { allowRedirects } from './redirects/allow-redirects.js';
import { sink } from './sink/sink.js';

/**
 * Wraps the rest of the stack: `(next) => (request) => Promise<response>`. It is called once for each stack.
 *
 * It may change the request, call `next` any number of times, and change or replace the outcome. If it returns no
 * handler, passes no request to `next` or resolves with no response, the call fails with a `TypeError` that names it.
 */
export type Middleware = MiddlewareFunction;

/**
 * The factories of core's middleware, as on Guzzle's class of this name. The retry, log and tap packages each export a
 * `Middleware` that adds their own factory, and that of `handlerstack` has the factories of every package.
 */
export const Middleware = Object.freeze({
  mapRequest,
  mapResponse,
  history,
  sink,
  httpErrors,
  allowRedirects,
  auth,
  cookies,
  prepareBody,
});

// The error for a factory that was added without being called gives its name.
for (const [name, factory] of Object.entries(Middleware)) keepName(factory, name);
