import type { Readable } from 'node:stream';
import { timedOut } from '../../errors/network-errors.js';
import { type ByteStream, closeSource, isByteStream } from '../../message/body/byte-source.js';
import { isBytes } from '../../message/body/bytes.js';
import { formLength } from '../../message/body/form-package.js';
import { isBlob, type RequestBody, type Segment } from '../../message/body/request-body.js';
import { holdErrors } from '../../message/node-interop.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import { JointSignal } from '../../wait/joint-signal.js';
import { abortable } from '../../wait/on-abort.js';
import { startLimit } from '../../wait/timer.js';
import { fileLength } from './file-length.js';
import { MeasuredBody } from './measured-body.js';

type Opener = Extract<Segment, () => unknown>;

/** Whether the body's length is unknown, and might be found. */
export function needsMeasuring({ body, headers }: HttpRequest): boolean {
  return body !== undefined && body.length === undefined && !headers.has('content-length');
}

/**
 * Sends a request with its body's length, if every stream in it is a file's. S3 and others refuse an upload in chunks.
 * Each attempt measures anew, since a function may open a file that has changed. The time that this takes counts
 * toward `timeout`, so `send` is told of it.
 */
export async function sendMeasured(
  request: HttpRequest,
  send: (measured: HttpRequest, spent: number) => Promise<HttpResponse>,
): Promise<HttpResponse> {
  const { timeout } = request.options;
  request.throwIfAborted();
  const start = performance.now();
  const sources = new OpenedSources();
  const joint = new JointSignal(request);
  const timer = startLimit(timeout, () => joint.abort(timedOut(request, 'attempt', timeout as number, false)));
  try {
    const body = await abortable(sources.measure(request.body as RequestBody), joint.signal).finally(() => {
      clearTimeout(timer);
      joint.release();
    });
    const response = await send(request.withState({ body }), performance.now() - start);
    // A server may answer before it has read the body.
    response.finished().then(() => sources.close());
    return response.withState({ request });
  } catch (error) {
    sources.close();
    throw error;
  }
}

/** The streams that a body's functions opened to be measured, until the upload takes them. */
class OpenedSources {
  readonly #unread = new Set<Promise<ByteStream>>();
  #closed = false;

  async measure(body: RequestBody): Promise<RequestBody> {
    const segments = [...body.segments];
    segments.forEach(hold);
    let length: number | undefined = 0;
    for (const [index, segment] of segments.entries()) {
      let source: unknown = segment;
      if (typeof segment === 'function') {
        const opening = this.#open(segment);
        segments[index] = () => (this.#unread.delete(opening) ? opening : segment());
        // The upload reports a failure, as it does for any source.
        source = await opening.catch(() => undefined);
      }
      const size = await lengthOf(source);
      length = size === undefined ? undefined : length + size;
      if (length === undefined || this.#closed) break;
    }
    return new MeasuredBody(body, segments, length);
  }

  close(): void {
    this.#closed = true;
    for (const opening of this.#unread) opening.then(closeSource).catch(() => {});
    this.#unread.clear();
  }

  #open(opener: Opener): Promise<ByteStream> {
    const opening = (async () => {
      const source = await opener();
      hold(source);
      return source;
    })();
    this.#unread.add(opening);
    return opening;
  }
}

/** Keeps a stream's failure and its data for the upload. With a `data` listener, say for progress, it would flow away. */
function hold(source: unknown): void {
  if (!isByteStream(source)) return;
  holdErrors(source);
  if ((source as Readable).readableFlowing) (source as Readable).pause();
}

async function lengthOf(source: unknown): Promise<number | undefined> {
  if (isBytes(source)) return source.length;
  if (isBlob(source)) return source.size;
  return isByteStream(source) ? ((await formLength(source)) ?? (await fileLength(source))) : undefined;
}
