/**
 * Whether this is Cloudflare Workers, whichever side of the platform was bundled. `navigator` would tell too, but only
 * from a certain compatibility date.
 */
export function isWorkers(): boolean {
  return (globalThis as { WebSocketPair?: unknown }).WebSocketPair !== undefined;
}
