import { hasSockets, runtimeName } from '#platform/runtime';
import { openChannel } from '#platform/transport';
import { refuseUnclaimedSink } from '../attempt/unclaimed-sink.js';
import { keepName } from '../errors/keep-name.js';
import { unavailable } from '../errors/unavailable.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { warnOfBypassedMock } from './bypass-warning.js';
import { type ConnectionCounts, type SocketChannel, sameSettings, settingsKey } from './connection-settings.js';
import { isIntercepting, sendIntercepted } from './intercepts.js';

/** Settings that differ on every request must not pile up connections. The least recently used close first. */
const MOST_CHANNELS = 32;

/**
 * The transport on Node, Bun and Deno. It keeps connections alive between requests.
 *
 * Requests to one origin share a pool if their connection settings are equal: `connectTimeout`, `verify`, `cert`,
 * `sslKey`, `cryptoMethod`, `proxy`, `http2`, `lenient`, `connections`, `connectionLifetime`, `socketPath`,
 * `forceIpResolve`, `denyPrivateNetwork`, `cache`, `dnsCache` and `dispatcher`. Plain values are compared by value. A
 * function, store or dispatcher is compared by identity, so create those once.
 *
 * - It keeps 32 sets of settings. Past that, the least recently used closes once its requests are done. A set that
 *   reaches 256 origins drops its idle pools.
 * - An idle HTTP/1.1 connection closes after 4 s. If the server sends `Keep-Alive: timeout=…`, it closes 2 s before
 *   that, and after 10 minutes at most. Idle connections do not keep the process alive.
 * - After a response, an HTTP/1.1 connection is not reused until the next turn of the event loop, so back-to-back calls
 *   alternate between two connections.
 * - If a reused connection closes before any of the response has arrived, a GET, HEAD, OPTIONS, TRACE, PUT, DELETE or
 *   QUERY is sent once more on a new connection, as in curl. That happens within one attempt and its `timeout`, so
 *   middleware sees one request. `retry: false` turns it off. Any other method, or a one-shot stream as the body, fails
 *   with a `NetworkError` whose `sent` is true.
 * - A server may answer before it has read the request's body. The call gets that answer, and the upload stops. If the
 *   server also closes at once, a write can fail first, with `EPIPE` or `ECONNRESET`. Bytes, files and forms of up to
 *   64 KiB go out in one write, which avoids that.
 *
 * @example const bare = new HandlerStack(new UndiciHandler());
 */
export class UndiciHandler {
  static {
    keepName(UndiciHandler, 'UndiciHandler');
  }

  readonly #channels = noChannels();
  #latest: SocketChannel | undefined;

  handle(request: HttpRequest): Promise<HttpResponse> {
    try {
      const intercepted = sendIntercepted(request);
      if (intercepted) return intercepted;
      checkSendable(request);
      if (!isIntercepting()) warnOfBypassedMock(request);
      return this.#channelFor(request).send(request);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  /** Closes the connections once their requests are done. A later request opens new ones. */
  async close(): Promise<void> {
    const channels = [...this.#channels.values()];
    this.#channels.clear();
    this.#latest = undefined;
    await Promise.all(channels.map((channel) => channel.close()));
  }

  /** @internal Static, so that it cannot clash with a subclass's members. */
  static connectionsOf(handler: UndiciHandler): Record<string, ConnectionCounts> {
    const all: Record<string, ConnectionCounts> = {};
    for (const [origin, more] of [...handler.#channels.values()].flatMap((channel) => channel.connections())) {
      const { open = 0, busy = 0, queued = 0 } = all[origin] ?? {};
      all[origin] = { open: open + more.open, busy: busy + more.busy, queued: queued + more.queued };
    }
    return all;
  }

  #channelFor(request: HttpRequest): SocketChannel {
    const { options } = request;
    if (this.#latest && sameSettings(this.#latest.settings, options)) return this.#latest;
    const key = settingsKey(options);
    const channel = this.#channels.get(key) ?? openChannel(request);
    this.#channels.delete(key);
    this.#channels.set(key, channel);
    for (const [oldKey, oldest] of this.#channels) {
      if (this.#channels.size <= MOST_CHANNELS) break;
      this.#channels.delete(oldKey);
      oldest.close();
    }
    this.#latest = channel;
    return channel;
  }
}

function noChannels(): Map<string, SocketChannel> {
  if (!hasSockets) throw unavailable('UndiciHandler', 'use fetchHandler(), which is the default here');
  return new Map();
}

function checkSendable(request: HttpRequest): void {
  const { fetchOptions } = request.options;
  // An intercept lets a browser's code be tested on Node.
  if (fetchOptions && Object.keys(fetchOptions).length > 0 && !isIntercepting()) {
    const fix = 'use HandlerStack.create(fetchHandler())';
    throw new TypeError(`fetchOptions is beyond the default transport in ${runtimeName}; ${fix}`);
  }
  request.throwIfAborted();
  // undici would never answer it.
  if (request.method === 'CONNECT')
    throw new TypeError(`${request} cannot be sent: for a tunnel, use the proxy option`);
  refuseUnclaimedSink(request.options);
}
