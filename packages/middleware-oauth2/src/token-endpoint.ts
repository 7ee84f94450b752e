import { check, type Handler, type HttpRequest, type SharedWork, TimeoutError } from '@handlerstack/core';
import { readAnswer } from './dialects.js';
import { inTime } from './in-time.js';
import { OAuth2Error } from './oauth2-error.js';
import type { OAuth2Token, Settings } from './options.js';
import { withoutSecrets } from './secrets.js';
import { DEFAULT_TIMEOUT, secretParams, tokenRequest } from './token-request.js';
import { accessFrom } from './token-response.js';

/** `timeout` bounds one attempt. Retries and waits in middleware further in get this many times as long in all. */
const TIMEOUTS_IN_ALL = 4;
const LONGEST_TIMER = 2 ** 31 - 1;

/** One renewal: the request that needs the token, the way to the token endpoint, and the work that owns it. */
export interface Errand {
  readonly call: HttpRequest;
  readonly next: Handler;
  readonly work: SharedWork;
}

/** What came of a token request. A refresh token can come with an answer that is of no other use. */
export interface Outcome {
  access: OAuth2Token | OAuth2Error;
  refreshToken?: string | undefined;
}

/** Sends one token request through `next`. It has a time limit of its own, and none of `call`'s. */
export async function askForToken(
  settings: Settings,
  refreshToken: string | undefined,
  { call, next, work }: Errand,
): Promise<Outcome> {
  const request = work.adopt(tokenRequest(settings, refreshToken, call));
  const secrets = [settings.clientSecret, refreshToken, ...secretParams(settings)];
  const timeout = Math.max(DEFAULT_TIMEOUT, check.duration(request.options.timeout ?? 0, 'timeout'));
  const limit = Math.min(timeout * TIMEOUTS_IN_ALL, LONGEST_TIMER);

  const exchange = async (): Promise<Outcome> => {
    const askedAt = Date.now();
    const response = await next(request);
    const answer = readAnswer(await response.text(), askedAt);
    return { access: accessFrom(answer, request, response, secrets), refreshToken: answer?.refreshToken };
  };
  const giveUp = (): Error => {
    work.abort(new TimeoutError(`${request} did not end within ${limit / 1000} s`, { request, phase: 'total' }));
    return work.signal.reason;
  };

  try {
    request.throwIfAborted();
    return await inTime(exchange(), limit, giveUp);
  } catch (thrown) {
    const error = thrown as (Error & { code?: unknown }) | undefined;
    const message = String(error?.message ?? error);
    const shown = withoutSecrets(message, secrets, request);
    // Middleware further in may quote the request in its error. Such an error is not passed on.
    const cause = secrets.some((secret) => secret && message.includes(secret)) ? undefined : error;
    if (error instanceof TypeError || error?.name === 'TypeError') throw cause ?? new TypeError(shown);
    const code = typeof error?.code === 'string' ? error.code : undefined;
    return { access: new OAuth2Error(`No OAuth2 token: ${shown}`, { request, code, cause }) };
  }
}
