import { innerMessages } from '#platform/node-interop';
import type { HttpRequest } from '../message/request.js';
import { isError } from './built-ins.js';
import { keepName } from './keep-name.js';

export interface TransferErrorInit {
  /** May be left out of an error that a handler throws: the stack fills it in. */
  request?: HttpRequest;
  /** Defaults to the code of `cause`, else to one made from the class's name, such as `ERR_SERVER`. */
  code?: string;
  cause?: unknown;
}

/**
 * The base class of every error that a call fails with, except bad input (a `TypeError`) and an abort
 * (`signal.reason`).
 */
export class TransferError extends Error {
  static {
    keepName(TransferError, 'TransferError');
  }

  declare readonly request: HttpRequest;
  declare readonly code: string;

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
