import { beyondFetch, fetchBody, fetchValue, globalMock } from '#platform/fetch';
import { withoutHopByHop } from '#platform/headers';
import { ACCEPT_ENCODING, hasSockets } from '#platform/runtime';
import type { HttpRequest } from '../../message/request.js';
import { Upload, type UploadListener } from '../upload.js';
import type { FetchTransfer, Send } from './fetch-transfer.js';

/** Sends a request through the fetch of Node, Bun, Deno or a Worker, and resolves at the response's headers. */
export async function sendFromServer(request: HttpRequest, transfer: FetchTransfer, send: Send): Promise<Response> {
  const init = initOf(request);
  const { body } = request;
  // In a Worker, a body with a length goes as one Blob, which gets a content-length.
  if (!body || (hasSockets ? body.buffer : body.length !== undefined))
    return await transfer.awaitHeaders(send({ ...init, body: fetchBody(request) }), body?.length);

  let isAwaitingHeaders = true;
  const listener: UploadListener = {
    onUploadWaiting: () => isAwaitingHeaders && transfer.stopReadTimer(),
    onUploadResumed: () => isAwaitingHeaders && transfer.startReadTimer(),
    onUploaded: (bytes) => transfer.onUploaded(bytes),
    fail: (error) => transfer.fail(error),
  };
  // At a stream of another length, Node's fetch hangs, and Workers report a lost connection, which would be retried.
  const declared = request.headers.get('content-length');
  const upload = new Upload(request, body, listener, declared === undefined ? undefined : Number(declared));
  transfer.onEnd = () => upload.close();
  try {
    return await transfer.awaitServer(send({ ...init, body: fetchBody(request, upload) }));
  } finally {
    isAwaitingHeaders = false;
  }
}

function initOf({ headers, body, options }: HttpRequest): RequestInit {
  // Workers would give the interim 100 as the response.
  if (!hasSockets && headers.has('expect')) throw beyondFetch('The header "expect"', 'leave it out');
  const accepted = headers.get('accept-encoding');
  if (options.decodeContent === false && (accepted ?? 'identity') !== 'identity')
    throw beyondFetch('decodeContent: false with an accept-encoding header', 'fetch always decodes');
  const fields = withoutHopByHop(headers).merge({
    // fetch decodes what it asks for itself, which may be less than we can.
    'accept-encoding': options.decodeContent === false ? 'identity' : accepted === ACCEPT_ENCODING ? null : undefined,
    'content-length': body && !body.buffer ? body.length : null,
    // fetch would pass it on to the origin.
    'proxy-authorization': null,
  });
  return {
    headers: [...fields].map(([key, value]) => [fields.spelling(key), fetchValue(value)]),
    duplex: 'half',
    redirect: 'manual',
    dispatcher: options.dispatcher ?? globalMock(),
  } as RequestInit;
}
