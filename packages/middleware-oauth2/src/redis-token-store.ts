import { check } from '@handlerstack/core';
import { inTime } from './in-time.js';
import type { OAuth2Token, TokenStore } from './options.js';
import { scriptRunner } from './redis-commands.js';
import { LOCK_LIFE, RedisLock } from './redis-lock.js';

export interface RedisTokenStoreOptions {
  /** The Redis key that holds the token, as JSON. Each grant needs a key of its own. The lock is at `<key>:lock`. */
  key: string;
}

// Scripts even for these, so that no read goes to a replica or a client's cache.
const GET = `return redis.call('GET', KEYS[1])`;
const SET = `redis.call('SET', KEYS[1], ARGV[1])`;
const REPLACE = `
local stored = redis.call('GET', KEYS[1])
if not stored or stored == ARGV[2] then ${SET} end
`;

const RETRY_INTERVAL = 1000;

/** One renewal under the lock. */
interface Renewal {
  readonly lock: RedisLock;
  /** The stored text that it started from. It replaces nothing else, so a late write cannot undo a newer one. */
  read?: string;
  /** What Redis has yet to confirm. */
  unwritten?: string | undefined;
}

const checkOptions = check.shape<RedisTokenStoreOptions>({ key: check.secret });

/**
 * Shares one grant's token between processes, and lets only one renew it at a time. It takes a client from ioredis or
 * node-redis, which you connect and close yourself.
 *
 * Redis must persist the key and not evict it, since it holds the only lasting copy of a rotated refresh token.
 *
 * - If the token endpoint is slow, the holder keeps the lock, and the others wait for its token.
 * - If the holder dies or freezes, a waiter takes over after 10 s with no sign of life. A late write replaces no newer
 *   one.
 * - If Redis is down, the current token is used until it expires. Calls then fail with `ERR_TOKEN_STORE` until it is
 *   back.
 * - If Redis fails during a renewal, the holder uses its new token, and keeps the lock until it has written it, for up
 *   to an hour.
 * - If a process dies after the server has rotated the refresh token but before it has stored the new one, that token
 *   is lost. The next holder presents the old one, which works only if the server has a grace period. Otherwise the
 *   grant needs a new authorization.
 *
 * @example oauth2({ tokenUrl, clientId, refreshToken, store: redisTokenStore(new Redis(), { key: 'calendar:token' }) });
 */
export function redisTokenStore(
  redis: { eval(script: string, ...rest: never[]): Promise<unknown> },
  options: RedisTokenStoreOptions,
): Required<TokenStore> {
  const run = scriptRunner(redis);
  const key = check.text(checkOptions(options, 'redisTokenStore').key, 'redisTokenStore.key');
  let current: Renewal | undefined;

  const write = async (renewal: Renewal, text: string): Promise<void> => {
    renewal.unwritten = text;
    await (renewal.read === undefined ? run(SET, key, text) : run(REPLACE, key, text, renewal.read));
    renewal.read = text;
    renewal.unwritten = undefined;
  };

  /** Frees the lock, but not before the new token is stored: the next holder would present the old one. */
  const finish = async (renewal: Renewal, until = Date.now() + LOCK_LIFE): Promise<void> => {
    try {
      if (renewal.unwritten) await write(renewal, renewal.unwritten);
      await renewal.lock.release();
    } catch {
      if (Date.now() > until) return;
      const timer: unknown = setTimeout(() => finish(renewal, until), RETRY_INTERVAL);
      (timer as { unref?(): void }).unref?.();
    }
  };

  return {
    async get() {
      const renewal = current?.read === undefined ? current : undefined;
      const text = await run(GET, key);
      if (renewal) {
        // After a long stall another process may have taken over, and be redeeming the token that was just read.
        if (!(await renewal.lock.beat())) throw new Error('Another process has taken over the lock');
        renewal.read ??= text;
      }
      return parse(text);
    },

    async set({ accessToken, expiresAt, refreshToken }) {
      const text = JSON.stringify({ accessToken, expiresAt, refreshToken });
      await (current ? write(current, text) : run(SET, key, text));
    },

    async lock(work) {
      const renewal: Renewal = { lock: new RedisLock(run, `${key}:lock`) };
      try {
        await renewal.lock.acquire();
        current = renewal;
        return await renewal.lock.beatDuring(work);
      } finally {
        if (current === renewal) current = undefined;
        // Also after a failed acquire(), whose command may still arrive. If Redis is slow, this goes on unawaited.
        await inTime(finish(renewal), RETRY_INTERVAL).catch(() => {});
      }
    },
  };
}

function parse(text: string): OAuth2Token | undefined {
  try {
    return text === '' ? undefined : JSON.parse(text);
  } catch {
    // The parser's own error quotes the token.
    throw new SyntaxError('The token in Redis is not valid JSON');
  }
}
