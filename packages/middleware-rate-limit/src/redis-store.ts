import { check } from '@handlerstack/core';
import { type RedisClient, scriptRunner } from './redis-client.js';
import type { RateLimitStore } from './store.js';

export interface RedisStoreOptions {
  /** Goes in front of each key. Default: `handlerstack:rate:`. */
  prefix?: string;
}

/*
 * Format 1. A key is a hash at `<prefix>v1:<key>`, with times in microseconds of Redis's clock: `next` is the next
 * free slot, `paused` is the end of a pause, `seen:<id>` is until when a limiter counts as sharing the key, and
 * `free:<time>` is a slot before `next` that was given back.
 * Releases run side by side during a deployment, so a later one has to keep reading and writing these fields.
 */
const PRELUDE = `
local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]
local function get(field) return tonumber(redis.call('HGET', KEYS[1], field)) or 0 end
local function keep(moment)
  local life = math.ceil((moment - now) / 1000) + 1000
  if redis.call('PTTL', KEYS[1]) < life then redis.call('PEXPIRE', KEYS[1], string.format('%.0f', life)) end
end
local function set(field, moment)
  redis.call('HSET', KEYS[1], field, string.format('%.0f', moment))
  keep(math.max(moment, now))
end
`;

/** A missing key allows a full burst, so the key is kept until that has been earned back. */
const RESERVE = `${PRELUDE}
local earliest = math.max(get('paused'), now - ARGV[2])
local slot, released, sharers = math.max(get('next'), earliest), nil, 1
local own = 'seen:' .. ARGV[3]
local fields = redis.call('HGETALL', KEYS[1])
for i = 1, #fields, 2 do
  local field, kind, moment = fields[i], string.sub(fields[i], 1, 5), tonumber(fields[i + 1])
  if (kind == 'seen:' and moment <= now) or (kind == 'free:' and moment < math.max(earliest, now)) then
    redis.call('HDEL', KEYS[1], field)
  elseif kind == 'seen:' and field ~= own then
    sharers = sharers + 1
  elseif kind == 'free:' and moment < slot then
    slot, released = moment, field
  end
end
if ARGV[4] and slot - now > tonumber(ARGV[4]) then return { slot - now, sharers, 1 } end
if released then redis.call('HDEL', KEYS[1], released) else set('next', slot + ARGV[1]) end
set(own, math.max(slot + ARGV[1], now) + 5000000)
keep(slot + ARGV[1] + ARGV[2])
return { slot - now, sharers, 0, slot }
`;

const RELEASE = `${PRELUDE}
local slot = tonumber(ARGV[1])
if slot > now and slot < get('next') then set('free:' .. ARGV[1], slot) end
return 0
`;

/** It always writes, so that it fails wherever a reservation would, as on a replica. */
const PAUSE = `${PRELUDE}
local ending = math.max(get('paused'), now + ARGV[1])
set('paused', ending)
return ending - now
`;

const checkOptions = check.shape<RedisStoreOptions>({ prefix: check.text });

/**
 * Shares a quota, and the server's pauses, through Redis 5 or later. You connect and close the client yourself.
 *
 * Each slot is taken by one atomic script, on Redis's clock. Give an ioredis or node-redis client an `error` listener:
 * without one, node-redis ends the process when Redis stops. Both are tested at version 6, on their default settings,
 * with Redis 7.
 *
 * @example rateLimit({ limit: 200, per: '1s', store: redisStore(new Redis()) });
 */
export function redisStore(redis: RedisClient, options: RedisStoreOptions = {}): RateLimitStore {
  const runScript = scriptRunner(redis);
  const { prefix = 'handlerstack:rate:' } = checkOptions(options, 'redisStore');
  const microseconds = (ms: number): string => String(Math.ceil(ms * 1000));
  // The script is sent in full each time. It is small, and a restarted Redis then needs no reloading.
  const run = (script: string, key: string, ...values: string[]): Promise<unknown> =>
    runScript(script, `${prefix}v1:${key}`, values);

  return {
    async reserve(key, interval, catchUp, limiter, maxWait = Number.POSITIVE_INFINITY) {
      const limit = Number.isFinite(maxWait) ? [microseconds(maxWait)] : [];
      const reply = await run(RESERVE, key, microseconds(interval), microseconds(catchUp), limiter, ...limit);
      const [wait, sharers, tooLate, time] = reply as unknown[];
      const slot = { wait: Number(wait) / 1000, sharers: Number(sharers) };
      if (Number(tooLate)) return { ...slot, reserved: false };
      return slot.wait > 0 ? { ...slot, release: () => run(RELEASE, key, String(time)) } : slot;
    },
    async pause(key, duration) {
      return Number(await run(PAUSE, key, microseconds(duration))) / 1000;
    },
  };
}
