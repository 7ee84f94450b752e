// What messages do for Node's streams, errors and console, which Workers with `nodejs_compat` have too.
import { basename } from '#platform/runtime';

interface ReadableTraits {
  destroyed?: boolean;
  errored?: unknown;
  readableEnded?: boolean;
  path?: unknown;
  on?(event: 'error', listener: () => void): void;
}

interface Printable {
  toJSON(): unknown;
}

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** Keeps a Node stream's failure for whoever reads it. With no listener, it would end the process. */
export function holdErrors(source: object): void {
  (source as ReadableTraits).on?.('error', ignore);
}

export function isSpentReadable(source: object): boolean | undefined {
  const { readableEnded, destroyed, errored } = source as ReadableTraits;
  return readableEnded || (destroyed && !errored);
}

/** The name of a file stream's file. */
export function fileNameOf(contents: unknown): string | undefined {
  const path = Symbol.asyncIterator in Object(contents) ? (contents as ReadableTraits).path : undefined;
  return typeof path === 'string' ? basename(path) : undefined;
}

/** Node fails a connection tried on several addresses with an AggregateError that has no message of its own. */
export function innerMessages(error: Error, messageOf: (inner: unknown) => string): string | undefined {
  const { errors } = error as { errors?: unknown };
  return !error.message && Array.isArray(errors) ? errors.map(messageOf).join('; ') : undefined;
}

/** Makes `console.log` show an instance as its `toJSON()`, which holds no secret, after `label` if there is one. */
export function inspectAsJson(Class: { prototype: Printable }, label?: string): void {
  function print(this: Printable, _depth: number, options: object, inspect: (...args: unknown[]) => string): unknown {
    return label ? `${label} ${inspect(this.toJSON(), options)}` : this.toJSON();
  }
  defineInspect(Class.prototype, { value: print, writable: true, configurable: true });
}

/** Gives an object the method that `console.log` shows it by. */
export function defineInspect(target: object, method: PropertyDescriptor): void {
  Object.defineProperty(target, INSPECT, method);
}

function ignore(): void {}
