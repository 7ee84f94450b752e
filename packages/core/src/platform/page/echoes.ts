import { TELLING_PREFIX } from '../../message/redact/echoes.js';
import type { Span } from '../../message/redact/secret-fields.js';

/** Searches a text for each secret in turn, where a server builds an index of them all. */
export function echoFinder(secrets: readonly string[]): (text: string) => Span[] {
  return (text) => {
    const spans: Span[] = [];
    for (const secret of secrets) {
      const opening = secret.slice(0, TELLING_PREFIX);
      for (let start = text.indexOf(opening); start >= 0; start = text.indexOf(opening, start + 1)) {
        let end = start;
        while (end < text.length && text[end] === secret[end - start]) end++;
        spans.push([start, end]);
      }
    }
    return spans;
  };
}
