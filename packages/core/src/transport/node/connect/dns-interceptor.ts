import type { DnsCacheOptions } from '../../../message/options/option-values.js';
import type { ConnectionSettings } from '../../connection-settings.js';
import { dnsInterceptor } from '../http1/undici-parts.js';
import type { Dispatch } from '../wire.js';

type Lookup = NonNullable<DnsCacheOptions['lookup']>;

/** `dnsCache` beside a user's dispatcher, whose connector is out of reach: undici's cache goes in front of it. */
export function withDnsCache(dispatch: Dispatch, { dnsCache, forceIpResolve }: ConnectionSettings): Dispatch {
  if (!dnsCache) return dispatch;
  const forced = forceIpResolve && { dualStack: false, affinity: forceIpResolve === 'v4' ? 4 : 6 };
  const settings = { ...(dnsCache as object), ...forced } as DnsCacheOptions;
  const family = settings.dualStack === false ? (settings.affinity ?? 4) : 0;
  const lookup = guarded(settings.lookup ?? systemLookup(family));
  const cached = dnsInterceptor({ ...settings, lookup } as object)(dispatch);
  // undici would look up an IPv6 address, brackets and all.
  return (options, handler) => (String(options.origin).includes('[') ? dispatch : cached)(options, handler);
}

function systemLookup(family: number): Lookup {
  return (origin, _options, done) =>
    process.getBuiltinModule('node:dns').lookup(origin.hostname, { all: true, family }, done as never);
}

/** undici throws from the lookup's callback, where nothing would catch it, if it can use none of the addresses. */
function guarded(lookup: Lookup): Lookup {
  return (origin, options, done) =>
    lookup(origin, options, (error, addresses) => {
      try {
        done(error, addresses);
      } catch (cause) {
        const unusable = new Error(`${origin.hostname} has no usable address`, { cause });
        done(Object.assign(unusable, { code: 'ENOTFOUND' }), []);
      }
    });
}
