import type { HttpRequest } from '../../../message/request.js';
import type { ConnectionSettings } from '../../connection-settings.js';
import type { OpenSocket, WireRequest } from '../wire.js';
import { Connector } from './connector.js';
import { isSocks, type ProxyChooser, proxyAuthorization, proxyChooser } from './proxy-choice.js';
import { tlsOptions } from './tls-options.js';

const PROXY_AUTHORIZATION = 'proxy-authorization';

/** How one request reaches its origin. */
export interface Route {
  /** Equal for routes that may share connections. */
  readonly key: string;
  /** Whom the connection speaks HTTP to: the origin, or a proxy that forwards. */
  readonly origin: string;
  readonly open: OpenSocket;
  /** The request as it goes by this route. */
  readonly request: WireRequest;
}

/** Chooses each request's route. An HTTP proxy forwards plain http and tunnels https; a SOCKS proxy tunnels both. */
export class Router {
  readonly connector: Connector;
  readonly #chooseProxy: ProxyChooser | undefined;
  readonly #isGuarded: boolean;

  constructor(first: HttpRequest, settings: ConnectionSettings) {
    const clash =
      settings.socketPath &&
      (['proxy', 'dnsCache', 'forceIpResolve', 'denyPrivateNetwork'] as const).find((name) => settings[name]);
    if (clash) throw new TypeError(`socketPath and ${clash} are both set; choose one`);
    this.#isGuarded = Boolean(settings.denyPrivateNetwork);
    this.connector = new Connector(settings, tlsOptions(first));
    this.#chooseProxy = settings.socketPath ? undefined : proxyChooser(settings.proxy);
  }

  route(given: WireRequest): Route {
    const request = withoutProxyAuthorization(given);
    const { origin } = request;
    const isSecure = origin.startsWith('https:');
    // Over TLS, a `host` header gives the name to ask for and to verify.
    const host = isSecure ? headerValue(request, 'host') : undefined;
    const proxy = this.#chooseProxy?.(new URL(origin));
    if (!proxy) {
      const open = this.connector.direct(origin, host);
      // If this call goes round a proxy, the header was meant for that.
      return {
        key: host ? `${origin} ${host}` : origin,
        origin,
        open,
        request: this.#chooseProxy ? request : forGateway(given),
      };
    }

    if (this.#isGuarded) {
      throw new TypeError(
        'denyPrivateNetwork cannot be enforced through a proxy, from the proxy option or the environment; set proxy: false',
      );
    }
    const authorization = isSocks(proxy)
      ? undefined
      : (headerValue(given, PROXY_AUTHORIZATION) ?? proxyAuthorization(proxy));
    if (isSecure || isSocks(proxy)) {
      const open = this.connector.tunnel(origin, host, proxy, authorization);
      return { key: `${origin} ${host} ${authorization}`, origin, open, request };
    }
    const headers = {
      ...(!headerName(request, 'host') && { host: new URL(origin).host }),
      ...request.headers,
      ...(authorization && { [headerName(given, PROXY_AUTHORIZATION) ?? PROXY_AUTHORIZATION]: authorization }),
    };
    return {
      key: `proxy ${proxy.origin}`,
      origin: proxy.origin,
      open: this.connector.toProxy(proxy),
      request: { ...request, path: origin + request.path, headers },
    };
  }
}

/** With no proxy of ours, `Proxy-Authorization` is for a gateway at the origin, and is bound to that like any credential. */
export function forGateway(request: WireRequest): WireRequest {
  return request.crossOrigin ? withoutProxyAuthorization(request) : request;
}

function withoutProxyAuthorization(request: WireRequest): WireRequest {
  const name = headerName(request, PROXY_AUTHORIZATION);
  if (!name) return request;
  const { [name]: _, ...headers } = request.headers;
  return withoutProxyAuthorization({ ...request, headers });
}

/** A header's name in the case that the request has it. */
function headerName({ headers }: WireRequest, lowerCase: string): string | undefined {
  for (const name in headers) if (name.length === lowerCase.length && name.toLowerCase() === lowerCase) return name;
  return undefined;
}

function headerValue(request: WireRequest, lowerCase: string): string | undefined {
  const name = headerName(request, lowerCase);
  return name && request.headers[name]?.toString();
}
