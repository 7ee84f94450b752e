import { afterHeaders } from '../../attempt/on-headers.js';
import type { HttpRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import {
  type ConnectionSettings,
  type OriginCounts,
  pickSettings,
  type SocketChannel,
} from '../connection-settings.js';
import { withCache } from './cache-option/response-cache.js';
import type { Connector } from './connect/connector.js';
import { Router } from './connect/router.js';
import { Exchange } from './exchange.js';
import { needsMeasuring, sendMeasured } from './measure-body.js';
import { throughDispatcher } from './user-dispatcher.js';
import type { Send, WireListener, WireRequest } from './wire.js';
import { Wires } from './wires.js';

/** The cache, the routes and the wires of one set of connection settings. */
export class Channel implements SocketChannel {
  readonly settings: ConnectionSettings;
  readonly #send: Send;
  #connector: Connector | undefined;
  #wires: Wires | undefined;
  #active = 0;
  /** Whether a request has ended while a connection was still being sought for it. */
  #orphaned = false;
  #onIdle: (() => void) | undefined;

  constructor(request: HttpRequest) {
    const settings = pickSettings(request.options);
    const send = settings.dispatcher ? throughDispatcher(settings) : this.#throughOwn(request, settings);
    this.settings = settings;
    this.#send = withCache(send, settings);
  }

  send(request: HttpRequest): Promise<HttpResponse> {
    if (!needsMeasuring(request)) return this.#exchange(request, 0);
    this.acquire();
    return sendMeasured(request, (measured, spent) => this.#exchange(measured, spent)).finally(() =>
      this.release(false),
    );
  }

  /** Each call is paired with one of `release`. */
  acquire(): void {
    this.#active++;
  }

  dispatch(request: WireRequest, listener: WireListener): void {
    this.#connector?.wanted();
    this.#send(request, listener);
  }

  /** Once the last request has ended, no connection is still sought for one that gave up: the process can exit. */
  release(unconnected: boolean): void {
    if (unconnected) this.#orphaned = true;
    if (--this.#active > 0) return;
    if (this.#orphaned) this.#connector?.abandon();
    this.#orphaned = false;
    this.#onIdle?.();
  }

  connections(): OriginCounts[] {
    return this.#wires?.counts() ?? [];
  }

  async close(): Promise<void> {
    // A request that waits for a cache or a DNS lookup has not reached its pool yet.
    if (this.#active > 0) {
      await new Promise<void>((resolve) => {
        this.#onIdle = resolve;
      });
    }
    await this.#wires?.close();
  }

  #exchange(request: HttpRequest, spent: number): Promise<HttpResponse> {
    const { onHeaders } = request.options;
    const exchanged = new Promise<HttpResponse>((resolve, reject) => {
      request.throwIfAborted();
      new Exchange(request, this, resolve, reject).send(spent);
    });
    return onHeaders ? exchanged.then((response) => afterHeaders(request, response)) : exchanged;
  }

  #throughOwn(first: HttpRequest, settings: ConnectionSettings): Send {
    const router = new Router(first, settings);
    const wires = new Wires(settings);
    this.#connector = router.connector;
    this.#wires = wires;
    return (request, listener) => {
      const route = router.route(request);
      wires.get(route).send(route.request, listener);
    };
  }
}
