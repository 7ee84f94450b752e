export interface Snippet {
  /** The page's line that holds the first line of code. */
  line: number;
  code: string;
  /** Whether its fence says `ts test`, so that it is run as well as compiled. */
  isTest: boolean;
}

/** What the checks need of a Markdown file. */
export interface Page {
  path: string;
  snippets: Snippet[];
  links: { line: number; target: string }[];
  anchors: Set<string>;
  /** The line of a code fence that is never closed, and so would hide the rest of the page from the checks. */
  unclosed: number | undefined;
}

export interface Fault {
  page: string;
  line: number;
  message: string;
}

const FENCE = /^\s*(`{3,}|~{3,})\s*([^`]*)$/;
const CODE_SPAN = /(`+).+?\1/g;
/** `[text](target)`, `[name]: target`, and HTML's `href` and `src`. */
const LINK = /\]\(\s*(?:<([^>]+)>|([^\s)]+))|^ {0,3}\[[^\]^]+\]:\s+(\S+)|<\w[^>]*?\s(?:href|src)="([^"]+)"/g;

export function readPage(path: string, text: string): Page {
  const page: Page = { path, snippets: [], links: [], anchors: new Set(), unclosed: undefined };
  let block: { fence: string; info: string; line: number; lines: string[] } | undefined;
  for (const [index, content] of text.split(/\r?\n/).entries()) {
    const [, fence, info = ''] = FENCE.exec(content) ?? [];
    if (!block) {
      if (fence) block = { fence, info, line: index + 1, lines: [] };
      else readProse(page, content, index + 1);
    } else if (fence?.startsWith(block.fence) && info === '') {
      if (/^(ts|typescript)(\s|$)/i.test(block.info)) {
        page.snippets.push({ line: block.line + 1, code: block.lines.join('\n'), isTest: /\stest$/.test(block.info) });
      }
      block = undefined;
    } else block.lines.push(content);
  }
  page.unclosed = block?.line;
  return page;
}

function readProse(page: Page, content: string, line: number): void {
  for (const [, ...targets] of content.replace(CODE_SPAN, '').matchAll(LINK)) {
    page.links.push({ line, target: targets.find(Boolean) as string });
  }
  const heading = /^#{1,6}\s+(.+)/.exec(content)?.[1];
  if (heading) page.anchors.add(anchorOf(heading, page.anchors));
}

/** As GitHub names a heading: lower case, no punctuation, a dash for a space, and a number on a repeat. */
function anchorOf(heading: string, taken: ReadonlySet<string>): string {
  const plain = heading.trim().replace(/\]\([^)]*\)/g, '');
  const slug = plain
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');
  let anchor = slug;
  for (let repeat = 1; taken.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
  return anchor;
}
