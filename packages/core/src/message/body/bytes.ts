import { ByteCollector } from './byte-collector.js';

/** Tells a body in memory from the other forms that core keeps. */
export function isBytes(content: unknown): content is Uint8Array {
  return ArrayBuffer.isView(content);
}

export async function readAll(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const read = new ByteCollector();
  for await (const chunk of chunks) read.add(chunk);
  return read.copy();
}
