/** The comment lines directly above an entry are its description. Metadata may stand among them. */
import { insertion, removal, type Splice } from "../splice.ts";

export interface CommentLine {
  start: number;
  end: number;
}

const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;
/** A comment has no escapes, so it cannot hold a control character other than the tab. */
const NOT_IN_COMMENTS = /[^\P{Cc}\t]/gu;

export function readDescription(text: string, comments: CommentLine[]): string | undefined {
  const lines = comments.map(({ start, end }) => text.slice(start, end).replace(/^# ?/, "").trimEnd());
  return lines.join("\n").trim() || undefined;
}

/** Each line ends in a line break. */
export function writeDescription(description: string | undefined, newline: string): string {
  const trimmed = description?.trim();
  if (!trimmed) return "";
  const lines = trimmed.split(LINE_BREAK).map((line) => `# ${line.replace(NOT_IN_COMMENTS, " ")}`.trimEnd());
  return lines.join(newline) + newline;
}

/** The new lines take the place of the first old one, or else stand above the metadata. */
export function replaceDescription(
  text: string,
  { start, comments }: { start: number; comments: CommentLine[] },
  lines: string,
): Splice[] {
  return [
    insertion(comments[0]?.start ?? start, lines),
    ...comments.map((comment) => removal(comment.start, text.indexOf("\n", comment.end) + 1)),
  ];
}
