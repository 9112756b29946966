import { indentAt, lineStart } from "./splice.ts";

/** How a file format writes its comments. */
export interface CommentMarks {
  /** What begins one that goes to the end of its line. */
  line?: string;
  block?: { open: string; close: string };
}

export const SCRIPT_COMMENTS: CommentMarks = { line: "//", block: { open: "/*", close: "*/" } };

/** Where the comments begin that stand on the lines right above an offset. */
export function startOfComments(text: string, offset: number, { line: mark, block }: CommentMarks): number {
  let start = offset;
  while (indentAt(text, start) !== undefined && lineStart(text, start) > 0) {
    const end = lineStart(text, start) - (text.endsWith("\r\n", lineStart(text, start)) ? 2 : 1);
    const line = text.slice(lineStart(text, end), end).trimStart();
    const opening = block && line.trimEnd().endsWith(block.close) ? text.lastIndexOf(block.open, end) : -1;
    if (mark && line.startsWith(mark)) start = end - line.length;
    else if (opening >= 0 && indentAt(text, opening) !== undefined) start = opening;
    else break;
  }
  return start;
}
