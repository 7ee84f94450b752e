import { type Check, check, type Duration, HttpRequest, type RequestOptions } from '@handlerstack/core';

declare module '@handlerstack/core' {
  interface RequestOptions {
    /** `false` sends the request with no token from `oauth2`. */
    oauth2?: boolean | null;
  }
}

/** Plain JSON data. Later releases will read it as it is. */
export interface OAuth2Token {
  /** Empty if only a refresh token came. */
  accessToken: string;
  /** Milliseconds since 1970; absent if the server named no lifetime. */
  expiresAt?: number;
  refreshToken?: string;
}

/**
 * Keeps one grant's token across restarts and between processes.
 *
 * If `get` or `lock` fails, so does the renewal, with `ERR_TOKEN_STORE`. Going on could present a refresh token that
 * has been rotated, and a server may revoke the grant for that. A process that has had a token before, and has no
 * refresh token, gives a warning and asks the server instead.
 */
export interface TokenStore {
  /** Called before each renewal, and given 10 s. If it has another token that has not expired, that one is used. */
  get(): OAuth2Token | null | undefined | Promise<OAuth2Token | null | undefined>;
  /**
   * Called after each renewal, and given 10 s. A failure is a warning, and memory keeps the token. Later calls then
   * write it again, at most once a second, unless the store has a newer one. Until it is written, a store without
   * `lock` that cannot be read does not stop a renewal.
   */
  set(token: OAuth2Token): unknown;
  /**
   * Runs `work`, a renewal, while no other process runs one, and settles after it. Processes that share a rotating
   * refresh token need it. A process that dies must not keep the lock.
   *
   * A renewal waits for the lock for a minute at most. A `lock` that declares no parameter is taken for the store's own
   * helper, and is not called.
   */
  lock?<T>(work: () => Promise<T>): Promise<T>;
}

export interface OAuth2Options {
  /** The token endpoint. Use `https` unless it is on this machine. Required. */
  tokenUrl: string | URL;
  /** The client's id. Required. */
  clientId: string;
  /** Required, except for a public client: one that has a `refreshToken`, a `store` or another `grant_type`. */
  clientSecret?: string;
  /** The scopes to ask for. Default: none. */
  scope?: string | readonly string[];
  /** Selects the refresh-token grant. One in the store takes its place. Default: the client-credentials grant. */
  refreshToken?: string;
  /** Keeps the token across restarts and shares it between processes. Default: memory alone. */
  store?: TokenStore;
  /** Where the id and secret go: a Basic header, form-encoded as the RFC says, or the form. Default: `'basic'`. */
  clientAuth?: 'basic' | 'body';
  /**
   * More fields for the token request, such as `audience`. A `grant_type` here replaces `client_credentials`.
   *
   * If such a grant gives a refresh token, renewals use that, without the grant's own fields (`username`, `password`,
   * `code`, `assertion` and the like). If the server rejects the refresh token, the grant is sent again, unless it is
   * an authorization code or a device code, which is good only once. An `assertion` or `client_assertion` is sent as it
   * is.
   */
  params?: Readonly<Record<string, string>>;
  /**
   * How long before its expiry a token is replaced, up to half of its life. Default: 30 s.
   *
   * A call in that time starts a renewal and goes on with the old token; no timer does. In the last fifth of it, the
   * call waits, since the old token could expire on the way. If an early renewal fails, the old token is used until it
   * expires, and the next try comes after half of the time left.
   */
  refreshAhead?: Duration;
  /**
   * Options of the token request. Its `timeout` is 30 s unless set here.
   *
   * The token request passes through the middleware inside `oauth2`, skipping any other `oauth2`. It follows no
   * redirect and reads at most 1 MiB. With any retries and waits further in, it ends after four times its `timeout`, or
   * two minutes if that is longer.
   *
   * Unless they are set here, it inherits these from the call that causes it: `user-agent`, `proxy` with any
   * `proxy-authorization` header, `dispatcher`, `connectTimeout`, `cryptoMethod`, `connectionLifetime`,
   * `forceIpResolve`, `denyPrivateNetwork`, `dnsCache`, `http2`, `sensitive` and `debug`. If both go to one origin, it
   * also inherits `verify`, `cert`, `sslKey`, `lenient` and `socketPath`. If your `dispatcher` is tied to the API's
   * origin, as an undici `Pool` is, set `dispatcher: null` here.
   */
  requestOptions?: RequestOptions;
}

