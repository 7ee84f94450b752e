import type { Cookie, Store, CookieJar as ToughCookieJar } from 'tough-cookie';
import { decode, view } from '#platform/bytes';
import { wrongKind } from '../errors/invalid-input.js';
import { messageOf } from '../errors/transfer-error.js';
import { byteOrder } from '../message/body/charset.js';
import { type BoundedStore, hasExpired, idOf } from './bounded-store.js';
import { decodeFile } from './cookie-text.js';
import { readForeignCookies } from './foreign-formats.js';
import { settled } from './settled.js';

/**
 * Adds the cookies of a Netscape cookies.txt, as curl, wget, yt-dlp and browser extensions write it, or of Guzzle's
 * cookie file, to any tough-cookie jar. Each replaces the jar's cookie of the same name, domain and path. It resolves
 * to their number, without those that have expired.
 *
 * - In a cookies.txt, `#HttpOnly_` lines are read, and an expiry of `0`, `-1` or nothing marks a session cookie.
 * - As in Guzzle, a cookie from its file also goes to subdomains, unless its record has `"HostOnly": true`.
 * - Pass bytes if the file may not be UTF-8. UTF-16 is known by its byte order mark, and in any other file a value goes
 *   back to the server byte for byte.
 * - A malformed file adds nothing. The error has the code `ERR_COOKIE_FILE`, gives the number of the line or record,
 *   and quotes no value. More than 3,300 cookies for a `CookieJar` or `FileCookieJar` is a `RangeError`.
 *
 * @example await importCookies(jar, await readFile('cookies.txt'));
 */
export async function importCookies(jar: ToughCookieJar, text: string | Uint8Array): Promise<number> {
  const store: (Store & Partial<Pick<BoundedStore, 'putAll'>>) | undefined = jar?.store;
  if (typeof store?.putCookie !== 'function') throw wrongKind("importCookies's jar", 'a tough-cookie jar', jar);
  if (typeof text !== 'string' && !ArrayBuffer.isView(text)) {
    throw wrongKind("importCookies's text", "a file's text or bytes", text);
  }
  const cookies = [...new Map(read(text).map((cookie) => [idOf(cookie), cookie])).values()].filter(
    (cookie) => !hasExpired(cookie),
  );
  await (store.putAll ? store.putAll(cookies) : putOrUndo(store, cookies));
  return cookies.length;
}

function read(contents: string | Uint8Array): Cookie[] {
  try {
    const [text, isBytes] = typeof contents === 'string' ? [contents, false] : textOf(view(contents));
    if (text.includes('\0')) {
      throw new Error("it has zero bytes, as UTF-16 has; pass the file's bytes, with their byte order mark");
    }
    if (/^[^\s#[{]+\.(?:txt|json)$/.test(text)) throw new Error("it is a file's name; pass the file's text or bytes");
    return readForeignCookies(text.replace(/^\ufeff/, ''), isBytes);
  } catch (error) {
    const message = `The cookie file cannot be imported: ${messageOf(error)}. No cookie was added`;
    throw Object.assign(new Error(message), { code: 'ERR_COOKIE_FILE' });
  }
}

function textOf(bytes: Uint8Array): [text: string, isBytes: boolean] {
  try {
    return [decodeFile(bytes), false];
  } catch (error) {
    if (byteOrder(bytes)) throw error;
    // curl writes a cookie's bytes as the server sent them, and they must go back so.
    return [decode(bytes, 'latin1'), true];
  }
}

/** A user's store has no transactions, so after a failure its earlier cookies are restored. */
async function putOrUndo(store: Store, cookies: readonly Cookie[]): Promise<void> {
  const undo: (() => Promise<unknown>)[] = [];
  try {
    for (const cookie of cookies) {
      const { domain, path, key } = cookie;
      const old = await settled<Cookie | undefined>((done) => store.findCookie(domain, path, key, done));
      await settled((done) => (old ? store.updateCookie(old, cookie, done) : store.putCookie(cookie, done)));
      undo.push(() =>
        settled((done) => (old ? store.updateCookie(cookie, old, done) : store.removeCookie(domain, path, key, done))),
      );
    }
  } catch (error) {
    // The first failure is the one to report.
    for (const step of undo) await step().catch(() => {});
    throw error;
  }
}
