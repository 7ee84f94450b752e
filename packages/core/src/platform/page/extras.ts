// Leaves out what a browser does itself.
import { unavailable } from '../../errors/unavailable.js';
import type { Handler } from '../../message/handler.js';
import type { CookieJarLike, RedirectOptions } from '../../message/options/option-values.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { isBrowser } from '../web/runtime.js';

export { download } from '../../middleware/sink/piped-download.js';

const refuse =
  (option: string, fix?: string): ((...args: unknown[]) => Promise<never>) =>
  () =>
    Promise.reject(unavailable(option, isBrowser ? fix : 'bundle with the "worker" condition'));

export const withDigest = refuse("auth.type 'digest'", 'send it from a server');
export const withJar = refuse('cookies');

export function jarFor(_level: unknown, _inherited?: CookieJarLike): CookieJarLike | undefined {
  return;
}

export function withDefaultJar(_request: HttpRequest, _jar: unknown): undefined {}

/** A browser's fetch shows no redirect, so this one comes from a test double or a handler of the user's. */
export async function follow(
  _next: Handler,
  _first: HttpRequest,
  answer: HttpResponse,
  { max }: RedirectOptions,
): Promise<HttpResponse> {
  if (max === 0) return answer;
  await answer.discard();
  return await refuse(
    "Following a handler's redirect",
    'answer with the final response, or set allowRedirects: false',
  )();
}

/** The network panel has "Copy as cURL". */
export function curlCommand(_request: unknown, _redact: unknown): undefined {}
