import type { CookieJarLike } from '../../message/options/option-values.js';
import type { OptionSet } from '../../message/options/read-options.js';
import type { HttpRequest } from '../../message/request.js';

/** The jar behind `cookies: true`. It loads tough-cookie when it is first used. */
export class LazyJar implements CookieJarLike {
  #jar: Promise<CookieJarLike> | undefined;

  load(): Promise<CookieJarLike> {
    this.#jar ??= import('#platform/cookie-jar').then(({ createDefaultJar }) => createDefaultJar());
    return this.#jar;
  }

  async getCookieString(url: string): Promise<string> {
    return await (await this.load()).getCookieString(url);
  }

  async setCookie(cookie: string, url: string, options: { ignoreError: boolean }): Promise<unknown> {
    return await (await this.load()).setCookie(cookie, url, options);
  }
}

/** What `cookies: true` stands for in a client with these options: its own jar, a new one, or else its parent's. */
export function jarFor(level: OptionSet, inherited?: CookieJarLike): CookieJarLike {
  const option = level.carried?.cookies;
  if (option && option !== true) return option as CookieJarLike;
  return (option ? undefined : inherited) ?? new LazyJar();
}

/** The request with `jar` in place of `cookies: true`. */
export function withDefaultJar(request: HttpRequest, jar: CookieJarLike): HttpRequest {
  return request.options.cookies === true ? request.withOptions({ cookies: jar }) : request;
}
