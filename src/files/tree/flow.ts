/** Writes and edits collections in brackets: all of JSON, and YAML's flow style. */
import { indentAt, lineEnd, removeLines, type Splice } from "../splice.ts";
import {
  type ContainerEdit,
  type Draft,
  isListDraft,
  membersOf,
  type NewMember,
  type Value,
} from "./edits.ts";

export interface FlowStyle {
  newline: string;
  /** One level of indentation. With none, all is written on one line. */
  unit: string;
  colon: string;
  quote(text: string): string;
}

const GAP = /(?:\s+|(?:\/\/|#)[^\r\n]*|\/\*.*?\*\/)*/sy;
const ONLY_COMMENTS = /[ \t]*(?:\/\*[^\r\n]*?\*\/[ \t]*)*(?:(?:\/\/|#)[^\r\n]*)?(?=[\r\n])/y;

/** @param indent That of the line on which the value begins, or nothing to stay on that line. */
export function writeFlow(draft: Draft, style: FlowStyle, indent: string | undefined): string {
  if (!(draft instanceof Map)) return typeof draft === "string" ? style.quote(draft) : JSON.stringify(draft);
  const isList = isListDraft(draft);
  const inner = indent === undefined || !style.unit ? undefined : indent + style.unit;
  const items = membersOf(draft).map((member) => writeMember(member, isList, style, inner));
  const body =
    inner === undefined || items.length === 0
      ? items.join(inlineComma(style))
      : `${items.map((item) => style.newline + inner + item).join(",")}${style.newline}${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}

const inlineComma = ({ colon }: FlowStyle): string => (colon.endsWith(" ") ? ", " : ",");

function writeMember(
  [key, draft]: NewMember,
  isList: boolean | undefined,
  style: FlowStyle,
  indent: string | undefined,
): string {
  return (isList ? "" : style.quote(`${key}`) + style.colon) + writeFlow(draft, style, indent);
}

export function editFlow(
  text: string,
  { container, removed, added }: ContainerEdit<Value>,
  style: FlowStyle,
): Splice[] {
  const members = container.members ?? [];
  const commaAfter = (value: Value): number | undefined => {
    GAP.lastIndex = value.end;
    GAP.test(text);
    return text[GAP.lastIndex] === "," ? GAP.lastIndex : undefined;
  };
  const endsLine = (offset: number): boolean => {
    ONLY_COMMENTS.lastIndex = offset;
    return ONLY_COMMENTS.test(text);
  };
  if (members.length === 0) {
    const line = text.slice(
      Math.max(text.lastIndexOf("\n", container.start), text.lastIndexOf("\r", container.start)) + 1,
      container.start,
    );
    const fresh = writeFlow(new Map(added.get(undefined)), style, /^[ \t]*/.exec(line)?.[0]);
    // Comments between the brackets stay.
    const inside = text.slice(container.start + 1, container.end - 1);
    return [
      [
        container.start + 1,
        container.end - 1,
        (inside.trim() && !style.unit ? inside : inside.trimEnd()) + fresh.slice(1, -1),
      ],
    ];
  }

  const indent = indentAt(text, members[0]?.start as number);
  const hasTrailingComma = commaAfter(members.at(-1)?.value as Value) !== undefined;
  const kept = members.filter((member) => !removed.has(member));
  const splices: Splice[] = [];
  const insert = (offset: number, list: NewMember[], isLast: boolean, isFirst: boolean): void => {
    const space = indent === undefined ? inlineComma(style).slice(1) : style.newline + indent;
    const items = list
      .map((member) => writeMember(member, container.isList, style, indent))
      .join(`,${space}`);
    const comma = isLast && !hasTrailingComma ? "" : ",";
    const at = indent !== undefined && endsLine(offset) ? lineEnd(text, offset) : offset;
    splices.push([
      at,
      at,
      isFirst && indent === undefined ? items + comma + (isLast ? "" : space) : space + items + comma,
    ]);
  };

  const first = added.get(undefined);
  if (first)
    insert(
      indent === undefined ? (members[0]?.start as number) : container.start + 1,
      first,
      kept.length === 0,
      true,
    );
  for (const [index, member] of members.entries()) {
    const { start, value } = member;
    const comma = commaAfter(value);
    const end = comma === undefined ? value.end : comma + 1;
    if (removed.has(member)) {
      const next = members[index + 1];
      if (indentAt(text, start) !== undefined && endsLine(end)) splices.push(removeLines(text, start, end));
      else if (next && /^[ \t]*$/.test(text.slice(end, next.start))) splices.push([start, next.start, ""]);
      else splices.push([start - (text[start - 1] === " " && index > 0 ? 1 : 0), end, ""]);
      continue;
    }
    const following = added.get(member);
    const isLast = member === kept.at(-1);
    const needsComma = hasTrailingComma || !isLast || following !== undefined;
    if (needsComma && comma === undefined) splices.push([end, end, ","]);
    if (!needsComma && comma !== undefined) splices.push([comma, end, ""]);
    if (following) insert(end, following, isLast, false);
  }
  return splices;
}
