import { registerMiddleware, validateClients } from '@handlerstack/core/di';
import { retry } from '@handlerstack/middleware-retry';
import { registerStandardClients } from '@handlerstack/standard/di';
import { type DependencyContainer, container as root } from 'tsyringe';
import { registerAudit } from './audit-module.js';
import { Logger, RETRY_LOGGER } from './logger.js';
import { type Environment, readConfig } from './read-config.js';
import { RetryDecider } from './retry-decider.js';

const CONFIG = new URL('../clients.yaml', import.meta.url);

export function createApp(env: Environment, file: string | URL = CONFIG): DependencyContainer {
  const container = root.createChildContainer();
  // The order does not matter: this module changes a client that is not declared yet.
  registerAudit(container);
  registerStandardClients(container, readConfig(file, env));
  container.register(RETRY_LOGGER, { useValue: new Logger('retry') });
  registerMiddleware(container, 'retry', (c, { pause = 1000 }: { pause?: number | string }) =>
    retry(c.resolve(RetryDecider).decide, () => Number(pause)),
  );
  validateClients(container);
  return container;
}
