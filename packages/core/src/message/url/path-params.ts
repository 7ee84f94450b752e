import { isBuiltIn } from '../../errors/built-ins.js';
import { wrongKind } from '../../errors/invalid-input.js';
import type { ResolvedOptions } from '../options/request-options.js';
import { isSensitiveName } from '../redact/sensitive-names.js';

/** Fills each `{name}` in a URL's path. Gives the URL, and the path as it was written if it has any. */
export function fillPath(
  input: string | URL,
  values: NonNullable<ResolvedOptions['pathParams']>,
): [string | URL, string?] {
  // A URL object has escaped its braces.
  const text = isBuiltIn(input, 'URL')
    ? input.href.replace(/^[^?#]*/, (head) =>
        head.replace(/%7B([\w.-]+)%7D/g, (all, name) => (Object.hasOwn(values, name) ? `{${name}}` : all)),
      )
    : input;
  const [start = '', origin = '', template = ''] = /^((?:\w+:)?\/\/[^/?#]*)?([^?#]*)/.exec(text) as string[];
  refuseOtherSyntax(String(text), template, values);
  if (!template.includes('{')) return [input];
  const path = template.replace(/[^/\\]+/g, (segment) => {
    const filled = segment.replace(/\{([^{}]+)\}/g, (_, name) => {
      const value = Object.hasOwn(values, name) ? values[name] : undefined;
      if (value === '' || !(typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value)))
        throw wrongKind(`pathParams.${name}`, 'a number, or a string that is not empty', value);
      return encodeURIComponent(String(value).toWellFormed());
    });
    // A URL parser drops tabs, line breaks and a space at the end.
    if (filled !== segment && /^(?:\s*(?:\.|%2e)){1,2}\s*$/i.test(filled))
      throw new TypeError(`pathParams must not make ${segment} "." or ".."`);
    return filled;
  });
  // A value must not become the scheme, as it would in `{name}:cancel`.
  const head = origin || (/^[^/:{]*\{[^/]*:/.test(template) ? './' : '');
  return [head + path + text.slice(start.length), template];
}

/** The rest of RFC 6570, and `:name`, would go out as they are written. */
function refuseOtherSyntax(url: string, path: string, values: object): void {
  const isGiven = (match: RegExpMatchArray): boolean => Object.hasOwn(values, match[1] as string);
  const isOther =
    /[{}]/.test(path.replace(/\{[^{}/]+\}/g, '')) ||
    [...path.matchAll(/\{([+#.;][^{}]*|[^{}]*[*,:][^{}]*)\}/g)].some((match) => !isGiven(match)) ||
    [...path.matchAll(/\/:(\w+)/g), ...url.matchAll(/\{&(\w+)/g)].some(isGiven);
  if (isOther) throw new TypeError('pathParams fills only {name}, and only in the path. For a query, use query');
}

/** The names and values of the path parameters that are secrets. */
export function secretPathParams({ pathParams = {}, sensitive }: ResolvedOptions): [string, string][] {
  return Object.entries(pathParams).flatMap(([name, value]): [string, string][] =>
    value && isSensitiveName(name, sensitive) ? [[name, String(value)]] : [],
  );
}
