import type { ConnectionSettings } from '../../connection-settings.js';
import { connectFailure } from './connect-failure.js';
import { DnsCache } from './dns-cache.js';
import { type Endpoint, familyOf } from './endpoint.js';
import type { AddressGuard } from './private-network.js';
import { type Address, type Answer, systemLookup } from './system-lookup.js';

type Settings = Pick<ConnectionSettings, 'dnsCache' | 'forceIpResolve' | 'denyPrivateNetwork'>;

/** Gives the addresses to dial. Every one passes through `resolve`, an address written in a URL too. */
export class Resolver {
  readonly #family: 0 | 4 | 6;
  readonly #cache: DnsCache | undefined;
  readonly #deny: Settings['denyPrivateNetwork'];
  #guard: AddressGuard | undefined;

  constructor({ dnsCache, forceIpResolve, denyPrivateNetwork }: Settings) {
    this.#family = forceIpResolve ? (forceIpResolve === 'v4' ? 4 : 6) : 0;
    this.#deny = denyPrivateNetwork;
    // Names that users supply must not fill, or read, a storage that other calls rely on.
    const options = {
      ...(typeof dnsCache === 'object' && dnsCache),
      ...(denyPrivateNetwork && { storage: undefined }),
    };
    this.#cache = dnsCache ? new DnsCache(options, this.#family) : undefined;
  }

  /** Rejects where there is no address. */
  async resolve(endpoint: Endpoint): Promise<Answer> {
    const { addresses, cached } = await this.#find(endpoint);
    if (addresses.length === 0) throw connectFailure(`${endpoint.host} has no usable address`, 'ENOTFOUND');
    return { addresses: interleave(this.#deny ? await this.#admitted(addresses, endpoint) : addresses), cached };
  }

  /** Notes that another address connected before this one did. */
  demote(address: Address): void {
    this.#cache?.demote(address);
  }

  /** Notes that no address connected, so that the name is looked up again. */
  forget({ host }: Endpoint): void {
    if (!familyOf(host)) this.#cache?.forget(host);
  }

  async #admitted(addresses: readonly Address[], { host }: Endpoint): Promise<Address[]> {
    const allow = (typeof this.#deny === 'object' && this.#deny.allow) || [];
    this.#guard ??= (await import('./private-network.js')).addressGuard(allow);
    const admitted = addresses.filter(({ address }) => this.#guard?.(address, host));
    if (admitted.length > 0) return admitted;
    // Whoever supplied the URL may read this, so it does not say what a name resolved to.
    throw connectFailure('the host has no public address, and denyPrivateNetwork is set', 'ERR_PRIVATE_NETWORK');
  }

  async #find({ host, url }: Endpoint): Promise<Answer> {
    const family = familyOf(host);
    if (family) return { addresses: [{ address: host, family }], cached: false };
    if (this.#cache) return await this.#cache.find(url);
    return { addresses: await systemLookup(host, this.#family), cached: false };
  }
}

/** RFC 8305 §4: the families alternate, so that one that is broken delays the other by one attempt at most. */
function interleave(addresses: readonly Address[]): Address[] {
  const preferred = addresses.filter(({ family }) => family === addresses[0]?.family);
  const others = addresses.filter(({ family }) => family !== addresses[0]?.family);
  const alternating = preferred.flatMap((address, index) => [address, ...others.slice(index, index + 1)]);
  return [...alternating, ...others.slice(preferred.length)];
}
