import type { Readable, Writable } from 'node:stream';
import { holdErrors } from '#platform/node-interop';
import { RequestBody } from '../../message/body/request-body.js';
import { nodeStream } from './streams.js';

interface PackageForm {
  getBoundary(): string;
  pipe(destination: Writable): unknown;
  getBuffer(): Uint8Array;
  getLength(done: (error: unknown, length: number) => void): void;
  on(event: 'error', listener: (error: Error) => void): void;
}

/** A form has one stream, so that a second use is refused. It would otherwise go out with no parts. */
const streams = new WeakMap<object, Readable>();
const forms = new WeakMap<object, PackageForm>();

/** The body for a form of the `form-data` package; undefined for any other value. */
export function encodeFormPackage(value: unknown): RequestBody | undefined {
  const form = value as PackageForm | undefined;
  if (typeof form?.getBoundary !== 'function' || typeof form.pipe !== 'function') return undefined;
  const contents = streams.get(form) ?? inMemory(form) ?? streamOf(form);
  return new RequestBody([contents], `multipart/form-data; boundary=${form.getBoundary()}`);
}

/** The length of a form's stream, if it is one and the form knows the length of every part. */
export async function formLength(stream: object): Promise<number | undefined> {
  const form = forms.get(stream);
  if (!form) return undefined;
  return await new Promise((resolve) =>
    form.getLength((error, length) => resolve(error || !Number.isSafeInteger(length) ? undefined : length)),
  );
}

function inMemory(form: PackageForm): Uint8Array | undefined {
  try {
    return form.getBuffer();
  } catch {
    // The package tells in no other way that a part is a stream.
    return undefined;
  }
}

/** The form is a stream of Node's oldest kind, which can only be piped. It starts at the first read. */
function streamOf(form: PackageForm): Readable {
  const { PassThrough, Readable } = nodeStream();
  const piped = new PassThrough();
  holdErrors(piped);
  form.on('error', (error) => piped.destroy(error));
  async function* read(): AsyncGenerator<Uint8Array> {
    form.pipe(piped);
    yield* piped;
  }
  const stream = Readable.from(read(), { objectMode: false });
  streams.set(form, stream);
  forms.set(stream, form);
  return stream;
}
