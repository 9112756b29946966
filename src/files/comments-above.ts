import { indentAt, lineStart } from "./splice.ts";

/** How a file format writes its comments. */
export interface CommentMarks {
  /** What begins one that goes to the end of its line. */
  line?: string;
  block?: { open: string; close: string };
}

export const SCRIPT_COMMENTS: CommentMarks = { line: "//", block: { open: "/*", close: "*/" } };

/** Where the comments begin that stand before an offset on its line, and on the lines right above. */
export function startOfComments(text: string, offset: number, { line: mark, block }: CommentMarks): number {
  /** Of a block comment that ends there, and that nothing precedes on its line. */
  const openingBefore = (end: number): number | undefined => {
    let last = end;
    while (text[last - 1] === " " || text[last - 1] === "\t") last--;
    const opening = block && text.endsWith(block.close, last) ? text.lastIndexOf(block.open, last) : -1;
    return opening >= 0 && indentAt(text, opening) !== undefined ? opening : undefined;
  };
  let start = openingBefore(offset) ?? offset;
  while (indentAt(text, start) !== undefined && lineStart(text, start) > 0) {
    const end = lineStart(text, start) - (text.endsWith("\r\n", lineStart(text, start)) ? 2 : 1);
    const line = text.slice(lineStart(text, end), end).trimStart();
    const above = mark && line.startsWith(mark) ? end - line.length : openingBefore(end);
    if (above === undefined) break;
    start = above;
  }
  return start;
}

/** A comment in any format, up to the next line. What begins as `#:` or `#,` is data of its entry. */
const COMMENT =
  /[ \t]*(?:(?:#(?![.:,|~])|\/\/).*|\/\*(?:(?!\*\/)[\s\S])*\*\/|<!--(?:(?!-->)[\s\S])*-->)[ \t]*\r?\n/y;
/** Such as `# --- Checkout ---`, a line of `=`, or an editor's mark for folding. */
const HEADING = /^\s*(?:#|\/\/|\/\*+|<!--)\s*(?:([-=#~─═━])\1\1|##|#(?:end)?region\b|MARK:)/;

/** Passes the heading among the comments that begin at an offset. It is the whole group's, and stays in its place. */
export function belowHeading(text: string, start: number): number {
  let below = start;
  let isInBanner = false;
  COMMENT.lastIndex = start;
  for (let match = COMMENT.exec(text); match; match = COMMENT.exec(text)) {
    const isHeading = HEADING.test(match[0]);
    const isFirst = below === start;
    if (isHeading || isInBanner) below = COMMENT.lastIndex;
    // A bare line opens a banner, and the next one closes it.
    if (isHeading) isInBanner = isFirst && !/\p{L}/u.test(match[0]);
  }
  if (below === start || start === lineStart(text, start)) return below;
  while (text[below] === " " || text[below] === "\t") below++;
  return below;
}
