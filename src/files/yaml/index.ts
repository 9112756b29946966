import { isCollection, isMap, isNode, isScalar, isSeq, type Node, parseDocument } from "yaml";
import { canonicalLocale } from "../locale-names.ts";
import {
  applySplices,
  indentAt,
  lineEnd,
  lineEnding,
  removeLines,
  type Splice,
  withoutNewFirstLine,
} from "../splice.ts";
import {
  type ContainerEdit,
  type Draft,
  isListDraft,
  type Member,
  membersOf,
  type NewMember,
  planEdits,
  toDraft,
  type Value,
} from "../tree/edits.ts";
import { editFlow, type FlowStyle, writeFlow } from "../tree/flow.ts";
import type { FileFormat } from "../types.ts";
import { keyText, parseYaml, readYaml, spanOf } from "./read.ts";

interface YamlValue extends Value {
  /** Whether it is in brackets, or inside something that is. */
  isFlow: boolean;
}

interface YamlStyle extends FlowStyle {
  /** Where a block scalar would take in the comment that follows it. */
  avoidsBlocks?: boolean;
}

export const yaml: FileFormat = {
  isTree: true,
  read: readYaml,
  edit(text, locale, changes, model) {
    const { messages, hasRootKey } = parseYaml(text, locale);
    const unit =
      [text, model?.text]
        .map((sample) => /^[^\s#].*:[ \t]*\r?\n( +)[^\s#]/m.exec(sample ?? "")?.[1])
        .find(Boolean) ?? "  ";
    const style: FlowStyle = { newline: lineEnding(text, model?.text), unit, colon: ": ", quote };
    const root = isNode(messages) ? toValue(text, messages, false) : undefined;

    if (!root?.members?.length) {
      const draft = toDraft(changes.add, 0);
      // A lone key that is the locale's name would be read back as the root key.
      const isAmbiguous =
        changes.add.length > 0 &&
        changes.add.every(({ path }) => path.length > 1 && canonicalLocale(`${path[0]}`) === locale);
      const needsRootKey =
        !hasRootKey &&
        (isAmbiguous || (model !== undefined && parseYaml(model.text, model.locale).hasRootKey));
      const members = membersOf(needsRootKey ? new Map([[locale, draft]]) : (draft as Map<string, Draft>));
      // What is there is comments, perhaps with a root key, `{}` or `null`.
      const rest = (
        root ? text.slice(0, root.start).replace(/[ \t]+$/, "") + text.slice(root.end) : text
      ).trimEnd();
      const body = writeBlock(members, false, hasRootKey ? unit : "", style) || `${style.newline}{}`;
      return withoutNewFirstLine("", rest + body + style.newline);
    }
    const { containers, replaced } = planEdits(root, changes);
    const edited = applySplices(text, [
      ...replaced.flatMap(([member, draft]) => replace(text, member, draft, style)),
      ...containers.flatMap((edit) =>
        edit.container.isFlow ? editFlow(text, edit, { ...style, unit: "" }) : editBlock(text, edit, style),
      ),
    ]);
    return withoutNewFirstLine(text, edited);
  },
};

function toValue(text: string, node: Node, inFlow: boolean): YamlValue {
  const isFlow = inFlow || (isCollection(node) && node.flow === true);
  const span = spanOf(text, node);
  if (!isMap(node) && !isSeq(node)) return { ...span, isFlow };
  const members = isMap(node)
    ? node.items.map(({ key, value }): Member => {
        const { start, end } = spanOf(text, key as Node);
        return { key: keyText(key), start, keyEnd: end, value: toValue(text, value as Node, isFlow) };
      })
    : node.items.map((item, index): Member => {
        const value = toValue(text, item as Node, isFlow);
        const start = isFlow ? value.start : text.lastIndexOf("-", value.start - 1);
        return { key: index, start, keyEnd: start, value };
      });
  // A block's own range can take in the comments that follow it.
  return {
    ...span,
    end: isFlow ? span.end : (members.at(-1)?.value.end ?? span.end),
    members,
    isList: isSeq(node),
    isFlow,
  };
}

const UNPRINTABLE = /[^\n\x20-\x7e\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;

function quote(text: string): string {
  const escapeUnit = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(new RegExp(UNPRINTABLE, "gu"), escapeUnit);
}

/** Whether text needs no quotes, also in YAML 1.1, where `no` is a boolean and `:a` is a Ruby symbol. */
function isPlain(text: string): boolean {
  if (!/^[\p{L}\p{N}_(]/u.test(text) || /\n|\s$|:$|:\s|\s#/.test(text) || UNPRINTABLE.test(text))
    return false;
  const isWord = /^\S+$/.test(text) || /^\d/.test(text);
  return (
    !isWord ||
    (["1.1", "1.2"] as const).every((version) => {
      const { contents } = parseDocument(text, { version });
      return isScalar(contents) && contents.value === text;
    })
  );
}

/**
 * @param indent That of a block scalar's lines, where one may stand.
 * @param manner The first character of the value that it replaces, whose quoting it keeps if it can.
 */
function writeString(text: string, indent: string | undefined, newline: string, manner = ""): string {
  const fitsBlock = /^\S/.test(text) && !/\n\s*\n$|\n[ ]+(\n|$)/.test(text) && !UNPRINTABLE.test(text);
  if (
    indent !== undefined &&
    fitsBlock &&
    (manner === "|" || manner === ">" || (text.includes("\n") && manner !== '"'))
  ) {
    const lines = text.replace(/\n$/, "").split("\n");
    const head = manner === ">" && lines.length === 1 ? ">" : "|";
    return (
      head +
      (text.endsWith("\n") ? "" : "-") +
      lines.map((line) => newline + (line && indent + line)).join("")
    );
  }
  if (manner === "'" && !text.includes("\n") && !UNPRINTABLE.test(text))
    return `'${text.replaceAll("'", "''")}'`;
  return manner !== '"' && isPlain(text) ? text : quote(text);
}

/** Each member on lines of its own, with a line break before it. */
function writeBlock(
  members: NewMember[],
  isList: boolean | undefined,
  indent: string,
  style: YamlStyle,
): string {
  const lines = members.map(([key, draft]) => {
    const head = isList ? "-" : `${isPlain(`${key}`) ? key : quote(`${key}`)}:`;
    return style.newline + indent + head + writeAfterKey(draft, indent + style.unit, style);
  });
  return lines.join("");
}

function writeAfterKey(draft: Draft, indent: string, style: YamlStyle): string {
  if (draft instanceof Map) return writeBlock(membersOf(draft), isListDraft(draft), indent, style) || " {}";
  return ` ${typeof draft === "string" ? writeString(draft, style.avoidsBlocks ? undefined : indent, style.newline) : JSON.stringify(draft)}`;
}

/** As many spaces as the offset's column, which holds after a list's dash too. */
function columnAt(text: string, offset: number): string {
  return " ".repeat(
    offset -
      Math.max(text.lastIndexOf("\n", offset - 1), text.lastIndexOf("\r", offset - 1), -1) -
      1 +
      (offset === 0 && /^[\r\n]/.test(text) ? 1 : 0),
  );
}

/** Whether the next line after an offset is a comment that is indented by more than this. */
function hasCommentBelow(text: string, offset: number, indent: string): boolean {
  const below = /(?:[ \t]*[\r\n])+( *)#/y;
  below.lastIndex = lineEnd(text, offset);
  return (below.exec(text)?.[1]?.length ?? 0) > indent.length;
}

function replace(text: string, member: Member, draft: Draft, style: FlowStyle): Splice[] {
  const value = member.value as YamlValue;
  const { start, end } = value;
  const inline = { ...style, unit: "" };
  if (value.isFlow) return [[start, end, writeFlow(draft, inline, undefined)]];
  const indent = columnAt(text, member.start) + style.unit;
  const avoidsBlocks = hasCommentBelow(text, end, columnAt(text, member.start));
  if (typeof draft === "string" && !value.members && start < end) {
    // A comment after the value would end up inside a block scalar.
    const isLast = text.slice(end, lineEnd(text, end)).trim() === "" && !avoidsBlocks;
    const [, comment = "", own] = /^[|>]\S*([ \t]+#.*)?.*\r?\n( +)/.exec(text.slice(start, end)) ?? [];
    const written = writeString(draft, isLast ? (own ?? indent) : undefined, style.newline, text[start]);
    return [[start, end, written.replace(/(?=[\r\n]|$)/, () => comment)]];
  }
  const from = typeof member.key === "number" ? member.start + 1 : text.indexOf(":", member.keyEnd) + 1;
  const to = Math.max(start < end ? end : from, from);
  const isLast = text.slice(to, lineEnd(text, to)).trim() === "";
  return [
    [
      from,
      to,
      isLast
        ? writeAfterKey(draft, indent, { ...style, avoidsBlocks })
        : ` ${writeFlow(draft, inline, undefined)}`,
    ],
  ];
}

function editBlock(
  text: string,
  { container, removed, added }: ContainerEdit<Value>,
  style: FlowStyle,
): Splice[] {
  const members = container.members as Member[];
  const [first] = members as [Member];
  const indent = columnAt(text, first.start);
  const endOf = ({ keyEnd, value }: Member): number => (value.start < value.end ? value.end : keyEnd);
  const splices: Splice[] = [];
  for (const [after, list] of added) {
    const at = after ? lineEnd(text, endOf(after)) : first.start;
    const avoidsBlocks = hasCommentBelow(text, at, indent);
    const lines = writeBlock(list, container.isList, indent, { ...style, avoidsBlocks });
    const isAboveFirst = !after && !removed.has(first);
    splices.push([
      at,
      at,
      isAboveFirst ? lines.slice(style.newline.length + indent.length) + style.newline + indent : lines,
    ]);
  }
  for (const member of removed) {
    // The first key of a list's item shares its line with the dash.
    const ownsLine = indentAt(text, member.start) !== undefined;
    splices.push(
      ownsLine
        ? removeLines(text, member.start, endOf(member))
        : [member.start, lineEnd(text, endOf(member)), ""],
    );
  }
  return splices;
}
