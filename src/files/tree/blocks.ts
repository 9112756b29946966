import { type CommentMarks, startOfComments } from "../comments-above.ts";
import { indentAt, lineEnd, lineStart } from "../splice.ts";
import type { Block } from "../types.ts";
import type { Member, Value } from "./edits.ts";

/** @param isFixed Whether a member's place matters to what the file means. */
export function treeBlocks(
  text: string,
  container: Value | undefined,
  marks: CommentMarks,
  isFixed: (member: Member) => boolean = () => false,
): Block[] {
  const { members = [], isList, isFlow } = container ?? {};
  // A comment need not be indented as its key is.
  const starts = members.map(({ start }) => startOfComments(text, start, marks));
  const takesWholeLines = starts.every((start) => indentAt(text, start) !== undefined);
  return members.map((member, index): Block => {
    const start = starts[index] as number;
    const end = member.end ?? member.value.end;
    const hasNoCommas = isFlow === false;
    return {
      start: takesWholeLines ? lineStart(text, start) : start,
      end: hasNoCommas ? lineEnd(text, end) : end,
      trailing: hasNoCommas ? undefined : commentAfter(text, end, marks),
      isFixed: isList || isFixed(member),
      hasLooseComment: start < member.start,
      children: treeBlocks(text, member.value, marks, isFixed),
    };
  });
}

const COMMA = /[ \t]*,|/y;
const SPACES = /[ \t]*/y;

function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  pattern.test(text);
  return pattern.lastIndex;
}

/** The rest of a member's line after its comma, if that is a comment or has room for one. */
function commentAfter(text: string, end: number, { line, block }: CommentMarks): Block["trailing"] {
  const start = skip(COMMA, text, end);
  const next = skip(SPACES, text, start);
  const isFree = [line, "\r", "\n"].some((mark) => mark && text.startsWith(mark, next));
  if (!isFree && !(block && text.startsWith(block.open, next))) return undefined;
  const rest = { start, end: lineEnd(text, next) };
  return isFree || text.endsWith(block?.close ?? "", rest.end) ? rest : undefined;
}
