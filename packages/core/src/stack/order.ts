import type { NamedMiddleware } from '../message/handler.js';
import { traitsOf } from '../middleware/named.js';

/**
 * A sentence for each rule that this order breaks, outermost first. Two of the `nested` middleware are left to their own
 * stack to report.
 */
export function brokenRules(own: readonly NamedMiddleware[], nested: readonly NamedMiddleware[] = []): string[] {
  const outers = own.filter(hasRole);
  const all = [...outers, ...nested.filter(hasRole)];
  return outers.flatMap((outer, index) => all.slice(index + 1).flatMap((inner) => brokenBy(outer, inner) ?? []));
}

function hasRole({ middleware }: NamedMiddleware): boolean {
  const { kind, inside, outside } = traitsOf(middleware);
  return Boolean(kind ?? inside ?? outside);
}

function brokenBy(outer: NamedMiddleware, inner: NamedMiddleware): string | undefined {
  const [ofOuter, ofInner] = [traitsOf(outer.middleware), traitsOf(inner.middleware)];
  const toBeInside = reasonIn(ofOuter.inside, ofInner.kind);
  const toBeOutside = reasonIn(ofInner.outside, ofOuter.kind);
  const [a, b] = [`"${outer.name}"`, `"${inner.name}"`];
  if (ofOuter.kind === ofInner.kind) {
    const [reason, again] = [ofOuter, ofInner].map(({ kind, inside, outside }) =>
      reasonIn({ ...inside, ...outside }, kind),
    );
    return reason && again && `${a} is outside ${b}, which is of the same kind: ${reason}. Keep one of them`;
  }
  if (toBeInside) return `${a} is outside ${b}, and must be inside it: ${toBeInside}. Push ${a} after ${b}`;
  return toBeOutside && `${b} is inside ${a}, and must be outside it: ${toBeOutside}. Push ${b} before ${a}`;
}

function reasonIn(rules: Readonly<Record<string, string>> | undefined, kind: string | undefined): string | undefined {
  return rules && kind !== undefined && Object.hasOwn(rules, kind) ? rules[kind] : undefined;
}
