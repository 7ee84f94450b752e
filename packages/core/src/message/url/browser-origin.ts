import { isBrowser } from '#platform/runtime';

/**
 * The origin of the page or web worker that this code runs in; undefined outside a browser. There, a header of your own
 * on a request to any other origin causes a preflight.
 */
export function browserOrigin(): string | undefined {
  return isBrowser ? (globalThis as { location?: { origin: string } }).location?.origin : undefined;
}
