import type { DependencyContainer } from 'tsyringe';
import { mapAll, runAll } from '../config/config-error.js';
import { clientNames, unknownClient } from '../config/declared-clients.js';
import { Redactor } from '../message/redact/redactor.js';
import { checkContainer, Declarations } from './declarations.js';
import { Scope } from './scope.js';

/**
 * Builds every client now, and throws one `TypeError` with a line for each mistake. It opens no connection.
 *
 * Each line has a path and the valid choices, as in `clients.search.timeuot is not an option; use timeout`. Each option
 * and each key of `stack` shows its first mistake. What needs the finished stack, such as a middleware's name or an
 * option that nothing reads, is checked once the rest of that client is right.
 */
export function validateClients(container: DependencyContainer): void {
  checkContainer(container, 'validateClients');
  const hierarchy = Declarations.hierarchy(container);
  const names = clientNames(hierarchy);
  const targets = hierarchy.flatMap(({ configurers }) => configurers).map(({ client }) => client);
  const checkTarget = (client: string): void => {
    if (client !== '*' && !names.includes(client))
      throw new TypeError(`configureStack("${client}"): ${unknownClient(client, hierarchy)}`);
  };
  runAll(
    () => mapAll(names, (name) => Scope.of(container).get(name)),
    () => mapAll(targets, checkTarget),
  );
}

/** Every client with its address and its stack, as text to print. It builds them, as `validateClients` does. */
export function describeClients(container: DependencyContainer): string {
  checkContainer(container, 'describeClients');
  validateClients(container);
  const describe = (name: string): string => {
    const { stack, baseUrl } = Scope.of(container).get(name);
    return `${baseUrl ? `${name} (${new Redactor().url(baseUrl)})` : name}\n${String(stack).replace(/^/gm, '  ')}`;
  };
  return clientNames(Declarations.hierarchy(container)).map(describe).join('\n');
}
