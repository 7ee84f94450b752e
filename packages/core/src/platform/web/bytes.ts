export function encode(text: string, encoding?: 'utf8' | 'latin1'): Uint8Array {
  return encoding === 'latin1'
    ? Uint8Array.from(text, (character) => character.charCodeAt(0))
    : new TextEncoder().encode(text);
}

export function decode(bytes: Uint8Array, encoding?: 'utf8' | 'latin1'): string {
  // To TextDecoder, "latin1" means windows-1252.
  return encoding === 'latin1'
    ? Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')
    : new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
}

export function decodeAs(label: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    return decode(bytes);
  }
}

export function view(data: ArrayBufferView | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(data)
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : new Uint8Array(data);
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

export function fromBase64(text: string): Uint8Array {
  const digits = text.replace(/[^A-Za-z\d+/]/g, '');
  // One digit left over holds no complete byte, and atob would throw at it.
  return encode(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits), 'latin1');
}
