import { printable } from './printable.js';
import type { Redactor } from './redactor.js';

/** The start of a body, safe to print: redacted, on one line and truncated to `limit` characters. */
export function excerpt(bytes: Uint8Array, contentType: string | undefined, redact: Redactor, limit: number): string {
  // Bytes to read past the limit, so that a secret which crosses it is still recognised.
  const lookAhead = 4096;
  const head = bytes.subarray(0, limit * 4 + lookAhead);
  const shown = redact.body(head, contentType, head.length < bytes.length)?.trim();
  if (shown === undefined) return `(${bytes.length} bytes of binary data)`;
  const truncated = shown.length > limit || head.length < bytes.length;
  return printable(shown.slice(0, limit).toWellFormed()) + (truncated ? '… (truncated)' : '');
}
