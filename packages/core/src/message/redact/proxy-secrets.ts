import { environmentVariable } from '#platform/runtime';
import { proxyTable } from '../options/proxy-table.js';
import type { ResolvedOptions } from '../options/request-options.js';
import { credentialsIn, userSecrets } from '../url/basic-auth.js';

const VARIABLES = ['http_proxy', 'https_proxy', 'all_proxy', 'HTTP_PROXY', 'HTTPS_PROXY', 'ALL_PROXY'];

/** Reading the environment is slow, so this has what it held at first use, and whenever a transport has read it since. */
let ofEnvironment: string[] | undefined;

/** For a transport that is about to take its proxy from the environment. */
export function noteProxyVariables(): string[] {
  ofEnvironment = [...new Set([...(ofEnvironment ?? []), ...VARIABLES.map(environmentVariable).flatMap(secretsIn)])];
  return ofEnvironment;
}

/** The passwords of the proxies that a request may go through. A proxy's error page may echo them. */
export function proxySecrets({ proxy }: ResolvedOptions): readonly string[] {
  if (proxy === undefined) return ofEnvironment ?? noteProxyVariables();
  const { http, https } = proxyTable(proxy);
  return [http, https].flatMap(secretsIn);
}

function secretsIn(proxy: unknown): string[] {
  const text = String(proxy ?? '').trim();
  const url = text.includes('://') ? text : `http://${text}`;
  return text.includes('@') && URL.canParse(url) ? userSecrets(credentialsIn(new URL(url))) : [];
}
