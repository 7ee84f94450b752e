import { loadDefaultJar } from '#platform/default-jar';
import type { CookieJarLike } from '../../message/options/option-values.js';

/** The jar behind `cookies: true`. It loads tough-cookie when it is first used. */
export class LazyJar implements CookieJarLike {
  #jar: Promise<CookieJarLike> | undefined;

  load(): Promise<CookieJarLike> {
    this.#jar ??= loadDefaultJar();
    return this.#jar;
  }

  async getCookieString(url: string): Promise<string> {
    return await (await this.load()).getCookieString(url);
  }

  async setCookie(cookie: string, url: string, options: { ignoreError: boolean }): Promise<unknown> {
    return await (await this.load()).setCookie(cookie, url, options);
  }
}

/** What `cookies: true` stands for in a client with this option: its own jar, a new one, or else its parent's. */
export function jarFor(option: unknown, inherited?: CookieJarLike): CookieJarLike | undefined {
  if (option && option !== true) return option as CookieJarLike;
  return (option ? undefined : inherited) ?? new LazyJar();
}
