import { isBuiltIn } from '../../errors/built-ins.js';
import { wrongKind } from '../../errors/invalid-input.js';
import { type Check, flagOr, hasMethods, is } from './checks.js';

/** The checks of the options that take a jar, a file or a Node stream, none of which a page has. */
export const SERVER_CHECKS: Record<string, Check> = {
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
};
