import { check, type HttpRequest, type HttpResponse, type Middleware, named, printable } from '@handlerstack/core';
import type { Exchange } from './exchange.js';
import { checkLevel, type LevelOptions, levelChooser } from './levels.js';
import { type LogFields, type Logger, writerFor } from './logger.js';
import { MessageFormatter } from './message-formatter.js';
import { observe } from './observe.js';

/**
 * Writes the message. All of its text is then redacted and escaped, line breaks too. `duration` is in milliseconds.
 *
 * It gets the unredacted request and response. Check `response.streamed` before you read a body. For a message of
 * several lines, use a template.
 */
export type FormatFunction = (
  request: HttpRequest,
  response: HttpResponse | undefined,
  error: unknown,
  duration: number,
) => string | Promise<string>;

export interface LogOptions extends LevelOptions {
  /** The most characters that a template shows of each body; 0 reads none. Default 4,096. */
  bodyLimit?: number;
}

const checkOptions = check.shape<LogOptions>({
  level: checkLevel,
  warnLevel: checkLevel,
  errorLevel: checkLevel,
  bodyLimit: check.count(0),
});
const checkFormatter = check.is<MessageFormatter | FormatFunction>(
  'a template, a MessageFormatter or a function (options come third)',
  (value) => typeof value === 'function' || value instanceof MessageFormatter,
);
const checkText = check.is<string>('a string', (value) => typeof value === 'string');

/**
 * Logs each exchange as it settles, with secrets redacted. The formatter defaults to `MessageFormatter.CLF`.
 *
 * With `unshift`, it logs each call once with its total duration, and takes the response from a `ResponseError`. A
 * streamed response is logged when its headers arrive, so its duration ends there and a later failure is not logged.
 *
 * If the logger or formatter throws or rejects, that record is lost, and the first such failure is a warning with the
 * code `HANDLERSTACK_LOG_FAILED`. The request waits for the formatter, but not for a promise that the logger returns.
 * Nothing is formatted while the logger's `isLevelEnabled` says that the level is off.
 *
 * @example stack.push(log(console, '{method} {url} {code} {duration}ms'));
 */
export function log(
  logger: Logger,
  formatter?: string | MessageFormatter | FormatFunction,
  options: LogOptions = {},
): Middleware {
  const writer = writerFor(logger);
  const { bodyLimit, ...levels } = checkOptions(options, 'log');
  const format = readFormatter(formatter, bodyLimit);
  const levelOf = levelChooser(writer, levels);

  const middleware: Middleware = (next) =>
    observe('log', next, (exchange, report) => {
      const level = levelOf(exchange);
      if (level === false || !writer.enabled(level)) return undefined;
      const write = (message: string): undefined => {
        const written = writer.write(level, message, fieldsOf(exchange));
        // Not awaited: a slow log service must not slow the request.
        if (written) Promise.resolve(written).catch(report);
      };
      const message = format(exchange);
      return typeof message === 'string' ? write(message) : message.then(write);
    });
  return named('log', middleware, { kind: 'log', credentials: 'none' });
}

// Errors about a misplaced factory give this name, which a bundler would change.
Object.defineProperty(log, 'name', { value: 'log' });

type Format = (exchange: Exchange) => string | Promise<string>;

function readFormatter(given: unknown, bodyLimit: number | undefined): Format {
  const isTemplate = given == null || typeof given === 'string';
  const formatter = isTemplate ? new MessageFormatter(given, { bodyLimit }) : checkFormatter(given, "log's formatter");
  if (!isTemplate && bodyLimit !== undefined)
    throw new TypeError('bodyLimit is for a template; a MessageFormatter takes its own, and a function has none');
  if (typeof formatter === 'function') return guarded(formatter);
  if (formatter.format !== MessageFormatter.prototype.format) return guarded(formatter.format.bind(formatter));
  return (exchange) => MessageFormatter.fill(formatter, exchange);
}

/**
 * A function's own line break cannot be told from one that a server sent, so all of its text is treated as untrusted.
 */
function guarded(format: FormatFunction): Format {
  return async ({ request, response, error, duration = 0, redact }) => {
    const text = await format(request, response, error, Math.round(duration));
    return printable(redact.text(checkText(text, 'What the formatter returns')));
  };
}

function fieldsOf({ request, response, code, url, duration = 0, retries, failure }: Exchange): LogFields {
  const { id, clientName } = request.call;
  const fields = { method: request.method, url: printable(url) } as LogFields;
  if (response) fields.status = response.status;
  fields.duration = Math.round(duration);
  fields.retries = retries;
  fields.callId = id;
  if (clientName !== undefined) fields.client = printable(clientName);
  if (failure !== undefined) fields.error = printable(failure);
  if (code !== undefined) fields.code = printable(code);
  return fields;
}
