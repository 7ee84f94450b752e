const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Control characters, the separators of lines and paragraphs, and direction overrides. */
const UNSAFE = /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/;

/**
 * Escapes line breaks, terminal codes and direction overrides, so that text from a server stays one line of text.
 *
 * @example printable('a\r\nb'); // a\r\nb, with real backslashes
 */
export function printable(text: string): string {
  if (!UNSAFE.test(text)) return text;
  return text.replace(new RegExp(UNSAFE, 'g'), (character) => {
    const code = character.charCodeAt(0).toString(16);
    return NAMED[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`);
  });
}
