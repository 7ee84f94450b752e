import type { Scope } from '../call/scope.js';
import { defineInspect } from '../node-interop.js';
import { redactedOptions } from '../redact/printed-options.js';
import type { ResolvedOptions } from './request-options.js';

/**
 * What `request.options` is: a record that prints without its secrets, and that knows its call, so that a request
 * which is rebuilt from it stays in that call.
 */
export class OptionRecord {
  static {
    // Its prototype is a root, as `Object.prototype` is, so that it counts as a plain record wherever one is taken.
    const { prototype } = OptionRecord;
    Object.defineProperties(Object.setPrototypeOf(prototype, null), Object.getOwnPropertyDescriptors(Object.prototype));
    Object.defineProperty(prototype, 'toJSON', { value: print, writable: true });
    defineInspect(prototype, { value: print });
  }

  #scope: Scope | undefined;

  /** A copy that is not frozen yet. */
  static copy(options: ResolvedOptions, scope = OptionRecord.scopeOf(options)): Record<string, unknown> {
    const record = new OptionRecord();
    record.#scope = scope;
    return Object.assign(record as object, options) as Record<string, unknown>;
  }

  static scopeOf(options: unknown): Scope | undefined {
    return options instanceof OptionRecord ? options.#scope : undefined;
  }
}

function print(this: ResolvedOptions): unknown {
  return redactedOptions(this);
}
