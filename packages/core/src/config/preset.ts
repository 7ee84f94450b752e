import type { Middleware } from '../message/handler.js';
import type { RequestOptions } from '../message/options/request-options.js';

/** What configured clients start from. `createClient` has one; write another to give your own clients a `stack`. */
export interface Preset {
  /** The weakest level of options. */
  readonly options: RequestOptions;
  /** The keys of a configuration's `stack`, outermost first. */
  readonly stack: Readonly<Record<string, PresetMiddleware>>;
}

export interface PresetMiddleware {
  /** Gets `{}` for `true`. A `TypeError` that starts with its key, as `check`'s do, gets its path put in front. */
  create(options: never): Middleware;
  /** With these, it is on unless a configuration says `false`. */
  readonly defaults?: object;
  /** Rewrites what one block of configuration says, before it is merged with the others. */
  read?(value: unknown): unknown;
}
