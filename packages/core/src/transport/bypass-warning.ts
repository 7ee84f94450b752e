import { emitWarning } from '#platform/runtime';
import type { HttpRequest } from '../message/request.js';
import { isGlobalDispatcherMock, isMock } from './mock-agent.js';

/**
 * The symbols that nock 14 and msw 2 keep on `globalThis` while they are active. A patched `fetch` proves nothing,
 * since tracers and frameworks patch it too. nock 15 keeps none, and needs no warning: it intercepts sockets.
 */
const MARKS = new Map([
  ['nock-interceptor', 'nock'],
  ['setup-server', 'msw'],
  ['interceptor-source', 'msw'],
]);

let hasWarned = false;
/** Both libraries replace `fetch`, so the symbols are searched only when that has changed. */
let lastFetch: unknown;

/** Warns, once, if a request is about to go past a mocking library to the network. */
export function warnOfBypassedMock(request: HttpRequest): void {
  if (hasWarned || isMock(request.options.dispatcher)) return;
  const library = isGlobalDispatcherMock() ? "undici's global MockAgent" : newlyActiveLibrary();
  if (!library) return;
  hasWarned = true;
  emitWarning(
    `${library} is active but does not see handlerstack's default transport, so ${request} goes to the real network. ` +
      "Add this line to your test set-up: intercept(fetchHandler()); (import intercept from 'handlerstack/testing' " +
      "or '@handlerstack/core/testing', and fetchHandler from the main entry)",
    'HANDLERSTACK_MOCK_BYPASSED',
  );
}

function newlyActiveLibrary(): string | undefined {
  if (globalThis.fetch === lastFetch) return undefined;
  lastFetch = globalThis.fetch;
  return Object.getOwnPropertySymbols(globalThis)
    .map((symbol) => MARKS.get(symbol.description ?? ''))
    .find(Boolean);
}
