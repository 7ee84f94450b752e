import { proxyUrl } from '../../../message/options/connection-checks.js';
import type { ProxyOptions } from '../../../message/options/option-values.js';
import { proxyTable } from '../../../message/options/proxy-table.js';
import type { ResolvedOptions } from '../../../message/options/request-options.js';
import { noteProxyVariables } from '../../../message/redact/proxy-secrets.js';
import { basicToken, credentialsIn } from '../../../message/url/basic-auth.js';
import { hasUserInfo } from '../../../message/url/url.js';

/** The proxy for an origin, or undefined to reach it directly. */
export type ProxyChooser = (target: URL) => URL | undefined;

/** Undefined where proxies play no part. Without the option, the environment decides. */
export function proxyChooser(option: ResolvedOptions['proxy']): ProxyChooser | undefined {
  if (option === false) return undefined;
  if (option === undefined) noteProxyVariables();
  const { http, https, no = [] } = option === undefined ? environmentTable() : proxyTable(option);
  const all = option === undefined ? allProxy() : undefined;
  if (option === undefined && !http && !https && !all) return undefined;
  const rules = [no]
    .flat()
    .flatMap((list) => list.toLowerCase().split(/[\s,]+/))
    .filter(Boolean)
    .map(bypassRule);

  return (target) => {
    const [own, name] = target.protocol === 'https:' ? [https, 'HTTPS_PROXY'] : [http, 'HTTP_PROXY'];
    const proxy = own || all;
    if (!proxy) return undefined;
    const host = target.hostname.replace(/^\[|\]$|\.$/g, '');
    const port = target.port || (target.protocol === 'https:' ? '443' : '80');
    return rules.some((bypasses) => bypasses(host, port))
      ? undefined
      : new URL(proxyUrl(proxy, own ? name : 'ALL_PROXY'));
  };
}

export function isSocks(proxy: URL): boolean {
  return proxy.protocol.startsWith('socks');
}

export function proxyAuthorization(proxy: URL): string | undefined {
  return hasUserInfo(proxy) ? `Basic ${basicToken(credentialsIn(proxy))}` : undefined;
}

function environmentTable(): ProxyOptions {
  return { http: variable('http_proxy'), https: variable('https_proxy'), no: variable('no_proxy') };
}

/** Desktops set this for other programs too, so a proxy protocol that we do not support is ignored. */
function allProxy(): string | undefined {
  const proxy = variable('all_proxy');
  return proxy && /^(?:https?|socks5h?):\/\/|^[^/]+:\d+\/?$/i.test(proxy) ? proxy : undefined;
}

function variable(name: string): string | undefined {
  return (process.env[name] || process.env[name.toUpperCase()])?.trim() || undefined;
}

/** `*`, an address, a CIDR range, or a domain with its subdomains; any but a range may have a port. */
function bypassRule(entry: string): (host: string, port: string) => boolean {
  if (entry === '*') return () => true;
  const { BlockList, isIP } = process.getBuiltinModule('node:net');
  const family = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 4 ? 'ipv4' : 'ipv6');
  const [, name = entry, onlyPort] = /^\[(.+)\](?::(\d+))?$/.exec(entry) ?? /^([^:]+):(\d+)$/.exec(entry) ?? [];
  const [address = '', bits] = name.split('/');
  const domain = name.replace(/^\*?\.|\.$/g, '');
  let matches = (host: string): boolean => host === domain || host.endsWith(`.${domain}`);
  if (isIP(address)) {
    const range = new BlockList();
    const width = isIP(address) === 4 ? 32 : 128;
    range.addSubnet(address, /^\d+$/.test(bits ?? '') ? Math.min(Number(bits), width) : width, family(address));
    matches = (host) => isIP(host) !== 0 && range.check(host, family(host));
  }
  return (host, port) => (onlyPort === undefined || onlyPort === port) && matches(host);
}
