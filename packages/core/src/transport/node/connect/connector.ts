import type { NetConnectOpts, Socket } from 'node:net';
import { startLimit } from '../../../wait/timer.js';
import type { ConnectionSettings } from '../../connection-settings.js';
import { DEFAULT_CONNECT_TIMEOUT } from '../../failure.js';
import type { OpenSocket } from '../wire.js';
import { connectFailure } from './connect-failure.js';
import { type Connect, dial } from './dial.js';
import { type Endpoint, endpointOf } from './endpoint.js';
import { httpTunnel } from './http-tunnel.js';
import { Opening } from './opening.js';
import { isSocks } from './proxy-choice.js';
import { Resolver } from './resolver.js';
import { type Hello, ready, TlsClient } from './tls-client.js';
import type { TlsOptions } from './tls-options.js';

const KEEP_ALIVE_DELAY = 60_000;
/** The `socks` package needs a limit, and holds the socket's memory until it has passed. */
const LONGEST_SOCKS_HANDSHAKE = 600_000;

/** How origins, or proxies, are found and verified. */
interface Peers {
  readonly resolver: Resolver;
  readonly tls: TlsClient;
}

/** Opens a channel's sockets: DNS, TCP, a proxy's tunnel and TLS, all within `connectTimeout`. */
export class Connector {
  readonly #origins: Peers;
  readonly #proxies: Peers;
  readonly #socketPath: string | undefined;
  readonly #http2: boolean;
  readonly #limit: number;
  readonly #pending = new Set<(error: Error) => void>();
  #abandoned = false;

  constructor(settings: ConnectionSettings, tls: TlsOptions) {
    this.#origins = { resolver: new Resolver(settings), tls: new TlsClient(tls.forOrigin) };
    this.#proxies = { resolver: new Resolver({ ...settings, dnsCache: false }), tls: new TlsClient(tls.forProxy) };
    this.#socketPath = settings.socketPath;
    this.#http2 = settings.http2 === true;
    this.#limit = settings.connectTimeout ?? DEFAULT_CONNECT_TIMEOUT;
  }

  direct(origin: string, host: string | undefined): OpenSocket {
    return (http1Only) =>
      this.#limited((opening) => this.#reach(new URL(origin), this.#hello(host, http1Only), this.#origins, opening));
  }

  toProxy(proxy: URL): OpenSocket {
    return () => this.#limited((opening) => this.#reach(proxy, {}, this.#proxies, opening));
  }

  /** Connects by asking a proxy for a tunnel, and speaks TLS through it to an https origin. */
  tunnel(origin: string, host: string | undefined, proxy: URL, authorization: string | undefined): OpenSocket {
    return (http1Only) =>
      this.#limited(async (opening) => {
        const target = endpointOf(new URL(origin));
        const socket = await this.#openTunnel(target, proxy, authorization, opening);
        if (target.url.protocol !== 'https:') return socket;
        opening.throwIfGivenUp();
        const secure = this.#origins.tls.connect(target, this.#hello(host, http1Only), { socket });
        return await ready(opening.track(secure), 'secureConnect');
      });
  }

  /** Gives up the sockets that are connecting, and opens none for requests left in a wire's queue, until `wanted`. */
  abandon(): void {
    this.#abandoned = true;
    for (const giveUp of this.#pending) giveUp(connectFailure('no request is waiting', 'ECONNABORTED'));
  }

  wanted(): void {
    this.#abandoned = false;
  }

  #hello(host: string | undefined, http1Only: boolean | undefined): Hello {
    return { host, http2: this.#http2 && !http1Only };
  }

  async #reach(url: URL, hello: Hello, { resolver, tls }: Peers, opening: Opening): Promise<Socket> {
    const endpoint = endpointOf(url);
    const isSecure = url.protocol === 'https:';
    const connect = (to: NetConnectOpts): Socket => (isSecure ? tls.connect(endpoint, hello, to) : connectPlain(to));
    if (this.#socketPath)
      return await ready(opening.track(connect({ path: this.#socketPath })), isSecure ? 'secureConnect' : 'connect');

    // A mocked socket may report both handshakes in one tick, so each attempt is watched from its start.
    const handshakes = new Map<Socket, Promise<Socket>>();
    const attempt: Connect = (to) => {
      const socket = connect(to).setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_DELAY);
      if (isSecure) handshakes.set(socket, ready(socket, 'secureConnect'));
      handshakes.get(socket)?.catch(() => {});
      return socket;
    };
    const socket = await dial(endpoint, resolver, attempt, opening);
    return await (handshakes.get(socket) ?? socket);
  }

  async #openTunnel(
    target: Endpoint,
    proxy: URL,
    authorization: string | undefined,
    opening: Opening,
  ): Promise<Socket> {
    const dialProxy = (): Promise<Socket> => this.#reach(proxy, {}, this.#proxies, opening);
    if (!isSocks(proxy)) {
      const socket = await dialProxy();
      await httpTunnel(socket, proxy, target, authorization);
      return socket;
    }
    const { socksTunnel } = await import('./socks-tunnel.js');
    const { resolver } = this.#origins;
    const timeout = Math.min(this.#limit || LONGEST_SOCKS_HANDSHAKE, LONGEST_SOCKS_HANDSHAKE);
    if (proxy.protocol === 'socks5h:') return await socksTunnel({ proxy, destinations: [target], timeout, dialProxy });
    opening.onGiveUp(() => resolver.forget(target));
    const { addresses } = await resolver.resolve(target);
    const destinations = addresses.map(({ address, port = target.port }) => ({ host: address, port }));
    return await socksTunnel({ proxy, destinations, timeout, dialProxy });
  }

  #limited(open: (opening: Opening) => Promise<Socket>): Promise<Socket> {
    return new Promise((resolve, reject) => {
      const opening = new Opening();
      const settle = (): boolean => {
        clearTimeout(timer);
        return this.#pending.delete(giveUp);
      };
      const giveUp = (error: Error): void => {
        if (!settle()) return;
        opening.giveUp(error);
        reject(error);
      };
      const timer = startLimit(this.#limit, () =>
        giveUp(connectFailure(`timeout: ${this.#limit}ms`, 'UND_ERR_CONNECT_TIMEOUT')),
      );
      const start = (): void =>
        void open(opening).then((socket) => settle() && resolve(opening.complete(socket)), giveUp);
      this.#pending.add(giveUp);
      if (!this.#abandoned) start();
      else queueMicrotask(() => (this.#abandoned ? this.abandon() : start()));
    });
  }
}

/** Reads up to 64 KiB ahead, as a file stream does. Node 20's default is a quarter of that. */
function connectPlain(to: NetConnectOpts): Socket {
  const options = { highWaterMark: 65_536, ...to };
  return process.getBuiltinModule('node:net').connect(options);
}
