import type { Span } from './secret-fields.js';

/** A shorter value, such as the cookie `1`, would match ordinary text. */
export const SHORTEST_ECHO = 6;
/** A prefix of this length counts as an echo of a long secret, since the server or an excerpt may have truncated it. */
export const TELLING_PREFIX = 24;
/** Up to this many secrets, a search for each costs less than the index that finds them all in one pass. */
const FEW = 8;

type Finder = (text: string) => Span[];

/** Finds where a text repeats any of the secrets. */
export function echoFinder(secrets: readonly string[]): Finder {
  let find: Finder | undefined;
  return (text) => {
    if (secrets.length <= FEW && !secrets.some((secret) => text.includes(secret.slice(0, TELLING_PREFIX)))) return [];
    find ??= indexedFinder(secrets);
    return find(text);
  };
}

/** Takes one pass over a text, however many the secrets are. */
function indexedFinder(secrets: readonly string[]): Finder {
  const openings = new Set(secrets.map((secret) => secret.slice(0, TELLING_PREFIX)));
  const firstLetters = new Set(secrets.map((secret) => secret[0]));
  const lengths = new Set([...openings].map(({ length }) => length));
  let pieces: Set<string> | undefined;

  return (text) => {
    const spans: Span[] = [];
    let reached = 0;
    for (let start = 0; start < text.length; start++) {
      if (!firstLetters.has(text[start])) continue;
      for (const length of lengths) {
        let end = start + length;
        if (end <= reached || end > text.length || !openings.has(text.slice(start, end))) continue;
        if (length === TELLING_PREFIX) {
          pieces ??= piecesOf(secrets);
          while (end < text.length && pieces.has(text.slice(end + 1 - length, end + 1))) end++;
        }
        spans.push([start, end]);
        reached = end;
      }
    }
    return spans;
  };
}

/** Every substring of the secrets of length `TELLING_PREFIX`. An echo extends for as long as it consists of them. */
function piecesOf(secrets: readonly string[]): Set<string> {
  const pieces = new Set<string>();
  for (const secret of secrets) {
    for (let end = TELLING_PREFIX; end <= secret.length; end++) pieces.add(secret.slice(end - TELLING_PREFIX, end));
  }
  return pieces;
}
