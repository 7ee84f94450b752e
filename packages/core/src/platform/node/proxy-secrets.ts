import { proxyTable } from '../../message/options/proxy-table.js';
import type { ResolvedOptions } from '../../message/options/request-options.js';
import { credentialsIn, userSecrets } from '../../message/url/basic-auth.js';

const VARIABLES = ['http_proxy', 'https_proxy', 'all_proxy', 'HTTP_PROXY', 'HTTPS_PROXY', 'ALL_PROXY'];

/** Adds the passwords of the proxies that a request may go through. A proxy's error page may echo them. */
export function addProxySecrets(secrets: string[], options: ResolvedOptions): void {
  const { http, https } = proxyTable(options.proxy);
  for (const proxy of options.proxy === undefined ? environmentProxies() : [http, https]) {
    if (!proxy || !String(proxy).includes('@')) continue;
    const text = String(proxy).trim();
    const url = text.includes('://') ? text : `http://${text}`;
    if (URL.canParse(url)) secrets.push(...userSecrets(credentialsIn(new URL(url))));
  }
}

function environmentProxies(): (string | undefined)[] {
  try {
    return VARIABLES.map((name) => process.env[name]);
  } catch {
    // Deno without --allow-env. Printing must not fail.
    return [];
  }
}
