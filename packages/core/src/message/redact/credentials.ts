import type { HttpHeaders } from '../headers.js';
import { mergeOptions } from '../options/read-options.js';
import type { ResolvedOptions } from '../options/request-options.js';
import { isSensitiveName } from './sensitive-names.js';

/**
 * Drops what belongs to one origin: sensitive headers, `host`, `auth` and the client certificate. `proxy-authorization`
 * stays, for the proxy: the transports keep it from the other origin.
 */
export function withoutCredentials(
  headers: HttpHeaders,
  options: ResolvedOptions,
  sensitive = options.sensitive,
): { headers: HttpHeaders; options: ResolvedOptions } {
  const bound = Object.keys(headers.fields).filter(
    (name) => name === 'host' || (name !== 'proxy-authorization' && isSensitiveName(name, sensitive)),
  );
  return {
    headers: headers.merge(bound.map((name) => [name, null] as const)),
    options: mergeOptions(options, { auth: null, cert: null, sslKey: null }),
  };
}
