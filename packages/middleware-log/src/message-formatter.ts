import { check, HttpRequest, HttpResponse } from '@handlerstack/core';
import { Exchange } from './exchange.js';
import { type Placeholder, placeholder } from './placeholders.js';

const checkTemplate = check.is("a string such as '{method} {url} {code}'", (value) => typeof value === 'string');
const checkOptions = check.shape<MessageFormatterOptions>({ bodyLimit: check.count(0) });
const checkDuration = check.is('a number of milliseconds', Number.isFinite);

export interface MessageFormatterOptions {
  /** The most characters shown of each body; 0 reads none. Default 4,096. */
  bodyLimit?: number;
}

/**
 * Fills a template with Guzzle's placeholders. Secrets are redacted and control characters escaped.
 *
 * | Placeholder | Text |
 * | --- | --- |
 * | `{method}`, `{url}` or `{uri}` | The method; the whole URL |
 * | `{target}`, `{host}` | The path and query; the host, with its port |
 * | `{code}`, `{phrase}` | The status and its phrase |
 * | `{outcome}` | The status; with no response, the error's code or name |
 * | `{request}`, `{response}` | The start line, headers and body, over several lines |
 * | `{req_headers}`, `{res_headers}` | The start line and headers, over several lines |
 * | `{req_header_NAME}`, `{res_header_NAME}` | One header, in any case; empty if it is absent |
 * | `{req_body}`, `{res_body}` | The body, on one line |
 * | `{error}` | The error's message |
 * | `{duration}`, `{retries}` | Whole milliseconds; the number of earlier attempts |
 * | `{call_id}`, `{client}` | The call's id; the client's name |
 * | `{ts}` or `{date_iso_8601}` | `2020-10-05T20:55:36+00:00`, in UTC |
 * | `{date_common_log}` | `05/Oct/2020:13:55:36 -0700`, in local time |
 * | `{hostname}` | This machine's name; `-` in browsers and Workers |
 * | `{version}`, `{req_version}`, `{res_version}` | Always `1.1`, even over HTTP/2 |
 *
 * A missing response or error reads `NULL`, except that `{response}` is empty. An unknown placeholder is empty. The
 * template's own line breaks stay, but if a subclass overrides `format`, `log` redacts and escapes all of its text.
 *
 * A body is read only if the template asks for it, and is redacted before it is truncated. One over `bodyLimit` ends in
 * `… (truncated, 100000 bytes in all)`, and only the start of a file is read. A binary one reads
 * `(2048 bytes of binary data)`. A stream, or a function that opens one, reads `(a stream, not read)`.
 *
 * @example await new MessageFormatter('{method} {url} {code}').format(request, response);
 */
export class MessageFormatter {
  /** Apache's Common Log Format, as Guzzle writes it. */
  static readonly CLF =
    '{hostname} {req_header_User-Agent} - [{date_common_log}] "{method} {target} HTTP/{version}" {code} {res_header_Content-Length}';
  /** Both messages and the error, over several lines. */
  static readonly DEBUG = '>>>>>>>>\n{request}\n<<<<<<<<\n{response}\n--------\n{error}';
  static readonly SHORT = '[{ts}] "{method} {target} HTTP/{version}" {code}';

  readonly #parts: readonly (string | Placeholder)[];
  readonly #bodyLimit: number;

  /** With no template, or an empty one, it is `CLF`. */
  constructor(template?: string | null, options: MessageFormatterOptions = {}) {
    checkTemplate(template ?? '', 'The template');
    this.#bodyLimit = checkOptions(options, 'MessageFormatter').bodyLimit ?? 4096;
    this.#parts = (template || MessageFormatter.CLF)
      .split(/\{\s*([\w.-]+)\s*\}/)
      .map((part, index) => (index % 2 === 0 ? part : placeholder(part)));
  }

  /** `response` defaults to that of a `ResponseError`, and `duration`, in milliseconds, to the response's own. */
  async format(
    request: HttpRequest,
    response?: HttpResponse | null,
    error?: unknown,
    duration?: number,
  ): Promise<string> {
    // These two do not show the wrong value: a URL or a body in their place may hold a secret.
    if (!(request instanceof HttpRequest)) throw new TypeError("format's request must be an HttpRequest");
    if (response != null && !(response instanceof HttpResponse))
      throw new TypeError("format's response must be an HttpResponse or undefined");
    if (duration !== undefined) checkDuration(duration, "format's duration");
    return await this.#fill(new Exchange(request, response ?? undefined, error, duration));
  }

  /** @internal Static, so that it cannot clash with a subclass's members. */
  static fill(formatter: MessageFormatter, exchange: Exchange): string | Promise<string> {
    return formatter.#fill(exchange);
  }

  /** It makes a promise only for a placeholder that reads a body. */
  #fill(exchange: Exchange, from = 0): string | Promise<string> {
    let text = '';
    for (let index = from; index < this.#parts.length; index++) {
      const part = this.#parts[index] as string | Placeholder;
      const value = typeof part === 'string' ? part : part(exchange, this.#bodyLimit);
      if (typeof value !== 'string')
        return value.then(async (body) => text + body + (await this.#fill(exchange, index + 1)));
      text += value;
    }
    return text;
  }
}
