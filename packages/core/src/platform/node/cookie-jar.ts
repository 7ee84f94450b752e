import type { Store } from 'tough-cookie';
import { CookieJar } from '../../cookies/cookie-jar.js';
import { FileStore } from '../../cookies/file-store.js';
import type { CookieJarLike } from '../../message/options/option-values.js';
import { absolutePath } from './files.js';

/** The jar behind `cookies: true`. */
export function createDefaultJar(): CookieJarLike {
  return new CookieJar();
}

export function openCookieFile(path: string | URL, keepSession: boolean): Store {
  return new FileStore(absolutePath(path, 'FileCookieJar'), keepSession);
}
