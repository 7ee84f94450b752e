import { decode, encode } from '#platform/bytes';
import { ACCEPT_ENCODING, hasSockets } from '#platform/runtime';
import { toWebStream } from '../../message/body/web-stream.js';
import { withoutHopByHop } from '../../message/connection-headers.js';
import type { HttpRequest } from '../../message/request.js';
import { isWorkers } from '../../platform/workers.js';
import { bodyAsText, globalMock, isGlobalDispatcherMock, isMock } from '../mock-agent.js';
import { Upload, type UploadListener } from '../upload.js';
import { beyondFetch } from './fetch-limits.js';
import type { FetchTransfer, Send } from './fetch-transfer.js';

type FixedLengthStream = new (length: number) => TransformStream<Uint8Array, Uint8Array>;

/** Sends a request through the fetch of Node, Bun, Deno or a Worker, and resolves at the response's headers. */
export async function sendFromServer(request: HttpRequest, transfer: FetchTransfer, send: Send): Promise<Response> {
  const init = initOf(request);
  const { body } = request;
  // In a Worker, a body with a length goes as one Blob, which gets a content-length.
  if (!body || (hasSockets ? body.buffer : body.length !== undefined))
    return await transfer.awaitHeaders(send({ ...init, body: wholeBody(request) }), body?.length);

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
    return await transfer.awaitServer(send({ ...init, body: streamedBody(upload, declared) }));
  } finally {
    isAwaitingHeaders = false;
  }
}

function initOf({ headers, body, options, crossOrigin }: HttpRequest): RequestInit {
  // Workers would give the interim 100 as the response.
  if (!hasSockets && headers.has('expect')) throw beyondFetch('The header "expect"', 'leave it out');
  const accepted = headers.get('accept-encoding');
  if (options.decodeContent === false && (accepted ?? 'identity') !== 'identity')
    throw beyondFetch('decodeContent: false with an accept-encoding header', 'fetch always decodes');
  const fields = withoutHopByHop(headers).merge({
    // fetch decodes what it asks for itself, which may be less than we can.
    'accept-encoding': options.decodeContent === false ? 'identity' : accepted === ACCEPT_ENCODING ? null : undefined,
    'content-length': body && !body.buffer ? body.length : null,
    // fetch passes it on to the origin, which is right only for the gateway that it was meant for.
    'proxy-authorization': crossOrigin ? null : undefined,
  });
  return {
    headers: [...fields].map(([key, value]) => [fields.spelling(key), isWorkers() ? asUtf8(value) : value]),
    duplex: 'half',
    redirect: 'manual',
    dispatcher: options.dispatcher ?? globalMock(),
  } as RequestInit;
}

function wholeBody(request: HttpRequest): RequestInit['body'] {
  const { body, options } = request;
  const isMocked = options.dispatcher ? isMock(options.dispatcher) : isGlobalDispatcherMock();
  return ((isMocked ? bodyAsText(request) : undefined) ?? body?.buffer ?? body?.toBlob()) as RequestInit['body'];
}

function streamedBody(upload: Upload, length: string | undefined): RequestInit['body'] {
  if (hasSockets) return upload.chunks as unknown as RequestInit['body'];
  const stream = toWebStream({ [Symbol.asyncIterator]: () => upload.chunks, destroy: () => upload.close() });
  // Workers ignore a content-length header, and take the length from this class.
  const { FixedLengthStream } = globalThis as { FixedLengthStream?: FixedLengthStream };
  return length && FixedLengthStream ? stream.pipeThrough(new FixedLengthStream(Number(length))) : stream;
}

/** Our headers hold bytes, one to a character. Workers send a value as UTF-8, so bytes that are UTF-8 go as their text. */
function asUtf8(value: string): string {
  const text = decode(encode(value, 'latin1'));
  return text.includes('\ufffd') ? value : text;
}
