import { hash } from 'node:crypto';

/** SHA-256, in hexadecimal. */
export async function digest(text: string): Promise<string> {
  return hash('sha256', text);
}

export function toBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
}

/** In memory of its own: a small `Buffer.from` would keep a shared slab alive for as long as its entry. */
export function fromBase64(text: string): Uint8Array {
  const bytes = Buffer.allocUnsafeSlow(Buffer.byteLength(text, 'base64'));
  return bytes.subarray(0, bytes.write(text, 'base64'));
}
