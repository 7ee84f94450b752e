// Not the globals: fake timers would hold up an abort or `close()`, and Jest's jsdom environment has neither.
import { clearImmediate, setImmediate } from 'node:timers';
import type { Hash, Timer } from '../types.js';

/** Completes "… is not available in". */
export const runtimeName: string = 'bun' in process.versions ? 'Bun' : 'deno' in process.versions ? 'Deno' : 'Node';

/** Whether the default transport opens its own sockets. Otherwise it is `fetch`. */
export const hasSockets: boolean = true;

/** Whether this is a browser's page or worker, where the browser owns cookies, redirects and some headers. */
export const isBrowser: boolean = false;

/** The content codings that get decoded. Node lists zstd among its versions from 22.15, where zlib gained it. */
export const CODINGS: readonly string[] = ['gzip', 'deflate', 'br', ...('zstd' in process.versions ? ['zstd'] : [])];

/** The default `accept-encoding` header; undefined where `fetch` writes its own. */
export const ACCEPT_ENCODING: string | undefined = CODINGS.join(', ');

/** What a relative URL resolves against when no base is set; undefined where there is no page. */
export function pageUrl(): string | undefined {
  return undefined;
}

export function canHash(_name: string): boolean {
  return true;
}

export function createHash(name: string): Hash {
  return process.getBuiltinModule('node:crypto').createHash(name);
}

/**
 * Binds a function to the present AsyncLocalStorage context. A callback from a reused socket would otherwise see
 * the context of the request that opened it.
 */
export function inCallersContext<Args extends unknown[], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Result {
  return process.getBuiltinModule('node:async_hooks').AsyncResource.bind(run);
}

export function emitWarning(message: string, code: string | undefined): void {
  if (code) process.emitWarning(message, { type: 'HandlerstackWarning', code });
  else process.emitWarning(message, 'HandlerstackWarning');
}

export function writeToStderr(text: string): void {
  process.stderr.write(text);
}

/** Runs `task` after pending promises and I/O, and returns the function that cancels it. */
export function nextTask(task: () => void): () => void {
  const immediate = setImmediate(task);
  return () => clearImmediate(immediate);
}

/** Lets the process exit before the timer fires. */
export function unref(timer: Timer | undefined): void {
  timer?.unref?.();
}

export function captureStackTrace(error: Error): void {
  Error.captureStackTrace(error, captureStackTrace);
}

export function statusPhrase(status: number): string | undefined {
  return process.getBuiltinModule('node:http').STATUS_CODES[status];
}

/** The last part of a file's path. */
export function basename(path: string): string {
  return process.getBuiltinModule('node:path').basename(path);
}

/** Whether a web stream has been read from or cancelled. */
export function isDisturbed(stream: ReadableStream): boolean {
  return process.getBuiltinModule('node:stream').Readable.isDisturbed(stream as never);
}

/** Sixteen random bytes, as letters and digits. */
export function randomToken(): string {
  return process.getBuiltinModule('node:crypto').randomBytes(16).toString('hex');
}

export function environmentVariable(name: string): string | undefined {
  try {
    return process.env[name];
  } catch {
    // Deno without --allow-env.
    return undefined;
  }
}
