import { readPiped } from '#platform/streams';
import type { Pipeable, Readable } from '../../platform/types.js';
import { RequestBody } from './request-body.js';

interface PackageForm extends Pipeable {
  getBoundary(): string;
  getBuffer(): Uint8Array;
  getLength(done: (error: unknown, length: number) => void): void;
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

function streamOf(form: PackageForm): Readable {
  const stream = readPiped(form);
  streams.set(form, stream);
  forms.set(stream, form);
  return stream;
}
