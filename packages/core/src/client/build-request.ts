import { ACCEPT_ENCODING } from '#platform/runtime';
import { withBodyType } from '../message/body/body-type.js';
import { encodePayload } from '../message/body/encode-body.js';
import { type HttpHeaders, readHeaderChanges } from '../message/headers.js';
import { mergeOptions, type OptionSet } from '../message/options/read-options.js';
import type { ResolvedOptions } from '../message/options/request-options.js';
import { withoutCredentials } from '../message/redact/credentials.js';
import { isSensitiveParameter } from '../message/redact/sensitive-names.js';
import { HttpRequest, readMethod } from '../message/request.js';
import { TRUSTED } from '../message/trusted.js';
import { type Address, addressOf } from '../message/url/address.js';
import { fillPath } from '../message/url/path-params.js';
import { plainAddress } from '../message/url/plain-address.js';
import { encodeQuery, flatten, splitQuery } from '../message/url/query.js';
import { addQuery, hasUserInfo, resolveUrl } from '../message/url/url.js';
import { type Defaults, overlay } from './defaults.js';

/** Makes a call's request from a client's defaults, the `HttpRequest` given to `send` if any, and the call's options. */
export function buildRequest(
  client: Defaults,
  method: string,
  input: string | URL,
  call: OptionSet | undefined,
  given?: HttpRequest,
): HttpRequest {
  const hasParams = Boolean(client.options.pathParams || call?.carried?.pathParams) && !given?.pathTemplate;
  const values = hasParams && mergeOptions(client.options, call?.carried).pathParams;
  const [url, pathTemplate = given?.pathTemplate] = values ? fillPath(input, values) : [input];
  const request = build(client, method, url, call, given);
  return pathTemplate ? request.withState({ pathTemplate }) : request;
}

function build(
  client: Defaults,
  method: string,
  input: string | URL,
  call: OptionSet | undefined,
  given?: HttpRequest,
): HttpRequest {
  const overlaid = call ? overlay(client, call) : client;
  const plain = !given && call?.base === undefined && plainAddress(input, overlaid);
  if (plain) return assemble(method, plain, overlaid, false);

  const base = call?.base === undefined ? client.base : (call.base ?? undefined);
  const url = resolveUrl(input, base);
  const home = (client.base ?? base)?.url;

  let merged = client;
  let crossOrigin = given?.crossOrigin ?? false;
  if (crossOrigin || (home && url.origin !== home.origin)) {
    const { trustedOrigins, sensitive } = mergeOptions(mergeOptions(client.options, given?.options), call?.carried);
    crossOrigin ||= !trustedOrigins?.includes(url.origin);
    if (crossOrigin) merged = withoutClientCredentials(client, sensitive ?? client.options.sensitive);
  }
  if (hasUserInfo(url)) {
    // Credentials in the call's own URL override the client's.
    if (url.username !== home?.username || url.password !== home.password)
      merged = overlay(merged, { carried: { auth: null } });
  } else if (home && !crossOrigin && hasUserInfo(home)) {
    url.username = home.username;
    url.password = home.password;
  }

  if (given)
    merged = overlay(merged, {
      headers: readHeaderChanges(given.headers),
      carried: given.options,
      payload: given.body && { option: 'body', value: given.body },
    });
  const inheritedQuery = call?.query === null ? undefined : merged.query;
  if (call) merged = merged === client ? overlaid : overlay(merged, call);
  if (inheritedQuery || call?.query) addQuery(url, inheritedQuery ?? [], call?.query ?? [], merged.options.arrayFormat);
  return assemble(method, addressOf(url), merged, crossOrigin);
}

function assemble(
  method: string,
  address: Address,
  { headers, payload, options }: Defaults,
  crossOrigin: boolean,
): HttpRequest {
  const body = payload && encodePayload(payload, options);
  return new HttpRequest(TRUSTED, {
    method: readMethod(method),
    address,
    headers: withBodyType(withoutCompression(headers, options), body),
    body,
    options,
    crossOrigin,
    retries: 0,
    pathTemplate: undefined,
    scope: undefined,
    attempt: undefined,
    route: undefined,
  });
}

/** Asks for no compression if the body will not be decoded, or is a range, which cannot be decoded on its own. */
function withoutCompression(headers: HttpHeaders, { decodeContent }: ResolvedOptions): HttpHeaders {
  const { fields } = headers;
  const canDecode = decodeContent !== false && fields.range === undefined;
  return canDecode || fields['accept-encoding'] !== ACCEPT_ENCODING
    ? headers
    : headers.merge({ 'accept-encoding': null });
}

function withoutClientCredentials(client: Defaults, sensitive: readonly string[] | undefined): Defaults {
  // By the names that go out, since `{ user: { token } }` holds a secret as `user[token]` does.
  const query =
    client.query &&
    flatten(client.query).filter(
      (parameter) => !splitQuery(encodeQuery([parameter])).some(({ name }) => isSensitiveParameter(name, sensitive)),
    );
  return { ...client, ...withoutCredentials(client.headers, client.options, sensitive), query };
}
