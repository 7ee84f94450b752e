// Everything made here is a Buffer, which is several times faster than TextEncoder on small texts.

export function encode(text: string, encoding: 'utf8' | 'latin1' = 'utf8'): Uint8Array {
  return Buffer.from(text, encoding);
}

/** Keeps a byte order mark, and gives U+FFFD for bytes that are not UTF-8. */
export function decode(bytes: Uint8Array, encoding: 'utf8' | 'latin1' = 'utf8'): string {
  return (view(bytes) as Buffer).toString(encoding);
}

/** The characters of windows-1252 from 0x80 to 0x9f, which some versions of Node decode as control codes. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Decodes by a charset's label. As in a browser, an unknown one counts as none. */
export function decodeAs(label: string, bytes: Uint8Array): string {
  const decoder = /^utf-?8$/i.test(label) ? undefined : decoderFor(label);
  if (!decoder) return decode(bytes);
  if (decoder.encoding !== 'windows-1252') return decoder.decode(bytes);
  return decode(bytes, 'latin1').replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252.charAt(code.charCodeAt(0) - 0x80));
}

function decoderFor(label: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

/** Shares the memory of `data`. */
export function view(data: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (Buffer.isBuffer(data)) return data;
  return ArrayBuffer.isView(data) ? Buffer.from(data.buffer, data.byteOffset, data.byteLength) : Buffer.from(data);
}

/** Always a copy, even of one chunk. */
export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  return Buffer.concat(chunks);
}

/** Skips characters that are not base64. */
export function fromBase64(text: string): Uint8Array {
  return Buffer.from(text, 'base64');
}
