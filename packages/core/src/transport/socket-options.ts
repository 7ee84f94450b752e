import type { ResolvedOptions } from '../message/options/request-options.js';

/** The options that belong to a connection, and that a user's own dispatcher therefore decides. */
export const SOCKET_OPTIONS = [
  'connectTimeout',
  'verify',
  'cert',
  'sslKey',
  'cryptoMethod',
  'proxy',
  'http2',
  'lenient',
  'connections',
  'connectionLifetime',
  'socketPath',
  'forceIpResolve',
  'denyPrivateNetwork',
] as const;

/** Every option that only the socket transport can honour. */
export const CONNECTION_OPTIONS = [...SOCKET_OPTIONS, 'cache', 'dnsCache', 'dispatcher'] as const;

/** The first of these options that asks for something. `verify: true`, and `false` for the others, do not. */
export function firstInUse(options: ResolvedOptions, names: readonly (keyof ResolvedOptions)[]): string | undefined {
  return names.find((name) => options[name] !== undefined && options[name] !== (name === 'verify'));
}
