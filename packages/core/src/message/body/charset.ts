import { decode, decodeAs } from '#platform/bytes';

/** Decodes by the byte order mark, else the declared charset, else as UTF-8. */
export function decodeText(bytes: Uint8Array, contentType: string | undefined): string {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return decode(bytes.subarray(3));
  const label = byteOrder(bytes) ?? (contentType && /;\s*charset\s*=\s*["']?([\w.:-]+)/i.exec(contentType)?.[1]);
  return label ? decodeAs(label, bytes) : decode(bytes);
}

/** The kind of UTF-16 that a byte order mark declares. */
export function byteOrder(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}
