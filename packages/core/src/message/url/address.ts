import { hasUserInfo } from './url.js';
import { newUrl, queryOf } from './written-query.js';

/** Where a request goes, with the origin and path that the transport needs. */
export interface Address {
  readonly origin: string;
  /** With the query. */
  readonly path: string;
  readonly url: URL;
  readonly href: string;
  readonly hasUserInfo: boolean;
  /** A URL that the caller may change. */
  copy(): URL;
}

/** The URL must not change afterwards. */
export function addressOf(url: URL): Address {
  return {
    origin: url.origin,
    path: url.pathname + queryOf(url),
    url,
    href: url.href,
    hasUserInfo: hasUserInfo(url),
    copy: () => newUrl(url),
  };
}
