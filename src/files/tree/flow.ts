/** Writes and edits collections in brackets: all of JSON, JavaScript's literals, and YAML's flow style. */
import { indentAt, insertion, lineEnd, lineStart, removal, removeLines, type Splice } from "../splice.ts";
import { type Draft, isListDraft, type Key, membersOf, type NewMember, writeNonString } from "./draft.ts";
import type { ContainerEdit, Member } from "./edits.ts";

export interface FlowStyle {
  newline: string;
  /** One level of indentation. With none, all is written on one line. */
  unit: string;
  colon: string;
  quote(text: string): string;
  /** Needed only where keys are not written as strings are. */
  writeKey?(key: string): string;
  /** Whether a new collection that spans lines has a comma after its last member. */
  hasTrailingComma?: boolean;
}

/** The key of a member that is written with none, as a spread is. */
export const NO_KEY = "\0";

const SPACE_AND_COMMENTS = /(?:\s+|(?:\/\/|#)[^\r\n]*|\/\*.*?\*\/)*/sy;
const ONLY_COMMENTS_TO_LINE_END = /[ \t]*(?:\/\*[^\r\n]*?\*\/[ \t]*)*(?:(?:\/\/|#)[^\r\n]*)?(?=[\r\n])/y;

/** @param indent That of the line on which the value begins, or nothing to stay on that line. */
export function writeFlow(draft: Draft, style: FlowStyle, indent: string | undefined): string {
  if (typeof draft === "string") return style.quote(draft);
  if (!(draft instanceof Map)) return writeNonString(draft);
  const isList = isListDraft(draft);
  const inner = indent === undefined || !style.unit ? undefined : indent + style.unit;
  const items = membersOf(draft).map((member) => writeMember(member, isList, style, inner));
  const body =
    inner === undefined || items.length === 0
      ? items.join(`,${inlineSpace(style)}`)
      : `${items.map((item) => style.newline + inner + item).join(",")}${style.hasTrailingComma ? "," : ""}${style.newline}${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}

/** A file with a space after its colons has one after its commas. */
const inlineSpace = ({ colon }: FlowStyle): string => (colon.endsWith(" ") ? " " : "");

function writeMember(
  { key, draft }: NewMember,
  isList: boolean | undefined,
  style: FlowStyle,
  indent: string | undefined,
): string {
  return (
    (isList || key === NO_KEY ? "" : (style.writeKey ?? style.quote)(`${key}`) + style.colon) +
    writeFlow(draft, style, indent)
  );
}

export function editFlow(text: string, edit: ContainerEdit, style: FlowStyle): Splice[] {
  const { container, removed, added } = edit;
  const members = container.members ?? [];
  const [first] = members;
  if (!first) return [fillEmpty(text, edit, style)];

  // Members that begin their lines have an indentation, and those that share a line have none.
  const indent = indentAt(text, first.start);
  const space = indent === undefined ? inlineSpace(style) : style.newline + indent;
  const hasTrailingComma = commaAfter(text, members.at(-1) as Member) !== undefined;
  const lastKept = members.findLast((member) => !removed.has(member));
  const write = (list: NewMember[], isLast: boolean): string =>
    list.map((member) => writeMember(member, container.isList, style, indent)).join(`,${space}`) +
    (isLast && !hasTrailingComma ? "" : ",");
  // A comment at the end of a line stays with what it follows.
  const insertAfter = (offset: number, written: string): Splice =>
    insertion(
      indent !== undefined && endsLine(text, offset) ? lineEnd(text, offset) : offset,
      space + written,
    );

  const splices: Splice[] = [];
  const leading = added.get(undefined);
  if (leading) {
    const written = write(leading, !lastKept);
    if (indent === undefined) splices.push(insertion(first.start, lastKept ? written + space : written));
    else splices.push(insertAfter(container.start + 1, written));
  }
  for (const [index, member] of members.entries()) {
    const comma = commaAfter(text, member);
    const end = comma === undefined ? endOf(member) : comma + 1;
    if (removed.has(member)) {
      splices.push(removeMember(text, members, index, end));
      continue;
    }
    const following = added.get(member);
    const needsComma = hasTrailingComma || member !== lastKept || following !== undefined;
    if (needsComma && comma === undefined) splices.push(insertion(end, ","));
    if (!needsComma && comma !== undefined) splices.push(removal(comma, end));
    if (following) splices.push(insertAfter(end, write(following, member === lastKept)));
  }
  return splices;
}

/** Gives `{}` or `[]` its first members. Comments between the brackets stay. */
function fillEmpty(text: string, { container, added }: ContainerEdit, style: FlowStyle): Splice {
  const indent = /^[ \t]*/.exec(text.slice(lineStart(text, container.start), container.start))?.[0];
  const draft = new Map<Key, Draft>(added.get(undefined)?.map(({ key, draft }) => [key, draft]));
  const start = container.start + 1;
  const end = container.end - 1;
  const inside = text.slice(start, end);
  // On one line, the break after a comment is all that ends it.
  const kept = inside.trim() && !style.unit ? inside : inside.trimEnd();
  return { start, end, text: kept + writeFlow(draft, style, indent).slice(1, -1) };
}

/** @param end Where the member ends, with its comma. */
function removeMember(text: string, members: Member[], index: number, end: number): Splice {
  const { start } = members[index] as Member;
  const next = members[index + 1];
  if (indentAt(text, start) !== undefined && endsLine(text, end)) return removeLines(text, start, end);
  if (next && /^[ \t]*$/.test(text.slice(end, next.start))) return removal(start, next.start);
  return removal(index > 0 && text[start - 1] === " " ? start - 1 : start, end);
}

const endOf = ({ end, value }: Member): number => end ?? value.end;

export function commaAfter(text: string, member: Member): number | undefined {
  SPACE_AND_COMMENTS.lastIndex = endOf(member);
  SPACE_AND_COMMENTS.test(text);
  const next = SPACE_AND_COMMENTS.lastIndex;
  return text[next] === "," ? next : undefined;
}

function endsLine(text: string, offset: number): boolean {
  ONLY_COMMENTS_TO_LINE_END.lastIndex = offset;
  return ONLY_COMMENTS_TO_LINE_END.test(text);
}
