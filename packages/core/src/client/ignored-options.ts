import { warn } from '../errors/warn.js';
import { memoize } from '../message/memoize.js';
import type { ResolvedOptions } from '../message/options/request-options.js';
import { traitsOf } from '../middleware/named.js';
import { instanceOf, type Layer, layersOn, type Route } from '../stack/compose.js';

/** The options that do nothing without a middleware, each with the fix. One leaves the list when it has had its warning. */
const unreported = new Map([
  ['auth', 'HandlerStack.create(handler)'],
  ['cookies', 'HandlerStack.create(handler)'],
  ['httpErrors', 'HandlerStack.create(handler)'],
  ['retry', 'stack.push(retry(…))'],
  ['oauth2', 'stack.push(oauth2(…))'],
]);

/** Those options that the stack's own layers do not read. Most stacks leave one or two. */
const unreadBy = memoize(({ layers }: Route) =>
  [...unreported.keys()].filter((option) => !layers.some((layer) => reads(layer, option))),
);

export function warnOfIgnoredOptions(route: Route, options: ResolvedOptions): void {
  for (const option of unreadBy(route)) {
    const fix = options[option as 'auth'] && unreported.get(option);
    if (!fix || [...layersOn(route, options.middleware), ...route.nested()].some((layer) => reads(layer, option)))
      continue;
    unreported.delete(option);
    warn(
      `The ${option} option is set, but no middleware in the stack reads it. Use ${fix}, or give yours the trait reads: ['${option}']`,
      'HANDLERSTACK_OPTION_IGNORED',
    );
  }
}

/** A user can also say so by giving a middleware the option's name. */
function reads(layer: Layer, option: string): boolean {
  if (layer.name === option) return true;
  // A nested stack that has had no call yet does not know what its middleware wrap.
  if (!layer.latest) return traitsOf(layer.middleware).reads?.includes(option) ?? !traitsOf(layer.middleware).kind;
  return instanceOf(layer).parts.some((part) => traitsOf(part).reads?.includes(option));
}
