import { Cookie, type CreateCookieJarOptions, type Store, CookieJar as ToughCookieJar } from 'tough-cookie';
import { keepName } from '../errors/keep-name.js';
import { BoundedStore } from './bounded-store.js';
import { isMalformedDomain } from './cookie-text.js';

/**
 * tough-cookie's jar, with all of its methods. By default it is in memory, and keeps the 3,300 most recently set
 * cookies. `console.log` shows none of them; `serialize()` and `JSON.stringify` give them all.
 *
 * @example const jar = new CookieJar(); const client = new Client({ cookies: jar });
 */
export class CookieJar extends ToughCookieJar {
  static {
    keepName(CookieJar, 'CookieJar');
  }

  constructor(store?: Store | null, options?: CreateCookieJarOptions) {
    super(store ?? new BoundedStore(), options);
  }

  /**
   * @internal Our store would widen a header's `Domain=..example.com` to `example.com`, as it correctly does for a
   * `Cookie` object's `.example.com`. Such a header goes to a temporary jar, so that it gets tough-cookie's own result.
   */
  override setCookie(...args: unknown[]): never {
    const [line] = args;
    const isMalformed =
      typeof line === 'string' && /domain/i.test(line) && isMalformedDomain(Cookie.parse(line)?.domain);
    return Reflect.apply(super.setCookie, isMalformed ? new ToughCookieJar() : this, args) as never;
  }

  /** @internal Hides the cookies, since a jar is often reachable from an object that is logged. */
  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name} {}`;
  }
}
