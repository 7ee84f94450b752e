import { type Client, Clients, configureClient } from '@handlerstack/core';
import type { StandardClientConfig, StandardClientsConfig } from './config.js';
import { STANDARD } from './preset.js';

/**
 * A client for production: 10 s an attempt and 30 s a call unless a body is moving, retries within a budget, a circuit
 * breaker, and a concurrency limit that finds itself. A mistake in the options throws here, with its path.
 *
 * @example const api = createClient({ baseUrl: 'https://api.example.com', stack: { httpCache: true } });
 */
export function createClient(options: StandardClientConfig = {}): Client {
  return configureClient(options, STANDARD);
}

/**
 * Named clients, each as `createClient` makes it, with a breaker, a limiter and a budget of its own.
 *
 * @example createClients({ defaults: { timeout: '2s' }, clients: { catalog: { baseUrl } } }).get('catalog');
 */
export function createClients(config: StandardClientsConfig): Clients {
  return new Clients(config, STANDARD);
}
