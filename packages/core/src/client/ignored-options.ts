import { warn } from '../errors/warn.js';
import type { NamedMiddleware } from '../message/handler.js';
import type { ResolvedOptions } from '../message/options/request-options.js';
import { neverMade } from '../middleware/named.js';
import type { HandlerStack } from '../stack/handler-stack.js';

/**
 * Options that only the middleware of the same name reads. Each is removed from the list once it has been warned about.
 */
let unreported = [...neverMade];

export function warnOfIgnoredOptions(stack: HandlerStack, options: ResolvedOptions): void {
  for (const name of unreported) if (options[name as 'auth']) warnIfUnread(name, stack, options);
}

function warnIfUnread(name: string, stack: HandlerStack, options: ResolvedOptions): void {
  // Middleware of ours, which wraps no other.
  const ours =
    /^(sink|httpErrors|allowRedirects|auth|cookies|prepareBody|retry|oauth2|log|tap|rateLimit|circuitBreaker)$/;
  // Once the reader has been made, any middleware of the user's may be a wrapper around it.
  const mayRead = ({ name: given, middleware: { name: own } }: NamedMiddleware): boolean =>
    given === name || own === name || !(neverMade.has(name) || ours.test(own));
  if (stack.runs(mayRead) || options.middleware?.some(mayRead)) return;
  unreported = unreported.filter((other) => other !== name);
  const fix = /^(retry|oauth2)/.test(name) ? `stack.push(${name}(…))` : 'HandlerStack.create(handler)';
  warn(
    `The ${name} option is set, but the stack has no middleware named "${name}" to read it. Use ${fix}, or give yours that name`,
    'HANDLERSTACK_OPTION_IGNORED',
  );
}
