import { byteOrder } from '../message/body/charset.js';
/**
 * Whether a parsed `Domain` is no host, though tough-cookie's canonical form of it may be one: `..example.com`, or
 * `example.com/é`. tough-cookie accepts such a cookie and never sends it.
 */
export function isMalformedDomain(domain: string | null | undefined): boolean {
  if (!domain) return false;
  return /^[.\s]/.test(domain) || (/[\x80-\uffff]/.test(domain) && /[\s/\\@:?#%\xad]/.test(domain));
}

/**
 * tough-cookie decodes a request's path before it compares, so the path `/my%20app` would match nothing. An escape
 * that no URL needs, as in `/c%61rt`, names another path than `/cart`, and is decoded only if `pathname`, where the
 * cookie came from, is spelt so too.
 */
export function decodePath(path: string, pathname = ''): string {
  try {
    const decoded = decodeURI(path);
    const isNeedless = (sequence: string): boolean => /[\w.~!*'()-]/.test(decodeURIComponent(sequence));
    if (path.match(/%[2-7][\da-f]/gi)?.some(isNeedless) && !pathname.startsWith(path)) return path;
    // tough-cookie would trim a final space, and `/a%20` would match `/a`.
    return decoded.trim() === decoded ? decoded : path;
  } catch {
    return path;
  }
}

/** The text of a cookie file in UTF-8, or in UTF-16 with a byte order mark. */
export function decodeFile(bytes: Uint8Array): string {
  const encoding = byteOrder(bytes) ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // Guessing the encoding could corrupt a value, and the next save would make that permanent.
    throw new Error(`it is not valid ${encoding.toUpperCase()}`);
  }
}

/** `JSON.parse` for a file that holds secrets: its error gives the line, and quotes nothing. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /at position (\d+)/.exec((error as Error).message)?.[1];
    const where = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new Error(`it is not valid JSON${where}`);
  }
}
