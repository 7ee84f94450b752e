import { TransferError } from '../../errors/transfer-error.js';
import { unavailable } from '../../errors/unavailable.js';
import { checkDeclaredLength } from '../../message/body/declared-length.js';
import type { RequestBody } from '../../message/body/request-body.js';
import type { HttpRequest } from '../../message/request.js';
import { onAbort } from '../../wait/on-abort.js';
import { unreadableBody } from '../upload.js';
import type { FetchTransfer, Send } from './fetch-transfer.js';

/** Sends a request through a browser's fetch, and resolves at the response's headers. */
export async function sendFromBrowser(request: HttpRequest, transfer: FetchTransfer, send: Send): Promise<Response> {
  refuseOptions(request.options);
  const headers = headersOf(request);
  const redirect = redirectMode(request);
  const { body } = request;
  // Chromium streams a request only over HTTP/2, and other browsers would send "[object ReadableStream]".
  const collected = body && body.length === undefined ? await collect(request, body, transfer) : undefined;
  const answer = await transfer.awaitHeaders(
    send({ headers, redirect, body: (collected ?? body?.buffer ?? body?.toBlob()) as RequestInit['body'] }),
    collected?.size ?? body?.length,
  );
  if (answer?.status !== 0) return answer;
  const what = answer.type === 'opaqueredirect' ? 'a redirect, and allowRedirects is off' : 'an opaque response';
  throw new TransferError(`${request} was answered with ${what}; the browser hides its status and headers`, {
    request,
    code: 'ERR_OPAQUE_RESPONSE',
  });
}

function refuseOptions({ credentials, withCredentials, decodeContent }: Record<string, unknown>): void {
  // How fetch and axios ask for cookies. Ignored, these would send a request without them, or with them.
  if (withCredentials === true || ['omit', 'same-origin', 'include'].includes(credentials as string))
    throw new TypeError(
      `${withCredentials ? 'withCredentials' : 'credentials'} is not an option; use fetchOptions.credentials`,
    );
  if (decodeContent === false) throw unavailable('decodeContent: false', 'fetch always decodes');
}

/** Refuses a header that the browser would silently drop. */
function headersOf({ headers }: HttpRequest): [string, string][] {
  const isForRange = headers.has('range') && headers.get('accept-encoding') === 'identity';
  const fields = [
    ...headers.merge({
      // The browser writes these itself, with the same values.
      host: null,
      'content-length': null,
      'accept-encoding': isForRange ? null : undefined,
      // It is meant for a proxy, not for the origin.
      'proxy-authorization': null,
    }),
  ];
  // Browsers differ in what they forbid, so we ask this one. Nothing is sent.
  const allowed = new Request('http://localhost', { headers: fields }).headers;
  for (const [name] of fields) {
    if (!allowed.has(name) || name === 'expect') throw unavailable(`The header "${name}"`, 'a script may not set it');
  }
  return fields;
}

/** A browser shows no redirect to a script: it either follows all of them, or stops at the first. */
function redirectMode({ options: { allowRedirects = true } }: HttpRequest): 'follow' | 'manual' {
  if (allowRedirects === true) return 'follow';
  if (allowRedirects === false || allowRedirects.max === 0) return 'manual';
  for (const [name, value] of Object.entries(allowRedirects)) {
    // A browser follows 20 anyway, and is not strict.
    if (name === 'max' ? value !== 20 : name !== 'strict' || value)
      throw unavailable(`allowRedirects.${name}`, 'it follows redirects itself, so pass true or false');
  }
  return 'follow';
}

/** A Blob for each chunk, since the source may reuse its buffer, and the browser can move a Blob to disk. */
async function collect(request: HttpRequest, body: RequestBody, transfer: FetchTransfer): Promise<Blob> {
  const parts: Blob[] = [];
  transfer.signal.throwIfAborted();
  const reader = body.reader();
  onAbort(transfer.signal, () => reader.destroy());
  try {
    for await (const chunk of reader) {
      parts.push(new Blob([chunk as Uint8Array<ArrayBuffer>]));
      transfer.onUploaded(chunk.length);
    }
  } catch (cause) {
    throw unreadableBody(request, cause);
  }
  const blob = new Blob(parts);
  checkDeclaredLength(request, blob.size);
  return blob;
}
