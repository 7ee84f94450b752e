import type { Readable } from 'node:stream';
import { ByteCollector, isCostlyToKeep } from '../../../message/body/byte-collector.js';

/**
 * Gathers what a paused stream still receives, until the returned function is called. Node keeps a buffer for each frame,
 * so a window's worth of tiny frames would take a hundred times its size. Reading them instead would reopen the window.
 * Node has no event for data that reaches a paused stream, so this stands in for the stream's `push`. Should Node stop
 * calling that, nothing is gathered and nothing is lost.
 */
export function holdChunks(stream: Readable): () => void {
  let held: ByteCollector | undefined;
  const release = (): void => {
    const bytes = held?.copy();
    held = undefined;
    Reflect.deleteProperty(stream, 'push');
    if (bytes) stream.push(bytes);
  };
  const push = stream.push.bind(stream);
  stream.push = (chunk: Buffer | null): boolean => {
    if (chunk === null) release();
    if (chunk === null || (!held && !isCostlyToKeep(chunk))) return push(chunk);
    held ??= new ByteCollector();
    held.add(chunk);
    return false;
  };
  return release;
}
