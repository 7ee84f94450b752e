import { type ClientsConfig, registerClients } from '@handlerstack/core/di';
import type { DependencyContainer } from 'tsyringe';
import type { StandardClientsConfig } from '../config.js';
import { STANDARD } from '../preset.js';

/**
 * Declares the clients of `createClients` in a container. Everything that works with `registerClients` works with them.
 *
 * @example registerStandardClients(container, { clients: { catalog: { baseUrl, stack: { httpCache: true } } } });
 */
export function registerStandardClients(container: DependencyContainer, config: StandardClientsConfig): void {
  registerClients(container, config as ClientsConfig, STANDARD);
}
