import { withoutHopByHop } from '../../message/connection-headers.js';
import type { HttpRequest } from '../../message/request.js';
import { DEFAULT_READ_TIMEOUT } from '../failure.js';
import { bodyAsText, isMock } from '../mock-agent.js';
import { Upload, type UploadListener } from '../upload.js';
import type { WireRequest } from './wire.js';

/** An upload for a body that goes in pieces; undefined for one that goes in a single write. */
export function uploadFor(request: HttpRequest, listener: UploadListener): Upload | undefined {
  const { body, options } = request;
  if (!body) return undefined;
  if (!body.buffer) return new Upload(request, body, listener);
  // A large buffer goes in pieces only if something is watching it move.
  const inPieces = body.buffer.length > 65_536 && (options.progress || options.readTimeout || options.renewOnProgress);
  return inPieces && !textForMock(request) ? new Upload(request, body, listener) : undefined;
}

export function toWireRequest(
  request: HttpRequest,
  upload: Upload | undefined,
  sender: WireRequest['sender'],
): WireRequest {
  const { address, body } = request;
  const { timeout, readTimeout, openEnded } = request.options;
  const { fields, spellings } = withoutHopByHop(request.headers);
  // The wire's timer is needed only where none of the exchange's would fire first.
  const isCovered = readTimeout !== undefined || (timeout && !openEnded && timeout <= DEFAULT_READ_TIMEOUT);
  const silence = isCovered ? 0 : DEFAULT_READ_TIMEOUT;
  return {
    origin: address.origin,
    path: address.path,
    method: request.method,
    headers: upload && body?.length !== undefined ? { ...fields, 'content-length': String(body.length) } : fields,
    spellings,
    crossOrigin: request.crossOrigin,
    sensitive: request.options.sensitive,
    body: body ? (upload?.chunks ?? textForMock(request) ?? body.buffer ?? null) : null,
    headersTimeout: silence,
    bodyTimeout: silence,
    sender,
  };
}

function textForMock(request: HttpRequest): string | undefined {
  return isMock(request.options.dispatcher) ? bodyAsText(request) : undefined;
}
