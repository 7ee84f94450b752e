import { isBrowser } from '#platform/runtime';
import { unavailable } from '../../errors/unavailable.js';
import type { Handler } from '../../message/handler.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import type { Credentials } from '../../message/url/basic-auth.js';
import { answerChallenge, digestChallengeOf } from './digest.js';

/** Answers the server's challenge, and one more if it was the nonce that the server refused. */
export async function withDigest(next: Handler, request: HttpRequest, credentials: Credentials): Promise<HttpResponse> {
  // A browser answers a challenge itself, with a dialog.
  if (isBrowser) throw unavailable("auth.type 'digest'", 'send it from a server');
  let response = await next(request);
  if (request.body?.replayable === false) return response;
  let { retries } = response;
  for (let answers = 0; answers < 2; answers++) {
    const challenge = digestChallengeOf(response);
    // An inner retry repeats our answer, which a server that counts nonces takes for a replay.
    const wasRepeated = response.retries > request.retries;
    if (!challenge || (answers > 0 && !challenge.stale && !wasRepeated)) break;
    await response.discard();
    const answer = await answerChallenge(challenge, asSent(request, response), credentials);
    response = await next(request.withHeader('authorization', answer));
    retries += Math.max(0, response.retries - request.retries);
  }
  return response.withState({ retries });
}

/** The answer covers the URL as the server saw it, and a transport may write a query in a way of its own. */
function asSent(request: HttpRequest, { url }: HttpResponse): HttpRequest {
  return url ? request.with({ url }) : request;
}
