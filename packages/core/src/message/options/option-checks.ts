import { isBuiltIn } from '../../errors/built-ins.js';
import { hasFields, isRecord, withoutValue, wrongKind } from '../../errors/invalid-input.js';
import type { Middleware, NamedMiddleware } from '../handler.js';
import { HttpResponse } from '../response.js';
import { parseUrl } from '../url/url.js';
import {
  abortSignal,
  type Check,
  callback,
  count,
  duration,
  flag,
  flagOr,
  hasMethods,
  is,
  listOf,
  oneOf,
  secret,
  shape,
  text,
} from './checks.js';
import { CONNECTION_CHECKS } from './connection-checks.js';
import { fetchOptions } from './fetch-options.js';

const userAndPassword = shape({ username: secret, password: secret, type: oneOf('basic', 'digest') });
const bearerToken = shape({
  bearer: is('a token of one line', (value) => typeof value === 'string' && /^[ -~]+$/.test(value), wrongKind),
});

const auth: Check = (value, name) => {
  if (value === false) return null;
  if (!hasFields(value)) throw wrongKind(name, '{ username, password, type? } or { bearer }', value);
  const [check, required] = 'bearer' in value ? [bearerToken, ['bearer']] : [userAndPassword, ['username', 'password']];
  const checked = check(value, name);
  // An unset environment variable must not become a request with no credentials.
  for (const key of required) secret(value[key], `${name}.${key}`);
  if (value.type !== 'digest' && String(value.username).includes(':')) {
    throw new TypeError(`${name}.username must not contain a colon: Basic authentication splits at the first one`);
  }
  return checked;
};

const middlewareFunction = is<Middleware>(
  'a middleware, (next) => (request) => response',
  (value) => typeof value === 'function',
);

/** Entries that came from `namedMiddleware`. One is never remade, so a request that is sent again lists it once. */
const entries = new WeakSet<object>();

const namedMiddleware: Check = (value, name): NamedMiddleware => {
  if (entries.has(value as object)) return value as NamedMiddleware;
  const named = isRecord(value) && 'middleware' in value ? value : { middleware: value };
  const middleware = middlewareFunction(named.middleware, name);
  const entry = Object.freeze({
    name: named.name === undefined ? middleware.name : text(named.name, `${name}.name`),
    middleware,
  });
  entries.add(entry);
  return entry;
};

const response = is('true, an HttpResponse or a list of them', (value) => value instanceof HttpResponse);

/** The check of each option that travels on `request.options`. */
export const OPTION_CHECKS: ReadonlyMap<string, Check> = new Map(
  Object.entries<Check>({
    middleware: listOf(namedMiddleware),
    clientName: text,
    arrayFormat: oneOf('repeat', 'brackets', 'indices', 'comma'),
    pathParams: (value, name) => {
      if (!hasFields(value)) throw wrongKind(name, 'a record', value);
      return withoutValue(value, undefined);
    },
    parseJson: callback,
    stringifyJson: callback,
    auth,
    trustedOrigins: listOf((value, name) => parseUrl(value, name).origin),
    sensitive: listOf(text),
    allowRedirects: flagOr(
      shape({
        max: count(0),
        strict: flag,
        referer: flag,
        protocols: listOf(oneOf('http', 'https')),
        onRedirect: callback,
      }),
    ),
    httpErrors: flag,
    errorBodyLimit: count(0),
    timeout: duration,
    totalTimeout: duration,
    renewOnProgress: listOf(oneOf('timeout', 'totalTimeout')),
    readTimeout: duration,
    signal: abortSignal,
    delay: duration,
    stream: flag,
    openEnded: flag,
    decodeContent: flag,
    maxResponseSize: count(0),
    cookies: flagOr(
      is('true, false or a tough-cookie jar', (value) => hasMethods(value, 'getCookieString', 'setCookie'), wrongKind),
    ),
    sink: is(
      'a path or a Writable or WritableStream',
      (value) =>
        (typeof value === 'string' && value !== '') ||
        (isBuiltIn(value, 'URL') && value.protocol === 'file:') ||
        hasMethods(value, 'write', 'end', 'on') ||
        hasMethods(value, 'getWriter'),
    ),
    ...CONNECTION_CHECKS,
    fetchOptions,
    onHeaders: callback,
    onStats: callback,
    progress: callback,
    debug: flagOr(
      is('true, false, a stream or a function', (value) => typeof value === 'function' || hasMethods(value, 'write')),
    ),
    dryRun: flagOr((value, name) => {
      if (!Array.isArray(value)) return response(value, name);
      if (value.length === 0) throw new TypeError(`${name} must not be an empty list; pass true for an empty 200`);
      return listOf(response)(value, name);
    }),
  }),
);
