import { decode, encode, fromBase64 } from '#platform/bytes';
import { addProxySecrets } from '#platform/proxy-secrets';
import { echoFinder, FAST_PATHS } from '#platform/scale';
import { decodeText } from '../body/charset.js';
import type { HttpHeaders } from '../headers.js';
import type { HttpRequest } from '../request.js';
import type { HttpResponse } from '../response.js';
import { credentialsIn, userSecrets } from '../url/basic-auth.js';
import { decodeComponent, decodePercent, splitQuery } from '../url/query.js';
import { SHORTEST_ECHO } from './echoes.js';
import { findSecrets, type Span } from './secret-fields.js';
import { isSensitiveName, isSensitiveParameter, REDACTED } from './sensitive-names.js';

/**
 * Redacts secrets in anything printed about a request. It uses the built-in list of sensitive names and the request's
 * `sensitive` option.
 *
 * @example const redact = new Redactor(request); console.log(redact.url(request.url));
 */
export class Redactor {
  readonly #requests: HttpRequest[];
  readonly #more: readonly string[];
  #findEchoes: ((text: string) => Span[]) | undefined;

  /** With the response, it also knows the secrets that inner middleware added to the request. */
  constructor(request?: HttpRequest, response?: HttpResponse) {
    const sent = response?.request;
    this.#requests = request ? [request] : [];
    if (sent && sent !== request) this.#requests.push(sent);
    this.#more = [...(request?.options.sensitive ?? []), ...(sent?.options.sensitive ?? [])];
  }

  /** Whether a header or field of this name holds a secret. */
  isSensitive(name: string): boolean {
    return isSensitiveName(name, this.#more);
  }

  /** An absolute or relative URL without its user, password and sensitive parameters' values. */
  url(url: string | URL): string {
    return withoutUser(String(url)).replace(/(?<=[?&#;])([^=&#;?]*)=([^&#]*)/g, (pair, name: string, value: string) => {
      if (isSensitiveParameter(decodeComponent(name), this.#more)) return `${name}=${REDACTED}`;
      // The value may be a URL with secrets of its own, as in `?next=/home%3Ftoken%3D…`.
      const plain = decodeComponent(value);
      const holdsSecret = findSecrets(plain, this.#more).length > 0 || this.#echoes(plain).length > 0;
      return holdsSecret ? `${name}=${REDACTED}` : pair;
    });
  }

  header(name: string, value: string): string {
    return this.isSensitive(name) ? REDACTED : this.text(value);
  }

  /** Headers by name, repeated ones joined. */
  headers(headers: HttpHeaders): Record<string, string> {
    return Object.fromEntries(
      Object.keys(headers.fields).map((name) => [name, this.header(name, headers.get(name) as string)]),
    );
  }

  /** A body or message without the values of sensitive fields, and without any echo of the request's secrets. */
  text(text: string): string {
    // Both are sought in the original: hiding part of a secret as a field would leave the rest unrecognised.
    const spans = [...findSecrets(text, this.#more), ...this.#echoes(text)];
    if (FAST_PATHS && spans.length === 0) return text;
    spans.sort(([a], [b]) => a - b);
    let shown = '';
    let at = 0;
    for (const [start, end] of spans) {
      if (start >= at) shown += text.slice(at, start) + REDACTED;
      at = Math.max(at, end);
    }
    return shown + text.slice(at);
  }

  /**
   * A body decoded as `response.text()` would, and redacted; undefined if it is binary. If `truncated`, the bytes are
   * only its start, and the last 512 characters are left out, since they may end in part of a secret.
   */
  body(bytes: Uint8Array, contentType?: string, truncated = false): string | undefined {
    // Redaction can shorten a text until its end is shown, where a secret may be truncated beyond recognition.
    const unsafeTail = 512;
    const text = decodeText(bytes, contentType);
    return isBinary(text) ? undefined : this.text(text).slice(0, truncated ? -unsafeTail : undefined);
  }

  #echoes(text: string): Span[] {
    if (FAST_PATHS && text.length < SHORTEST_ECHO) return [];
    this.#findEchoes ??= echoFinder(this.#spelledSecrets());
    return this.#findEchoes(text);
  }

  #spelledSecrets(): string[] {
    const spelled = new Set<string>();
    for (const request of this.#requests) {
      for (const secret of this.#secretsOf(request)) {
        if (secret.length >= SHORTEST_ECHO) for (const spelling of spellings(secret)) spelled.add(spelling);
      }
    }
    return [...spelled];
  }

  /** Plain loops, since it runs for each log line. */
  #secretsOf({ address, headers, body, options }: HttpRequest): string[] {
    const { auth } = options;
    const secrets = address.hasUserInfo ? userSecrets(credentialsIn(address.url)) : [];
    addProxySecrets(secrets, options);
    if (auth) secrets.push(...('bearer' in auth ? [auth.bearer] : userSecrets(auth)));
    for (const name of Object.keys(headers.fields)) {
      if (!this.isSensitive(name)) continue;
      for (const value of headers.getAll(name)) for (const secret of headerSecrets(name, value)) secrets.push(secret);
    }
    for (const { name, raw } of splitQuery(address.path.replace(/^[^?]*/, ''))) {
      if (!isSensitiveParameter(name, this.#more)) continue;
      const value = raw.slice(raw.indexOf('=') + 1);
      secrets.push(value, value.replaceAll("'", '%27'), decodeComponent(value));
    }
    if (!body?.buffer) return secrets;
    // Only the body's first 64 KiB are searched.
    return secrets.concat(this.#fieldValues(decode(body.buffer.subarray(0, 65_536))));
  }

  /** A sensitive field may hold others, as `auth` holds `password`, and a server may echo one alone. */
  #fieldValues(text: string, depth = 3): string[] {
    return findSecrets(text, this.#more).flatMap(([start, end]) => {
      const value = text.slice(start, end);
      const inner = depth > 1 ? this.#fieldValues(value, depth - 1) : [];
      return [value, decodeComponent(value), unescapeJson(value), ...inner];
    });
  }
}

function withoutUser(url: string): string {
  if (FAST_PATHS && !url.includes('@')) return url;
  // A password with a raw `#`, `/` or `?` can leave a valid URL, whose host is the user: `http://ada:12?34@host`. Its
  // rest follows the host: as a query or fragment with no `=`, or as a path if the host is one word with no port.
  const splitPassword = /^(\w+:\/\/(?!localhost|127\.)(?:[^/?#]*\/?[?#]|[\w-]+\/))[^/=]+@/;
  // Where no port follows the colon, a password may hold a raw `#`, `/` or `?`.
  return url
    .replace(/^((?:[a-z][a-z\d+.-]*:)?\/\/)(?:[^/?#]*|[^/?#:[]*:(?!\d+[/?#]).*)@/i, `$1${REDACTED}@`)
    .replace(splitPassword, `$1${REDACTED}@`);
}

/** By content, since a type is often missing or wrong. Bad bytes here and there are text in the wrong charset. */
function isBinary(text: string): boolean {
  const start = text.slice(0, 512);
  return text.includes('\0') || start.split('\ufffd').length - 1 > Math.max(7, start.length / 8);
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
  if (FAST_PATHS && /^[\w.-]+$/.test(secret)) return [secret];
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
    return FAST_PATHS && !text.includes('\\') ? text : JSON.parse(`"${text}"`);
  } catch {
    return text;
  }
}
