import { Timeline } from '../message/call/timeline.js';
import { innerMessages } from '../message/node-interop.js';
import type { HttpRequest } from '../message/request.js';
import { isError } from './built-ins.js';
import { keepName } from './keep-name.js';

export interface TransferErrorInit {
  /** May be left out of an error that a handler throws: the stack fills it in. */
  request?: HttpRequest;
  /** Defaults to the code of `cause`, else to one made from the class's name, such as `ERR_SERVER`. */
  code?: string;
  /** The underlying error. One of your own is printed as it is, without redaction. */
  cause?: unknown;
}

/**
 * The base class of every error that a call fails with, except bad input (a `TypeError`) and an abort
 * (`signal.reason`).
 *
 * `name` is the class's name, and `message` has the method, the redacted URL and what went wrong. `cause` is the
 * underlying error, if there is one. `stack` reaches the caller's own `await`.
 *
 * For an error of your own, extend one of core's classes. Each takes `(message, { request, code, cause })`, with its
 * own fields in the same record, so `class MaintenanceError extends ResponseError {}` also takes `response` and has the
 * code `ERR_MAINTENANCE`. A bundler may rename your class, and with it the error's `name` and default `code`. A request
 * in a template string is already redacted.
 */
export class TransferError extends Error {
  static {
    keepName(TransferError, 'TransferError');
    Object.defineProperty(TransferError.prototype, 'timeline', {
      get(this: TransferError) {
        return this.request?.call?.timeline ?? new Timeline();
      },
      // The client sets it, as a field that is printed with the error.
      set(this: TransferError, value: unknown) {
        Object.defineProperty(this, 'timeline', { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }

  /** The request that failed. It prints redacted, but its `url` and header values are the real ones. */
  declare readonly request: HttpRequest;
  /** Always a string, such as `ERR_SERVER` or the system's `ECONNRESET`. */
  declare readonly code: string;
  /** What happened to the call: each attempt and wait. */
  declare readonly timeline: Timeline;

  constructor(message: string, init: TransferErrorInit = {}) {
    super(message, init.cause === undefined ? undefined : { cause: init.cause });
    Object.defineProperty(this, 'name', { value: new.target.name, writable: true, configurable: true });
    this.request = init.request as HttpRequest;
    this.code = init.code ?? codeOf(init.cause) ?? codeFromName(this.name);
  }

  toJSON(): Record<string, unknown> {
    return { name: this.name, message: this.message, ...(this as object) };
  }
}

export function codeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function messageOf(error: unknown): string {
  if (!isError(error)) return String(error);
  return innerMessages(error, messageOf) ?? String(error.message).trim();
}

function codeFromName(name: string): string {
  const words = name.replace(/Error$/, '').replace(/(?<=[a-z])(?=[A-Z])/g, '_');
  return `ERR_${words.toUpperCase()}`;
}