export interface Settings extends Omit<OAuth2Options, 'tokenUrl' | 'scope' | 'refreshAhead'> {
  tokenUrl: URL;
  scope?: string;
  refreshAhead: number;
}

const OWN_FIELDS = ['refresh_token', 'client_secret', 'scope'];

/** The middleware sets these itself, or they are the work of a client or a layer that the token request does not pass. */
const UNAVAILABLE_OPTIONS = [
  'baseUrl',
  'prefixUrl',
  'auth',
  'cookies',
  'allowRedirects',
  'httpErrors',
  'signal',
  'totalTimeout',
  'stream',
  'sink',
  'oauth2',
] as const;

/** By its tag, so that a `Map` or `URLSearchParams`, whose entries would be lost, does not pass. */
const isRecord = (value: unknown): value is object => Object.prototype.toString.call(value) === '[object Object]';

/** Core's checks quote a wrong value, and here any may be a secret in the wrong place. */
function unquoted(expected: string, read: Check): Check {
  return (value, name) => {
    try {
      return read(value, name);
    } catch {
      throw new TypeError(`${name} must be ${expected}`);
    }
  };
}

const is = (expected: string, accepts: (value: unknown) => boolean): Check =>
  unquoted(expected, check.is(expected, accepts));

const checkClientId = unquoted('a string that is not empty', check.text);

const checkTokenUrl = unquoted('an absolute http or https URL', (value) => new HttpRequest('POST', value as URL).url);

const checkOptions = check.shape<Settings>({
  tokenUrl: (value) => value,
  clientId: checkClientId,
  clientSecret: check.secret,
  scope: unquoted('a string or a list of strings', (value, name) =>
    typeof value === 'string' ? value : check.listOf(check.text)(value, name).join(' '),
  ),
  refreshToken: check.secret,
  store: is('an object with get() and set(token)', (value) => {
    const store = value as Partial<TokenStore>;
    return typeof store.get === 'function' && typeof store.set === 'function';
  }),
  clientAuth: unquoted('one of "basic", "body"', check.oneOf('basic', 'body')),
  params: is(
    'a record of strings',
    (value) => isRecord(value) && Object.values(value).every((each) => typeof each === 'string'),
  ),
  refreshAhead: unquoted("a duration, such as 30000 or '30s'", check.duration),
  requestOptions: is('a record of request options', isRecord),
});

export function readSettings(options: OAuth2Options): Settings {
  const given = checkOptions(options, 'oauth2');
  const empty = (['clientSecret', 'refreshToken'] as const).find((name) => given[name] === '');
  if (empty) throw new TypeError(`oauth2.${empty} is an empty string`);
  checkGrant(given);
  const tokenUrl = checkTokenUrl(given.tokenUrl, 'oauth2.tokenUrl') as URL;
  if (tokenUrl.username || tokenUrl.password)
    throw new TypeError('oauth2.tokenUrl must have no user or password; use clientId and clientSecret');
  const field = OWN_FIELDS.find((name) => given.params?.[name] !== undefined);
  if (field) throw new TypeError(`oauth2.params must not have ${field}, which comes from oauth2's other options`);
  const option = UNAVAILABLE_OPTIONS.find((name) => given.requestOptions?.[name] != null);
  if (option) throw new TypeError(`oauth2.requestOptions.${option} does not apply to a token request`);
  checkRequestOptions(tokenUrl, given.requestOptions);
  const clientId = checkClientId(given.clientId, 'oauth2.clientId') as string;
  return { refreshAhead: 30_000, ...given, tokenUrl, clientId };
}

function checkGrant({ params, clientSecret, refreshToken, store }: Partial<Settings>): void {
  const type = params?.grant_type ?? 'client_credentials';
  if (type === '') throw new TypeError('oauth2.params.grant_type is an empty string');
  if (refreshToken || store) return;
  if (type === 'refresh_token') throw new TypeError('The refresh_token grant needs oauth2.refreshToken or a store');
  if (type === 'client_credentials' && !params?.client_assertion) check.secret(clientSecret, 'oauth2.clientSecret');
}

function checkRequestOptions(tokenUrl: URL, options: RequestOptions | undefined): void {
  let request: HttpRequest;
  try {
    request = new HttpRequest('POST', tokenUrl, { options });
  } catch (error) {
    // The message is truncated where it starts to quote a value. There is no `cause`, which would show it.
    throw new TypeError(`oauth2.requestOptions: ${(error as Error).message.split(/[;:,] got |: "/)[0]}`);
  }
  if (request.body) throw new TypeError('oauth2.requestOptions must have no body; add fields with params');
}
