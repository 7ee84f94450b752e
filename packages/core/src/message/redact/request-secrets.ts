import { decode, encode, fromBase64 } from '#platform/bytes';
import { memoize, memoizeText } from '../memoize.js';
import type { HttpRequest } from '../request.js';
import { credentialsIn, userSecrets } from '../url/basic-auth.js';
import { secretPathParams } from '../url/path-params.js';
import { decodeComponent, decodePercent, splitQuery } from '../url/query.js';
import { SHORTEST_ECHO } from './echoes.js';
import { proxySecrets } from './proxy-secrets.js';
import { findSecrets } from './secret-fields.js';
import { isSensitiveName, isSensitiveParameter } from './sensitive-names.js';

/** Only this much of a body is searched. */
const SEARCHED_BYTES = 65_536;

/**
 * A client sends the same credential with every request, so each stack keeps the spellings of its latest few, by header.
 * They go when the stack does.
 */
const spelledHeaders = memoize((_route: object) =>
  memoizeText((name) => memoizeText((value) => spelled(headerSecrets(name, value)), { most: 16, longest: 8192 })),
);

/** Every secret of a request, in each spelling in which a server may echo it. `more` is the `sensitive` option. */
export function spelledSecretsOf(request: HttpRequest, more: readonly string[]): string[] {
  const { address, headers, body, options } = request;
  const { auth } = options;
  const secrets = [...proxySecrets(options)];
  if (address.hasUserInfo) secrets.push(...userSecrets(credentialsIn(address.url)));
  if (options.pathParams) for (const [, value] of secretPathParams(options)) secrets.push(value);
  if (auth) secrets.push(...('bearer' in auth ? [auth.bearer] : userSecrets(auth)));
  const query = address.path.indexOf('?');
  for (const { name, raw } of query < 0 ? [] : splitQuery(address.path.slice(query))) {
    if (!isSensitiveParameter(name, more)) continue;
    const value = raw.slice(raw.indexOf('=') + 1);
    secrets.push(value, value.replaceAll("'", '%27'), decodeComponent(value));
  }
  let all = spelled(
    body?.buffer ? secrets.concat(fieldValues(decode(body.buffer.subarray(0, SEARCHED_BYTES)), more)) : secrets,
  );
  const spelledHeader = spelledHeaders(request.route ?? request);
  for (const name of Object.keys(headers.fields))
    if (isSensitiveName(name, more))
      for (const value of headers.getAll(name)) all = all.concat(spelledHeader(name)(value));
  return all;
}

function spelled(secrets: readonly string[]): string[] {
  const all: string[] = [];
  for (const secret of secrets) if (secret.length >= SHORTEST_ECHO) all.push(...new Set(spellings(secret)));
  return all;
}

/** A sensitive field may hold others, as `auth` holds `password`, and a server may echo one alone. */
function fieldValues(text: string, more: readonly string[], depth = 3): string[] {
  return findSecrets(text, more).flatMap(([start, end]) => {
    const value = text.slice(start, end);
    const inner = depth > 1 ? fieldValues(value, more, depth - 1) : [];
    return [value, decodeComponent(value), unescapeJson(value), ...inner];
  });
}

export function headerSecrets(name: string, value: string): string[] {
  if (name === 'cookie') {
    const values = value.split(';').map((cookie) => cookie.slice(cookie.indexOf('=') + 1).replace(/^[ "]+|"$/g, ''));
    return [...values, ...values.map(decodePercent)];
  }
  const credentials = value.replace(/^\w+ /, '');
  // Outside `authorization`, the first word may be a scheme or a part of the secret.
  if (!/^basic /i.test(value)) return name.endsWith('authorization') ? [credentials] : [credentials, value];
  const [username = '', ...password] = decode(fromBase64(credentials)).split(':');
  // OAuth2 form-encodes its secret first, and a server would echo it decoded.
  return [credentials, ...[password.join(':') || username].flatMap((secret) => [secret, decodeComponent(secret)])];
}

/** The ways in which servers write a value back: as it is, in a URL, in JSON, in HTML and in unlabelled Latin-1. */
export function spellings(secret: string): string[] {
  if (/^[\w.-]+$/.test(secret)) return [secret];
  const encoded = encodeURIComponent(secret.toWellFormed());
  const json = JSON.stringify(secret).slice(1, -1);
  const ascii = json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const html = secret
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
  const latin1 = decode(encode(secret, 'latin1'));
  return [
    secret,
    ...(latin1.length < SHORTEST_ECHO ? [] : [latin1]),
    encoded,
    encoded.replaceAll('%20', '+'),
    json,
    ascii,
    ascii.replaceAll('/', '\\/'),
    html,
  ];
}

function unescapeJson(text: string): string {
  try {
    return !text.includes('\\') ? text : JSON.parse(`"${text}"`);
  } catch {
    return text;
  }
}
