import { isRecord } from '../errors/invalid-input.js';

type Reader = (value: unknown, path: string) => unknown;

const YES = /^(?:true|yes|on|1)$/i;
const NO = /^(?:false|no|off|0)$/i;

export const flag: Reader = (value) => {
  const word = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  if (YES.test(word)) return true;
  return NO.test(word) ? false : value;
};

/** For an option that also takes a path or a URL. `no` or `0` might be a name, so only `true` and `false` are flags. */
const flagOrText: Reader = (value, path) => {
  const meant = flag(value, path);
  if (meant === value || /^\s*(?:true|false)\s*$/i.test(String(value))) return meant;
  throw new TypeError(
    `${path} is ambiguous: ${JSON.stringify(value)} could be a name or could mean ${meant}; write ${meant}`,
  );
};

const count: Reader = (value) => (typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value);

const fraction: Reader = (value) =>
  typeof value === 'string' && /^(?:\d+(?:\.\d+)?|\.\d+)$/.test(value.trim()) ? Number(value) : value;

const counts: Reader = (value, path) => (value ? [list(value)].flat().map((each) => count(each, path)) : value);

const duration: Reader = (value, path) => {
  const number = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
  if (!/^\d*\.\d+$/.test(number)) return value;
  throw new TypeError(
    `${path} is ambiguous: ${number} would be milliseconds, but looks like seconds; write ${number}s or ${number}ms`,
  );
};

/** Reads `a, b` as a list. */
export function list(value: unknown): unknown {
  return typeof value === 'string' ? value.split(',').flatMap((item) => item.trim() || []) : value;
}

/** For `headers`, `query` and `pathParams`, whose numbers go out as text. */
const sentAsText: Reader = (value, path) => {
  for (const [name, field] of isRecord(value) ? Object.entries(value) : []) {
    if ([field].flat().some((each) => Number.isInteger(each) && !Number.isSafeInteger(each)))
      throw new TypeError(`${path}.${name} is a number too long to keep all its digits; put it in quotes`);
  }
  // In YAML a key with nothing under it is null. It means "none here", not "remove the inherited ones".
  return value ?? undefined;
};

function flagOrFields(readers: Record<string, Reader>): Reader {
  return (value, path) => (isRecord(value) ? readFields(value, path, readers) : flag(value, path));
}

/** For an option in which 1 could be `true` or a limit. */
function flagOrLimit(limit: string, readers: Record<string, Reader>): Reader {
  return (value, path) => {
    const number = count(value, path);
    if (typeof number !== 'number' || number === 0) return flagOrFields({ [limit]: count, ...readers })(value, path);
    throw new TypeError(`${path} is ambiguous as a bare number; write true, or { ${limit}: ${number} }`);
  };
}

const READERS: Record<string, Reader> = {
  allowRedirects: flagOrLimit('max', { strict: flag, referer: flag, protocols: list }),
  auth: (value, path) => (flag(value, path) === false ? false : value),
  cache: flagOrFields({ cacheByDefault: count, methods: list }),
  connections: count,
  connectTimeout: duration,
  connectionLifetime: duration,
  cookies: flag,
  debug: flag,
  decodeContent: flag,
  delay: duration,
  denyPrivateNetwork: flagOrFields({ allow: list }),
  dnsCache: flagOrFields({ maxTTL: count, maxItems: count, dualStack: flag, affinity: count }),
  dryRun: flag,
  errorBodyLimit: count,
  fetchOptions: (value, path) => (isRecord(value) ? readFields(value, path, { keepalive: flag }) : value),
  headers: sentAsText,
  http2: flag,
  lenient: flag,
  httpErrors: flag,
  maxResponseSize: count,
  oauth2: flag,
  pathParams: sentAsText,
  proxy: flagOrText,
  query: sentAsText,
  readTimeout: duration,
  renewOnProgress: list,
  retry: flagOrLimit('maxRetries', {
    idempotencyKey: flag,
    methods: (value) => list(value || undefined) ?? value,
    statuses: counts,
    budget: flagOrFields({ ratio: fraction, reserve: count }),
  }),
  sensitive: list,
  stream: flag,
  openEnded: flag,
  timeout: duration,
  totalTimeout: duration,
  trustedOrigins: list,
  verify: flagOrText,
};

/** Turns what YAML and environment variables give into options. What it cannot read is left for the options' own checks. */
export function coerceOptions(options: Record<string, unknown>, path: string): Record<string, unknown> {
  return readFields(options, path, READERS);
}

function readFields(
  record: Record<string, unknown>,
  path: string,
  readers: Record<string, Reader>,
): Record<string, unknown> {
  const read = (name: string, value: unknown): unknown =>
    Object.hasOwn(readers, name) ? readers[name]?.(value, `${path}.${name}`) : value;
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, read(name, value)]));
}
