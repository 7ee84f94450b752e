import { type Check, check, type HttpRequest, type HttpResponse } from '@handlerstack/core';
import type { Exchange } from './exchange.js';
import type { LogWriter } from './logger.js';

/**
 * The name of one of the logger's levels, `false` to log nothing, or a function that chooses between them. A name that
 * the logger lacks is a `TypeError`. If it lacks a default level, the next one down is used: `error`, `warn`, `info`,
 * then the `level` option.
 */
export type LogLevel =
  string | false | ((request: HttpRequest, response: HttpResponse | undefined, error: unknown) => string | false);

export interface LevelOptions {
  /** For a status below 400. Default `info`. */
  level?: LogLevel;
  /** For a 4xx status or an abort. Default `warn` or `warning`; `info` if the logger has neither. */
  warnLevel?: LogLevel;
  /** For a 5xx status and every other failure. Default `error`; if the logger has none, as for a warning. */
  errorLevel?: LogLevel;
}

const isName = (value: unknown): boolean => value === false || typeof value === 'string';
const checkName = check.is<string | false>("a level's name or false", isName);

export const checkLevel: Check = check.is(
  "a level's name, false or a function that returns one",
  (value) => isName(value) || typeof value === 'function',
);

type Chooser = (exchange: Exchange) => string | false;

export function levelChooser(writer: LogWriter, options: LevelOptions): Chooser {
  const read = (option: keyof LevelOptions, ...defaults: [string, ...string[]]): Chooser => {
    const given = options[option] ?? defaults.find(writer.has) ?? defaults[0];
    if (typeof given === 'function')
      return ({ request, response, error }) =>
        checked(checkName(given(request, response, error), `What ${option} returns`), option, writer);
    const level = checked(given, option, writer);
    return () => level;
  };
  const success = read('level', 'info');
  // A failure is logged at a lower level rather than not at all.
  const lower = ['warning', 'info', ...(typeof options.level === 'string' ? [options.level] : [])];
  const warning = read('warnLevel', 'warn', ...lower);
  const failure = read('errorLevel', 'error', 'warn', ...lower);

  return (exchange) => {
    const { request, response, error } = exchange;
    const { signal } = request.options;
    if (response && response.status >= 400) return (response.status < 500 ? warning : failure)(exchange);
    if (response && error === undefined) return success(exchange);
    return (signal?.aborted && error === signal.reason && !isTimeout(error) ? warning : failure)(exchange);
  };
}

/**
 * `totalTimeout` and `AbortSignal.timeout()` end a call through its signal, but they are timeouts and not
 * cancellations.
 */
function isTimeout(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'TimeoutError';
}

function checked(level: string | false, option: string, writer: LogWriter): string | false {
  if (level === false || writer.has(level)) return level;
  // Anything but a word may be a secret in the wrong place.
  const shown = /^[a-z]{0,16}$/i.test(level) ? `"${level}"` : 'of that name';
  throw new TypeError(`The logger has no level ${shown}; set ${option} to one that it has, or to false`);
}
