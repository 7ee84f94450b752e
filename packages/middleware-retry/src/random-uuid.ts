/** A version 4 UUID (RFC 9562). `crypto.randomUUID` is missing on a page that is not served over https. */
export function randomUuid(): string {
  const random = crypto.getRandomValues(new Uint8Array(36));
  // The variant leaves `v` two random bits: it is 8, 9, a or b.
  return 'xxxxxxxx-xxxx-4xxx-vxxx-xxxxxxxxxxxx'.replace(/[xv]/g, (digit, at: number) => {
    const byte = random[at] as number;
    return (digit === 'v' ? 8 + (byte % 4) : byte % 16).toString(16);
  });
}
