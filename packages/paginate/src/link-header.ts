/** A link's target, or a parameter with a quoted value, a bare one or none. */
const PART = /<([^>]*)>?|;\s*([^\s=;,<]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^;,]*)))?/g;

/**
 * The target of the first `next` link in a `Link` header (RFC 8288). The http-link-header package is not used, since
 * it loses a link that follows a parameter with no value, or a space before the comma.
 */
export function nextLink(header: string): string | undefined {
  const links: { target: string; rel?: string; anchor?: string; results?: string }[] = [];
  for (const [, target, name, quoted, bare] of header.matchAll(PART)) {
    const link = links.at(-1);
    const key = name?.toLowerCase();
    if (target !== undefined) links.push({ target });
    else if (link && (key === 'rel' || key === 'anchor' || key === 'results')) link[key] ??= quoted ?? bare ?? '';
  }
  // With an anchor, a link is about another resource. Some servers write rel in single quotes.
  const next = links.find(({ rel = '', anchor }) => !anchor && /(?:^'?|\s)next(?:\s|'?$)/i.test(rel));
  // Sentry always gives a next link, and says whether it leads anywhere.
  if (next?.results?.trim() === 'false') return undefined;
  return next?.target.replace(/[\x80-\xff]+/g, fromUtf8);
}

/** Headers arrive as Latin-1, but a server that puts `é` in one sends UTF-8. */
function fromUtf8(bytes: string): string {
  const text = new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  return text.includes('\ufffd') ? bytes : text;
}
