import { bufferResponse } from '../../message/body/buffer-response.js';
import { StreamedBody } from '../../message/body/streamed-body.js';
import type { Handler } from '../../message/handler.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { JointSignal } from '../../wait/joint-signal.js';
import { abortable } from '../../wait/on-abort.js';
import { refuseUnaskedPart } from './resume.js';
import { sinkError } from './sink-error.js';
import type { Sink } from './target.js';
import { lockStream } from './web-target.js';

const NAME = 'the WritableStream';

/** A page's download: one request, piped into a WritableStream. It does not resume. */
export async function download(next: Handler, given: HttpRequest, sink: Sink): Promise<HttpResponse> {
  // A page's check of the option lets no other kind through.
  const stream = sink as WritableStream<Uint8Array>;
  const request = given.withOptions({ sink: null, stream: true });
  try {
    // A sink that cannot be written fails before anything is sent.
    lockStream(stream).releaseLock();
  } catch (cause) {
    throw sinkError(request, NAME, cause);
  }
  const response = await next(request);
  if (!response.ok || request.method === 'HEAD' || request.options.dryRun)
    return await bufferResponse(request, response);
  await refuseUnaskedPart(request, response);
  await pipe(request, response, stream);
  return response.withState({ body: new StreamedBody(`it went to the sink, ${NAME}`) });
}

async function pipe(request: HttpRequest, response: HttpResponse, stream: WritableStream<Uint8Array>): Promise<void> {
  const stop = new JointSignal(request.options.signal);
  const { signal } = stop;
  if (response.content instanceof StreamedBody) response.content.whenSettled((error) => error && stop.abort(error));
  try {
    // pipeTo waits for a stalled write, and an abort or a timeout must not.
    await abortable(response.webStream().pipeTo(stream, { signal }), signal);
  } catch (cause) {
    throw signal.aborted ? signal.reason : sinkError(request, NAME, cause);
  } finally {
    stop.release();
    await response.discard();
  }
}
