import { wrongKind } from '../errors/invalid-input.js';
import { messageOf } from '../errors/transfer-error.js';
import { copyAsData, redactData } from '../message/call/plain-data.js';
import type { Middleware, NamedMiddleware } from '../message/handler.js';
import { Redactor } from '../message/redact/redactor.js';
import { traitsOf } from '../middleware/named.js';
import { HandlerStack } from '../stack/handler-stack.js';
import { brokenRules } from '../stack/order.js';
import type { ConnectionCounts } from '../transport/connection-settings.js';
import { UndiciHandler } from '../transport/undici-handler.js';
import { Client } from './client.js';

/**
 * A sentence for each rule of order that a client's or a stack's middleware breaks. Each is also a warning, with the
 * code `HANDLERSTACK_ORDER`, when the stack is first used.
 *
 * @example expect(checkOrder(client)).toEqual([]);
 */
export function checkOrder(subject: Client | HandlerStack): string[] {
  if (!(subject instanceof Client || subject instanceof HandlerStack))
    throw wrongKind("checkOrder's argument", 'a Client or a HandlerStack', subject);
  return brokenRules(middlewareOf(subject));
}

/**
 * A client's stack, to look at or change. A change applies to every client that shares it.
 *
 * @example stackOf(api).remove('retry').before('circuitBreaker', retry(decider));
 */
export function stackOf(client: Client): HandlerStack {
  if (!(client instanceof Client)) throw wrongKind("stackOf's argument", 'a Client', client);
  return Client.stackOf(client);
}

export interface ClientState {
  /** The `clientName` option, or a named client's name; null if there is none. */
  name: string | null;
  /** Calls and streamed bodies under way, with those of the clients that derive from this one. */
  inFlight: number;
  /** By origin. It is empty unless the transport is `UndiciHandler` with connections of its own. */
  connections: Record<string, ConnectionCounts>;
  /**
   * Outermost first. `state` is null for a middleware that declares none.
   *
   * | Middleware | `state` |
   * | --- | --- |
   * | `circuitBreaker` | `circuits`: each `key` with its `state`, and `timeLeft` while it is open |
   * | `rateLimit` | `queues`: each `key` with `inFlight`, `queued`, `concurrency` and `pausedFor` |
   * | `retry` | `budgets`: `retriesLeft` for each `origin` that has spent some |
   * | `httpCache` | A count of each result, and the `bytes` in the default store |
   * | `failover` | `endpoints`: each `url`, and whether it is `healthy` |
   * | `oauth2` | The token's `status` and `expiresIn`, and whether it is `renewing` |
   *
   * A state is cut off after 5,000 values, with open circuits first. One that throws or returns a promise reads
   * `{ error }`.
   */
  middleware: { name: string; state: unknown }[];
}

/** The most values in one middleware's state. A crawler may know thousands of origins. */
const ROOM = 5000;

/**
 * What a client and its middleware are doing now, as plain JSON data with no secret.
 *
 * @example app.get('/health', (_request, response) => response.json(stateOf(client)));
 */
export function stateOf(client: Client): ClientState {
  if (!(client instanceof Client)) throw wrongKind("stateOf's argument", 'a Client', client);
  const { transport } = Client.stackOf(client);
  return {
    name: Client.nameOf(client) ?? null,
    inFlight: Client.inFlight(client),
    connections: transport instanceof UndiciHandler ? UndiciHandler.connectionsOf(transport) : {},
    middleware: middlewareOf(client).map(({ name, middleware }) => ({
      name: name || 'anonymous',
      state: redactData(copyAsData({ state: declaredState(middleware) }, ROOM).state ?? null, [new Redactor()]),
    })),
  };
}

/** A health check must answer even if one middleware cannot. */
function declaredState(middleware: Middleware): unknown {
  try {
    const state = traitsOf(middleware).state?.();
    if (!(state instanceof Promise)) return state;
    // Nobody awaits it, so its rejection would end the process.
    state.catch(() => {});
    return { error: 'traits.state must return plain data, not a promise' };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

/** Outermost first. */
function middlewareOf(subject: Client | HandlerStack): NamedMiddleware[] {
  const { route } = subject instanceof Client ? Client.stackOf(subject) : subject;
  const listed = subject instanceof Client ? Client.defaultsOf(subject).middleware : undefined;
  return [...route.layers, ...(listed ?? []), ...route.nested()];
}
