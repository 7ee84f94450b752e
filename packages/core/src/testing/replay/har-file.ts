import { absolutePath, insertBeforeEnding, readBytes, updateFile } from '#platform/files';
import { messageOf } from '../../errors/transfer-error.js';
import { type Archive, type Entry, httpEntries, parseHar } from './read-har.js';
import { emptyArchive } from './write-har.js';

/** How a file ends when we have written it, after its last entry. */
const ENDING = '\n    ]\n  }\n}\n';

/** A recording on disk. Several handlers and processes may add to one. */
export class HarFile {
  readonly #path: string;
  /** Whether this has written the file, with the entries last in it. */
  #canAppend = false;

  constructor(path: string | URL) {
    this.#path = absolutePath(path, 'ReplayHandler');
  }

  /** Undefined if the file is missing or empty. */
  read(): Entry[] | undefined {
    try {
      const archive = this.#archive();
      return archive && httpEntries(archive);
    } catch (cause) {
      throw this.error(`cannot be read: ${messageOf(cause)}. It is left as it is`);
    }
  }

  /** Adds an entry. `changes` maps the JSON of an entry to what replaces it, or to undefined to remove it. */
  add(entry: Entry, changes: ReadonlyMap<string, Entry | undefined>): void {
    try {
      const text = `,\n${JSON.stringify(entry, null, 2).replace(/(?<=^|\n)/g, '      ')}`;
      if (this.#canAppend && changes.size === 0 && insertBeforeEnding(this.#path, text, ENDING)) return;
      updateFile(this.#path, () => {
        const archive = this.#archive() ?? emptyArchive();
        const kept = archive.log.entries.flatMap((old) => {
          const json = changes.size > 0 ? JSON.stringify(old) : '';
          return changes.has(json) ? (changes.get(json) ?? []) : [old];
        });
        archive.log.entries = [...kept, entry];
        this.#canAppend = Object.keys(archive).at(-1) === 'log' && Object.keys(archive.log).at(-1) === 'entries';
        return `${JSON.stringify(archive, null, 2)}\n`;
      });
    } catch (cause) {
      throw this.error(`cannot be written: ${messageOf(cause)}`);
    }
  }

  error(fault: string, code = 'ERR_REPLAY_FILE'): Error {
    return Object.assign(new Error(`The recording ${this.#path} ${fault}`), { code });
  }

  #archive(): Archive | undefined {
    return parseHar(readBytes(this.#path));
  }
}
