import { memoize, memoizeText } from '../memoize.js';

export const REDACTED = '[redacted]';

/** Endings, so that `x-api-key`, `client_secret` and `refreshToken` all count. */
const ENDINGS =
  /(?:authorization|cookies?|token|secrets?|passwords?|passwd|passphrase|credentials?|signature|assertion|sess(?:ion)?id|codeverifier|(?:api|app|access|auth|client|functions|license|private|secret|session|subscription)key)$/;
const EXACT_NAMES = /^x?(?:auth|authentication|bearer|jwt|otp|pass|pwd|session)$/;

/** Vendors name a key after themselves, as in `Fastly-Key`. Only the hyphen tells it from `sort_key` or `monkey`. */
const VENDOR_KEY = /(?<!idempotency)-key\]?$/i;

/** Secrets in a URL, but everyday words in a JSON body. */
const QUERY_NAMES = /^(?:key|sig)$/i;

/** The names of each `sensitive` list without case or punctuation, so that a look-up need not go through the list. */
const squashed = memoize((names: readonly string[]) => new Set(names.map(squash)));

/** Whether a header, query parameter or field holds a secret. Case and punctuation do not count, but for `-key`. */
export function isSensitiveName(name: string, more?: readonly string[]): boolean {
  return isBuiltInName(name) || isListed(name, more);
}

export function isSensitiveParameter(name: string, more?: readonly string[]): boolean {
  return isBuiltInParameter(name) || isListed(name, more);
}

/** The same few names come up in every log line. */
const isBuiltInName = memoizeText((name) =>
  partsOf(name).some((part) => ENDINGS.test(squash(part)) || EXACT_NAMES.test(squash(part)) || VENDOR_KEY.test(part)),
);
const isBuiltInParameter = memoizeText((name) => QUERY_NAMES.test(name) || isBuiltInName(name));

function isListed(name: string, more: readonly string[] | undefined): boolean {
  return !!more?.length && partsOf(name).some((part) => squashed(more).has(squash(part)));
}

/** In `user[password]` and `password[0]` each part counts, as well as the whole. */
function partsOf(name: string): string[] {
  return name.includes('[') ? [name, ...name.split('[')] : [name];
}

function squash(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
