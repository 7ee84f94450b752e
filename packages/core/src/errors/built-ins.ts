interface BuiltIns {
  ArrayBuffer: ArrayBuffer;
  Blob: Blob;
  Date: Date;
  File: File;
  Promise: Promise<unknown>;
  ReadableStream: ReadableStream;
  RegExp: RegExp;
  URL: URL;
  URLSearchParams: URLSearchParams;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

/**
 * `instanceof` that also accepts a value from another realm. An iframe, `node:vm` and Jest each have their own
 * built-in classes, so under Jest a Date that Node made is not an `instanceof Date`.
 */
export function isBuiltIn<Name extends keyof BuiltIns>(value: unknown, name: Name): value is BuiltIns[Name] {
  return isObject(value) && (value instanceof globalThis[name] || tagOf(value) === `[object ${name}]`);
}

/** Whether a value is an error, from this realm or another. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === '[object Error]' || tagOf(value) === '[object DOMException]';
}

export function isTypeError(value: unknown): value is TypeError {
  return value instanceof TypeError || (isError(value) && value.name === 'TypeError');
}
