import { openCookieFile } from '#platform/cookie-jar';
import { keepName } from '../errors/keep-name.js';
import { flag, shape } from '../message/options/checks.js';
import { CookieJar } from './cookie-jar.js';

export interface FileCookieJarOptions {
  /**
   * Save cookies that have no expiry, as most logins' do. `false`, which is Guzzle's default, keeps them in memory
   * alone. Default: true.
   */
  storeSessionCookies?: boolean;
}

const checkOptions = shape<FileCookieJarOptions>({ storeSessionCookies: flag });

/**
 * A jar that the constructor loads from a path or a `file:` URL. A missing or empty file is an empty jar. It is saved
 * synchronously at every change, once for each response that changes a cookie.
 *
 * The file is written beside its target and renamed, so a crash leaves the old file or the new one. Its mode is `0600`,
 * and that of any folder made for it `0700`. A symbolic link is followed. A damaged file, or one from a newer release,
 * is never overwritten: the constructor, or the save that finds it, throws an error with the code `ERR_COOKIE_FILE`
 * that names the file and the problem. After a failed save, the change stays in memory until the next.
 *
 * Any number of jars and processes can share a file. A save locks it, merges what the others have set and deleted, and
 * writes the result. Of two changes to one cookie, the later save wins.
 *
 * - The lock is a folder, such as `cookies.json.lock`, made by proper-lockfile. A save blocks while it waits, and fails
 *   with `ERR_COOKIE_FILE` after 30 seconds.
 * - A process that is killed during a save loses only that save. The next one takes over its lock in about half a
 *   second, and removes its temporary file. A paused process loses its lock within three seconds, and repeats its save
 *   when it wakes.
 * - proper-lockfile loads at the first save, and its signal listeners are removed at once. They stay only if your
 *   install gives it a separate copy of signal-exit 3; `SIGINT` and `SIGTERM` then end the process at the next turn of
 *   the event loop.
 *
 * @example const client = new Client({ cookies: new FileCookieJar('cookies.json') });
 */
export class FileCookieJar extends CookieJar {
  static {
    keepName(FileCookieJar, 'FileCookieJar');
  }

  constructor(path: string | URL, options: FileCookieJarOptions = {}) {
    const { storeSessionCookies = true } = checkOptions(options, "FileCookieJar's options");
    super(openCookieFile(path, storeSessionCookies));
  }
}
