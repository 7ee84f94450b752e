import type { Socket } from 'node:net';

interface Handle {
  readonly writeQueueSize?: number;
  readonly _parent?: Handle;
}

/**
 * Whether TLS holds bytes that the TCP socket beneath it is not trying to write. When a write meets a reset, Node's
 * session can miss the error, stop reading and wait for ever. No public property tells that from a slow upload, so this
 * reads the handles. Without them it says no, and a timeout ends the calls.
 * RECHECK(Node): the `writeQueueSize` of a TLS socket's `_handle`, and of its `_parent`.
 */
export function hasFailedWrite(socket: Socket): boolean {
  const tls = (socket as { _handle?: Handle | null })._handle;
  return Boolean(tls?.writeQueueSize) && tls?._parent?.writeQueueSize === 0;
}
