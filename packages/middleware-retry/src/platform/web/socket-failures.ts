import type { NetworkError } from '@handlerstack/core';

/** The web has no socket transport to fail. */
export function isTransientOnSockets(_error: NetworkError): boolean | undefined {
  return;
}
