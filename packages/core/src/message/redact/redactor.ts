import { decodeText } from '../body/charset.js';
import type { HttpHeaders } from '../headers.js';
import type { HttpRequest } from '../request.js';
import type { HttpResponse } from '../response.js';
import { secretPathParams } from '../url/path-params.js';
import { decodeComponent } from '../url/query.js';
import { echoFinder, SHORTEST_ECHO } from './echoes.js';
import { spelledSecretsOf } from './request-secrets.js';
import { findSecrets, type Span } from './secret-fields.js';
import { isSensitiveName, isSensitiveParameter, REDACTED } from './sensitive-names.js';

const PARAMETER = /[?&#;]([^=&#;?]*)=([^&#]*)/g;

/**
 * Redacts secrets in anything printed about a request. It uses the built-in list of sensitive names and the request's
 * `sensitive` option.
 *
 * It hides a URL's user and password, and the values of sensitive parameters, headers, and fields in JSON, forms, XML,
 * multipart and header lines. It also hides a server's echo of the secrets of the request and its proxy, plain or
 * escaped for URL, JSON or HTML. The same happens when you print headers, `request.options`, or its `auth`, `proxy`
 * table or `[key, passphrase]`.
 *
 * Case and punctuation in a name are ignored, so `X-API-Key`, `api_key` and `apiKey` are one name. A name is sensitive
 * if it:
 *
 * - ends in `authorization`, `cookie(s)`, `token`, `secret(s)`, `password(s)`, `passwd`, `passphrase`, `credential(s)`,
 *   `signature`, `assertion`, `sessid`, `sessionid` or `codeverifier`;
 * - ends in `key` after `api`, `app`, `access`, `auth`, `client`, `functions`, `license`, `private`, `secret`,
 *   `session` or `subscription`;
 * - ends in `-key` with the hyphen, which tells `Fastly-Key` from `sort_key`, unless it is `Idempotency-Key`;
 * - is `auth`, `authentication`, `bearer`, `jwt`, `otp`, `pass`, `pwd` or `session`, with or without `x-`;
 * - is `key` or `sig`, in a query or form;
 * - matches in full a name in the `sensitive` option, where a request's list adds to the client's.
 *
 * It misses these:
 *
 * - A secret in a URL's path. An unescaped password that starts with digits and a slash counts as a path, since
 *   `https://ada:12/34@host` is a valid URL for port 12 of `ada`. What such a password puts in the host or port, before
 *   a raw `#` or `?`, shows too.
 * - An echo, outside a sensitive field, of a secret shorter than six characters.
 * - Such an echo of a secret that was sent past the first 64 KiB of a body, or in a body that is or includes a stream,
 *   a `Blob` or a multipart part over 64 KiB.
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
    const text = this.#withoutPathSecrets(withoutUser(String(url)));
    let shown = '';
    let at = 0;
    PARAMETER.lastIndex = 0;
    for (let match = PARAMETER.exec(text); match; match = PARAMETER.exec(text)) {
      const value = match[2] as string;
      if (!this.#isSecretParameter(match[1] as string, value)) continue;
      shown += text.slice(at, PARAMETER.lastIndex - value.length) + REDACTED;
      at = PARAMETER.lastIndex;
    }
    return shown + text.slice(at);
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
    if (spans.length === 0) return text;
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
   *
   * Binary means a NUL anywhere, or undecodable bytes that number over seven and make up over an eighth of the first
   * 512 characters. Errors, `debug`, logs and HAR files all go by this rule.
   */
  body(bytes: Uint8Array, contentType?: string, truncated = false): string | undefined {
    // Redaction can shorten a text until its end is shown, where a secret may be truncated beyond recognition.
    const unsafeTail = 512;
    const text = decodeText(bytes, contentType);
    return isBinary(text) ? undefined : this.text(text).slice(0, truncated ? -unsafeTail : undefined);
  }

  #isSecretParameter(name: string, value: string): boolean {
    if (isSensitiveParameter(decodeComponent(name), this.#more)) return true;
    // The value may be a URL with secrets of its own, as in `?next=/home%3Ftoken%3D…`.
    const plain = decodeComponent(value);
    return findSecrets(plain, this.#more).length > 0 || this.#echoes(plain).length > 0;
  }

  /** A short value counts only as a whole segment, since it may be part of any other by chance. */
  #withoutPathSecrets(url: string): string {
    let shown = url;
    for (const { options } of this.#requests) {
      for (const [, value] of options.pathParams ? secretPathParams(options) : []) {
        const encoded = encodeURIComponent(value.toWellFormed());
        shown =
          value.length < SHORTEST_ECHO
            ? shown.replace(/(?<=\/)[^/?#]+/g, (segment) => (segment === encoded ? REDACTED : segment))
            : shown.replaceAll(encoded, REDACTED);
      }
    }
    return shown;
  }

  #echoes(text: string): Span[] {
    if (text.length < SHORTEST_ECHO) return [];
    this.#findEchoes ??= echoFinder(this.#secrets());
    return this.#findEchoes(text);
  }

  #secrets(): string[] {
    let secrets: string[] = [];
    for (const request of this.#requests) secrets = secrets.concat(spelledSecretsOf(request, this.#more));
    return secrets;
  }
}

function withoutUser(url: string): string {
  if (!url.includes('@')) return url;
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
