import { isRecord, withoutValue, wrongKind } from '../../errors/invalid-input.js';
import { type Check, flag, oneOf } from './checks.js';

/** The fields of fetch's `init` that the client writes, each with the option that sets it. */
const OURS: Record<string, string> = {
  method: "the call's method",
  headers: 'headers',
  body: 'body',
  duplex: 'body',
  signal: 'signal',
  redirect: 'allowRedirects',
  dispatcher: 'dispatcher',
};

const CHECKS: Record<string, Check> = {
  credentials: oneOf('omit', 'same-origin', 'include'),
  // 'no-cors' would silently drop headers, and hide the response.
  mode: oneOf('cors', 'same-origin'),
  cache: oneOf('default', 'no-store', 'reload', 'no-cache', 'force-cache', 'only-if-cached'),
  keepalive: flag,
};

/**
 * Any other field, such as `cf` in Workers, is left for the runtime to check. `null` stays, to remove an inherited one.
 */
export const fetchOptions: Check = (value, name) => {
  if (!isRecord(value)) throw wrongKind(name, "a record, such as { credentials: 'include' }", value);
  const fields = withoutValue(value, undefined);
  for (const [key, field] of Object.entries(fields)) {
    if (Object.hasOwn(OURS, key)) throw new TypeError(`${name}.${key} is set by the client; use ${OURS[key]}`);
    if (field !== null && Object.hasOwn(CHECKS, key)) CHECKS[key]?.(field, `${name}.${key}`);
  }
  return Object.freeze(fields);
};
