/**
 * A client from ioredis, node-redis or Upstash. For another library, pass
 * `{ eval: (script, { keys, arguments: values }) => … }`.
 */
export interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>;
}

type RunScript = (script: string, key: string, values: string[]) => Promise<unknown>;

/** Each library has an `eval` with arguments of its own. They are told apart by their other methods. */
export function scriptRunner(redis: RedisClient): RunScript {
  // A wrong value is not shown: the likeliest is Redis's URL, with its password.
  const expected = "redisStore's first argument must be a client from ioredis, node-redis or Upstash";
  if (typeof redis?.eval !== 'function') throw new TypeError(`${expected}, not its URL or settings`);
  const client = redis as { eval(...args: unknown[]): Promise<unknown> };
  const has = (method: string): boolean => method in client;

  const isIoredis = has('defineCommand');
  if (isIoredis) return (script, key, values) => client.eval(script, 1, key, ...values);
  const isUpstash = has('createScript') && has('evalsha');
  if (isUpstash) return (script, key, values) => client.eval(script, [key], values);
  // node-redis has spelled it `evalSha` since version 4. An object with `eval` alone is taken for a wrapper of it.
  if (has('evalsha') && !has('evalSha'))
    throw new TypeError(`${expected}. For another, pass { eval: (script, { keys, arguments: values }) => … }`);
  return (script, key, values) => client.eval(script, { keys: [key], arguments: values });
}
