import { toWebStream } from '../../message/body/web-stream.js';
import type { HttpRequest } from '../../message/request.js';
import type { Upload } from '../upload.js';

type FixedLengthStream = new (length: number) => TransformStream<Uint8Array, Uint8Array>;

/** A request's body in a form that a Worker's fetch can send. */
export function fetchBody({ body, headers }: HttpRequest, upload?: Upload): RequestInit['body'] {
  if (!upload) return (body?.buffer ?? body?.toBlob()) as RequestInit['body'];
  const stream = toWebStream({ [Symbol.asyncIterator]: () => upload.chunks, destroy: () => upload.close() });
  // Workers ignore a content-length header, and take the length from this class.
  const { FixedLengthStream } = globalThis as { FixedLengthStream?: FixedLengthStream };
  const length = headers.get('content-length');
  return length && FixedLengthStream ? stream.pipeThrough(new FixedLengthStream(Number(length))) : stream;
}
