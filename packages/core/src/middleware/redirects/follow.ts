import { BadResponseError, TooManyRedirectsError } from '../../errors/response-errors.js';
import { bufferResponse } from '../../message/body/buffer-response.js';
import type { Handler } from '../../message/handler.js';
import type { RedirectOptions } from '../../message/options/option-values.js';
import { Redactor } from '../../message/redact/redactor.js';
import type { HttpRequest } from '../../message/request.js';
import { EMPTY, type HttpResponse } from '../../message/response.js';
import { withoutUserInfo } from '../../message/url/url.js';
import { abortable } from '../../wait/on-abort.js';
import { isRedirect, keepsBody, locationOf, nextHop } from './rules.js';

/** Follows the chain that starts with `answer`, the redirect that `first` got. */
export async function follow(
  next: Handler,
  first: HttpRequest,
  answer: HttpResponse,
  options: RedirectOptions,
): Promise<HttpResponse> {
  const { max = 5, onRedirect } = options;
  if (max === 0) return answer;
  const redirects: string[] = [];
  let request = first;
  let response = answer;
  let { retries } = answer;

  while (isRedirect(response)) {
    const url = locationOf(response, request);
    const objection = objectionTo(url, request, response, options);
    if (!url || objection || redirects.length >= max) {
      throw await refusal(request, response.withState({ redirects: Object.freeze(redirects), retries }), objection);
    }
    await response.discard();
    if (onRedirect) await abortable(onRedirect(request, response, new URL(url)), request.options.signal);
    redirects.push(withoutUserInfo(url));
    request = nextHop(first, request, response, url, options);
    response = await next(request);
    retries += Math.max(0, response.retries - first.retries);
  }
  return response.withState({ redirects: Object.freeze(redirects), retries });
}

/** The error for a redirect that is not followed. If no other reason is given, the limit on redirects was reached. */
async function refusal(request: HttpRequest, redirect: HttpResponse, objection: string | undefined): Promise<Error> {
  // Nobody discards the response inside an error, so a streamed one is read here.
  const buffered = await bufferResponse(request, redirect).catch(() => redirect.withState({ body: EMPTY }));
  request.options.signal?.throwIfAborted();
  const response = buffered.request ? buffered : buffered.withState({ request });
  if (objection) return new BadResponseError(`${response.summary}, ${objection}`, { request, response });
  const count = response.redirects.length;
  const message = `${response.summary} after ${count} redirect${count === 1 ? '' : 's'}, the most that allowRedirects.max permits`;
  return new TooManyRedirectsError(message, { request, response });
}

function objectionTo(
  url: URL | undefined,
  request: HttpRequest,
  response: HttpResponse,
  options: RedirectOptions,
): string | undefined {
  const { protocols = ['http', 'https'] } = options;
  if (!url) return 'whose Location is not a URL';
  if (!protocols.some((protocol) => url.protocol === `${protocol}:`)) {
    return `a redirect to ${new Redactor(request).url(url)}, but allowRedirects.protocols has only ${protocols.join(', ')}`;
  }
  if (request.body && !request.body.replayable && keepsBody(request, response, options)) {
    return 'which asks for the body again, but a stream can be sent only once. Pass a function that opens the stream, or a Blob from fs.openAsBlob()';
  }
  return undefined;
}
