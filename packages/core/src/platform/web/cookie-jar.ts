import type { Store } from 'tough-cookie';
import { unavailable } from '../../errors/unavailable.js';
import type { CookieJarLike } from '../../message/options/option-values.js';

/** Importing tough-cookie here would put it in every bundle. */
export function createDefaultJar(): CookieJarLike {
  throw unavailable('cookies: true', 'pass new CookieJar(), from @handlerstack/core/cookies');
}

export function openCookieFile(_path: string | URL, _keepSession: boolean): Store {
  throw unavailable('FileCookieJar', 'use CookieJar');
}
