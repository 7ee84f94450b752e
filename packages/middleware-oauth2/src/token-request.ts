import { HttpRequest, Redactor, type RequestOptions } from '@handlerstack/core';
import type { Settings } from './options.js';

/** How the call reaches the network and reports itself. Its headers, body and credentials are not the token's. */
const INHERITED = [
  'cryptoMethod',
  'proxy',
  'dispatcher',
  'connectTimeout',
  'connectionLifetime',
  'forceIpResolve',
  'denyPrivateNetwork',
  'dnsCache',
  'http2',
  'debug',
] as const;
/** One call's `verify: false` must not expose the secret on its way to another server. */
const INHERITED_WITHIN_ORIGIN = ['verify', 'cert', 'sslKey', 'socketPath', 'lenient'] as const;

/** What proves a grant: RFC 6749 §4.1.3 and §4.3.2, and RFCs 7521, 7636, 8628 and 8693. */
const PROOFS = ['password', 'code', 'code_verifier', 'device_code', 'assertion', 'subject_token', 'actor_token'];
/** A refresh token takes the place of these. Fields such as `audience` go with it too. */
const GRANT_FIELDS = [
  ...PROOFS,
  'username',
  'redirect_uri',
  'subject_token_type',
  'actor_token_type',
  'requested_token_type',
];

export const DEFAULT_TIMEOUT = 30_000;

/** The values in `params` that no message may show. */
export function secretParams({ params = {} }: Settings): string[] {
  const redactor = new Redactor();
  return Object.entries(params)
    .filter(([name]) => PROOFS.includes(name) || redactor.isSensitive(name))
    .map(([, value]) => value);
}

/** The request of the grant in `params`, or of RFC 6749 §6 if there is a refresh token. `call` is the request that needs the token. */
export function tokenRequest(settings: Settings, refreshToken: string | undefined, call: HttpRequest): HttpRequest {
  const { tokenUrl, clientId, clientSecret, clientAuth, scope, params = {}, requestOptions } = settings;
  const inHeader = clientSecret !== undefined && clientAuth !== 'body';
  const replacesGrant = refreshToken && params.grant_type && params.grant_type !== 'refresh_token';
  const form = {
    ...Object.fromEntries(Object.entries(params).filter(([name]) => !(replacesGrant && GRANT_FIELDS.includes(name)))),
    grant_type: refreshToken ? 'refresh_token' : (params.grant_type ?? 'client_credentials'),
    refresh_token: refreshToken,
    ...(scope && { scope }),
    ...(!inHeader && { client_id: clientId, client_secret: clientSecret }),
  };
  const headers = {
    accept: 'application/json',
    'content-type': 'application/x-www-form-urlencoded',
    'user-agent': call.headers.get('user-agent'),
    // It is for the call's proxy, which the token request takes unless it has one of its own.
    'proxy-authorization': requestOptions?.proxy === undefined ? call.headers.get('proxy-authorization') : undefined,
    // §2.3.1: each part is form-encoded first.
    authorization: inHeader
      ? `Basic ${btoa(`${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`)}`
      : undefined,
  };
  const sameOrigin = call.url.origin === tokenUrl.origin;
  const names = [...INHERITED, ...(sameOrigin ? INHERITED_WITHIN_ORIGIN : [])];
  const options: RequestOptions = {
    ...Object.fromEntries(names.map((name) => [name, call.options[name]])),
    sensitive: [...(call.options.sensitive ?? []), ...PROOFS.filter((name) => name in form)],
    timeout: DEFAULT_TIMEOUT,
    maxResponseSize: 1 << 20,
    form,
    // A redirect could take the secret elsewhere.
    allowRedirects: false,
    httpErrors: false,
    // If the middleware stands further in as well, it would wait there for the token that this request is to fetch.
    oauth2: false,
  };
  // Middleware further in must not add the API's credentials for another origin.
  const crossOrigin = !sameOrigin && !call.options.trustedOrigins?.includes(tokenUrl.origin);
  return new HttpRequest('POST', tokenUrl, { headers, options })
    .withOptions(requestOptions ?? {})
    .with({ crossOrigin });
}
