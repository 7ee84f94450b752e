import { type HttpHeaders, parseHttpDate } from '@handlerstack/core';

/** Directives by their lower-case name. One with no argument has `''`. */
export type Directives = ReadonlyMap<string, string>;

/** The members of a list (RFC 9110 §5.6.1). A comma inside quotes does not end one. */
export function membersOf(field: string | undefined): string[] {
  const members: string[] = [];
  if (!field) return members;
  let start = 0;
  let quoted = false;
  for (let at = 0; at < field.length; at++) {
    if (field[at] === '"') quoted = !quoted;
    else if (quoted && field[at] === '\\') at++;
    else if (!quoted && field[at] === ',') {
      members.push(field.slice(start, at));
      start = at + 1;
    }
  }
  return [...members, field.slice(start)].map((member) => member.trim()).filter(Boolean);
}

/** The header names that a field such as `Vary` lists. */
export function namesIn(field: string | undefined): string[] {
  return membersOf(field?.toLowerCase());
}

/** Reads `Cache-Control`. Of a repeated directive the first counts (RFC 9111 §4.2.1), or else the stricter. */
export function directivesOf(headers: HttpHeaders): Directives {
  const directives = new Map<string, string>();
  for (const member of membersOf(headers.get('cache-control'))) {
    const equals = member.indexOf('=');
    const written = equals < 0 ? member : member.slice(0, equals);
    const name = written.toLowerCase();
    const argument = unquoted(member.slice(written.length + 1));
    const earlier = directives.get(name);
    if (earlier === undefined) directives.set(name, argument);
    // Without a list of fields, these two apply to the whole response.
    else if (name === 'no-cache' || name === 'private')
      directives.set(name, earlier && argument && `${earlier},${argument}`);
  }
  return directives;
}

function unquoted(text: string): string {
  return text.length > 1 && text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1) : text;
}

/** A number of seconds (RFC 9111 §1.2.2) as milliseconds; undefined if it is missing or malformed. */
export function readSeconds(text: string | undefined): number | undefined {
  return text !== undefined && /^\d+$/.test(text) ? Math.min(Number(text), 2 ** 31) * 1000 : undefined;
}

/** The time in a header; undefined if it is missing, malformed or repeated. */
export function dateIn(headers: HttpHeaders, name: string): number | undefined {
  return parseHttpDate(headers.get(name));
}

/** The weak comparison of entity tags (RFC 9110 §8.8.3.2). */
export function isSameTag(one: string | undefined, other: string | undefined): boolean {
  return one !== undefined && one.replace(/^W\//, '') === other?.replace(/^W\//, '');
}
