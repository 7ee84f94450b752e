import { check } from '@handlerstack/core';
import { isConsole } from '#platform/host';

/** What goes with each message. A type, not an interface, so that it passes for a logger's record of fields. */
export type LogFields = {
  method: string;
  /** Redacted. */
  url: string;
  /** Absent when no response came. */
  status?: number;
  /** Milliseconds, as an integer. */
  duration: number;
  retries: number;
  /** The same in every record of one call. */
  callId?: string;
  /** The `clientName` option, if it is set. */
  client?: string;
  /** The error's message, redacted. */
  error?: string;
  /** The error's code, such as `ECONNREFUSED`. */
  code?: string;
};

type LevelMethod = (message: string, fields: LogFields) => unknown;

/**
 * `console`, pino, winston, Nest's `Logger`, or any object with a `(message, fields)` method for each level in use.
 * `info` is enough.
 *
 * pino is called as `info(fields, message)`, and winston as `log({ level, message, ...fields })`. Nest's logger gets
 * the fields as JSON after the message. `console`, pino and winston do not take a `%` in the message for a format
 * specifier.
 */
export type Logger =
  | { info: LevelMethod; warn?: LevelMethod; error?: LevelMethod; isLevelEnabled?(level: string): boolean }
  | { log(message: string): unknown; warn(message: string): unknown; verbose?(message: string): unknown }
  | { levels: object; isLevelEnabled(level: string): boolean }
  | Readonly<Record<string, LevelMethod>>;

/** One interface for every kind of logger. */
export interface LogWriter {
  has(level: string): boolean;
  enabled(level: string): boolean;
  write(level: string, message: string, fields: LogFields): unknown;
}

interface Shape {
  levels?: { values?: unknown };
  transports?: unknown;
  silent?: unknown;
  [name: string]: unknown;
}

const checkLogger = check.is<Shape>(
  'console, pino, winston or an object with an info method',
  (value) => Object(value) === value,
);

export function writerFor(given: Logger): LogWriter {
  const logger = checkLogger(given, "log's logger");
  // Looked up at each call: pino swaps its methods when its level changes.
  const call = (name: string, ...args: unknown[]): unknown =>
    (logger[name] as (...args: unknown[]) => unknown)(...args);
  const hasMethod = (name: string): boolean => typeof logger[name] === 'function' && !(name in Object.prototype);
  const enabled = (level: string): boolean => !hasMethod('isLevelEnabled') || Boolean(call('isLevelEnabled', level));
  const { levels } = logger;

  const pinoLevels = levels?.values;
  if (typeof pinoLevels === 'object' && pinoLevels !== null) {
    // With nothing after the message, pino leaves its `%` alone.
    const write: LogWriter['write'] = (level, message, fields) => call(level, fields, message);
    return { has: (level) => Object.hasOwn(pinoLevels, level), enabled, write };
  }
  if (levels && Array.isArray(logger.transports) && hasMethod('log')) {
    return {
      has: (level) => Object.hasOwn(levels, level),
      enabled: (level) => logger.silent !== true && enabled(level),
      // Given `(message, fields)`, winston drops the fields if the message has a token such as `%d0` or `%s`.
      write: (level, message, fields) => call('log', { level, message, ...fields }),
    };
  }
  // Nest's logger calls the level `log`, and would print the fields as a second entry.
  if (!hasMethod('info') && hasMethod('log') && hasMethod('verbose')) {
    const method = (level: string): string => (level === 'info' ? 'log' : level);
    return {
      has: (level) => hasMethod(method(level)),
      enabled: (level) => enabled(method(level)),
      write: (level, message, fields) => call(method(level), `${message} ${JSON.stringify(fields)}`),
    };
  }
  const printf = isConsole(given);
  return {
    has: hasMethod,
    enabled,
    write: (level, message, fields) =>
      printf && message.includes('%') ? call(level, '%s', message, fields) : call(level, message, fields),
  };
}
