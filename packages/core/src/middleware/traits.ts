import { isRecord, wrongKind } from '../errors/invalid-input.js';
import { type Check, callback, listOf, oneOf, shape, text } from '../message/options/checks.js';

/** What a middleware declares about itself, so that the stack and other middleware need not guess. */
export interface Traits {
  /**
   * What it is, for the rules of others. Ours use their default names, such as `'retry'`. Default: no kind, whatever
   * its name.
   */
  readonly kind?: string;
  /**
   * The credentials that it adds. `'fixed'` is the same identity for every call, and `'from-options'` only what the
   * options in `reads` show. Left out, it may add any.
   *
   * A `'fixed'` middleware may choose its identity by an option that `reads` lists. The cache trusts the declaration,
   * and runs a middleware without one even on a hit. `verifyMiddleware` checks `'none'` and `'fixed'`.
   */
  readonly credentials?: 'none' | 'fixed' | 'from-options';
  /**
   * The request options that it reads. A configuration of named clients accepts these keys, and rejects any other that
   * it does not know. List `auth`, `cookies`, `httpErrors`, `retry` or `oauth2` if it implements that option, which
   * prevents the warning `HANDLERSTACK_OPTION_IGNORED`. Default: none.
   */
  readonly reads?: readonly string[];
  /** Gets a configured client's options at start-up, and throws if those that it reads are wrong. */
  readonly validate?: (options: Readonly<Record<string, unknown>>) => unknown;
  /**
   * The kinds that it must be inside of, each with the reason. A rule about its own kind holds only between two that
   * both declare one.
   */
  readonly inside?: Readonly<Record<string, string>>;
  /** The kinds that it must be outside of, each with the reason. */
  readonly outside?: Readonly<Record<string, string>>;
  /** A view of its state for `stateOf`: plain JSON data, with no secret. */
  readonly state?: () => unknown;
}

const rules: Check = (value, name) => {
  if (!isRecord(value)) throw wrongKind(name, "a record of kinds and reasons, such as { retry: 'why' }", value);
  for (const [kind, reason] of Object.entries(value)) text(reason, `${name}.${kind}`);
  return Object.freeze({ ...value });
};

export const checkTraits: Check<Traits> = shape<Traits>({
  kind: text,
  credentials: oneOf('none', 'fixed', 'from-options'),
  reads: listOf(text),
  inside: rules,
  outside: rules,
  state: callback,
  validate: callback,
});
