// Warnings, timers, hashes and the environment, under Node's names but on web APIs. There is no async context.
import type { Hash, Timer } from '../types.js';
import { isWorkers } from '../workers.js';
import { concat } from './bytes.js';

export { statusPhrase } from './status-phrases.js';

const scope = globalThis as {
  location?: { href: string };
  document?: { baseURI: string };
};

export const hasSockets: boolean = false;

// A server-side worker has no page, and so no location.
export const isBrowser: boolean = scope.location != null;

export const runtimeName: string = isBrowser
  ? 'a browser'
  : isWorkers()
    ? 'Cloudflare Workers'
    : 'the web build, loaded without the "node" condition';

export const CODINGS: readonly string[] = ['gzip', 'deflate', 'br', 'zstd'];

export const ACCEPT_ENCODING: string | undefined = undefined;

export function pageUrl(): string | undefined {
  return scope.document?.baseURI ?? scope.location?.href;
}

/** Web Crypto has no MD5, though Workers add it, and is missing on a page that is not served over https. */
export function canHash(name: string): boolean {
  return crypto.subtle !== undefined && (name === 'sha256' || (name === 'md5' && isWorkers()));
}

export function createHash(name: string): Hash {
  const chunks: Uint8Array[] = [];
  return {
    update(bytes) {
      chunks.push(bytes.slice());
      return this;
    },
    async digest() {
      const bytes = concat(chunks) as Uint8Array<ArrayBuffer>;
      return toHex(new Uint8Array(await crypto.subtle.digest(name.replace('sha', 'sha-'), bytes)));
    },
  };
}

export function inCallersContext<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Result {
  return run;
}

export function emitWarning(message: string, code: string | undefined): void {
  console.warn(`${code ? `[${code}] ` : ''}HandlerstackWarning: ${message}`);
}

export function writeToStderr(text: string): void {
  console.debug(text.trimEnd());
}

export function nextTask(task: () => void): () => void {
  const timer = setTimeout(task, 0);
  return () => clearTimeout(timer);
}

/** No timer keeps a page or a Worker alive. */
export function unref(_timer: Timer | undefined): void {}

export function captureStackTrace(error: Error): void {
  (Error as { captureStackTrace?(error: Error, above: unknown): void }).captureStackTrace?.(error, captureStackTrace);
}

export function basename(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function isDisturbed(stream: ReadableStream): boolean {
  try {
    // The web shows it in no other way. This does not lock the stream.
    new Response(stream);
    return false;
  } catch {
    return true;
  }
}

/** `crypto.randomUUID` is missing on a page that is not served over https. */
export function randomToken(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('');
}

export function environmentVariable(_name: string): string | undefined {
  return undefined;
}

function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
