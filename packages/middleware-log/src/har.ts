import { check, type Middleware, named } from '@handlerstack/core';
import { type Har, type HarEntry, harEntry } from './har-entry.js';
import { observe } from './observe.js';

const CREATOR = { name: 'handlerstack', version: '0.1.1' };

export interface HarOptions {
  /** The most entries kept; the oldest are dropped first. Default 500. */
  maxEntries?: number;
  /** The most characters kept of each body; 0 reads none. Default 16,384. */
  bodyLimit?: number;
}

const checkOptions = check.shape<HarOptions>({ maxEntries: check.count(1), bodyLimit: check.count(0) });

/** A middleware that `JSON.stringify` turns into a HAR file. */
export interface HarRecorder extends Middleware {
  /** A copy of the archive, its entries in the order in which they started. */
  toJSON(): Har;
  /** Forgets the entries so far. */
  clear(): void;
}

/**
 * Records exchanges as HAR 1.2, with secrets redacted, for a browser's network panel.
 *
 * A failure has its message in `_error`, and status 0 if no response came. A binary or streamed body has a `comment` in
 * place of its text. Queueing, DNS, connecting and TLS count as `blocked`, and sending counts as `wait`. `httpVersion`
 * is always `HTTP/1.1`.
 *
 * @example const recorder = har(); stack.push(recorder); await writeFile('api.har', JSON.stringify(recorder));
 */
export function har(options: HarOptions = {}): HarRecorder {
  const { maxEntries = 500, bodyLimit = 16_384 } = checkOptions(options, 'har');
  const kept: { start: number; entry: HarEntry }[] = [];

  const middleware: Middleware = (next) =>
    observe('har', next, async (exchange) => {
      const start = performance.now() - (exchange.duration ?? 0);
      const entry = await harEntry(exchange, bodyLimit);
      if (kept.push({ start, entry }) > maxEntries) kept.shift();
    });
  return Object.assign(named('har', middleware, { kind: 'har', credentials: 'none' }), {
    toJSON(): Har {
      const entries = kept.toSorted((a, b) => a.start - b.start).map(({ entry }) => entry);
      return structuredClone({ log: { version: '1.2', creator: CREATOR, entries } });
    },
    clear(): void {
      kept.length = 0;
    },
  });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(har, 'name', { value: 'har' });
