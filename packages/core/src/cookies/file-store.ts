import type { Cookie } from 'tough-cookie';
import { decode } from '#platform/bytes';
import { isBuiltIn } from '../errors/built-ins.js';
import { messageOf } from '../errors/transfer-error.js';
import { BoundedStore, hasExpired, idOf } from './bounded-store.js';
import { decodeFile } from './cookie-text.js';
import { checkStorable, readCookies, writeCookies } from './file-format.js';
import { foreignFormatOf } from './foreign-formats.js';
import { readBytes, updateFile } from './private-file.js';

/** A cookie store that saves each change to its file before it returns. */
export class FileStore extends BoundedStore {
  readonly #path: string;
  readonly #keepSession: boolean;
  /** The file as it was last read or written. */
  #known = '';
  readonly #unsaved = new Set<string>();
  /** A session cookie that another jar stored stays in the file, even if we store none of our own. */
  readonly #loaded = new WeakSet<Cookie>();
  #batches = 0;

  constructor(path: string, keepSession: boolean) {
    super();
    this.#path = path;
    this.#keepSession = keepSession;
    this.#catchUp();
  }

  /** Writes the file once for all of the changes. */
  async batch(changes: () => Promise<void>): Promise<void> {
    this.#batches++;
    try {
      await changes();
    } finally {
      this.#batches--;
    }
    this.#save();
  }

  protected override admit(cookie: Cookie): void {
    checkStorable(cookie);
  }

  protected override changed(ids: readonly string[]): void {
    for (const id of ids) this.#unsaved.add(id);
    if (this.#batches === 0) this.#save();
  }

  protected override refresh(): void {
    this.#catchUp();
  }

  #isKept(cookie: Cookie): boolean {
    return isBuiltIn(cookie.expires, 'Date') ? !hasExpired(cookie) : this.#keepSession || this.#loaded.has(cookie);
  }

  /**
   * Merges what other jars have written to the file, except where we have a newer change. Returns whether there was
   * any.
   */
  #catchUp(): boolean {
    const theirs = this.#readIfChanged();
    if (!theirs) return false;
    const before = new Map(this.cookies);
    for (const cookie of before.values()) if (this.#isKept(cookie)) this.erase(cookie);
    for (const cookie of theirs) {
      if (hasExpired(cookie) || this.#unsaved.has(idOf(cookie))) continue;
      // The file does not say when a cookie was used, and eviction goes by that.
      const old = before.get(idOf(cookie));
      cookie.lastAccessed = old?.lastAccessed ?? cookie.creation;
      if (old) cookie.creationIndex = old.creationIndex;
      this.#loaded.add(cookie);
      this.insert(cookie);
    }
    // Last, so that they are the last to be evicted.
    for (const cookie of [...this.#unsaved].flatMap((id) => before.get(id) ?? [])) this.insert(cookie);
    return true;
  }

  #readIfChanged(): Cookie[] | undefined {
    let bytes: Uint8Array | undefined;
    let text: string | undefined;
    try {
      bytes = readBytes(this.#path);
      text = decodeFile(bytes);
      if (text === this.#known) return undefined;
      const cookies = readCookies(text);
      this.#known = text;
      return cookies;
    } catch (cause) {
      const format = bytes && foreignFormatOf(text ?? decode(bytes, 'latin1'));
      const fix = format
        ? `It looks like ${format}: give the jar another path, and read this file with importCookies(jar, text)`
        : 'Fix it, or move it away to start afresh';
      throw this.#error(`cannot be read: ${messageOf(cause)}. It is left as it is. ${fix}`, cause);
    }
  }

  #save(): void {
    if (this.#unsaved.size === 0) return;
    this.#catchUp();
    try {
      let text = this.#serialize();
      // A server that repeats its cookies costs no lock and no write.
      if (text !== this.#known) {
        updateFile(this.#path, () => {
          if (this.#catchUp()) text = this.#serialize();
          return text;
        });
      }
      this.#known = text;
      this.#unsaved.clear();
    } catch (cause) {
      throw this.#error(`cannot be written: ${messageOf(cause)}`, cause);
    }
  }

  #serialize(): string {
    const kept = [...this.cookies.values()].filter((cookie) => this.#isKept(cookie));
    return writeCookies(kept.sort((a, b) => a.creationIndex - b.creationIndex));
  }

  #error(fault: string, cause: unknown): Error {
    return Object.assign(new Error(`The cookie file ${this.#path} ${fault}`, { cause }), { code: 'ERR_COOKIE_FILE' });
  }
}
