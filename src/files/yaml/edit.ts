import { isCollection, isMap, isNode, isSeq, type Node, visit } from "yaml";
import { rails } from "../../libraries/rails/index.ts";
import { RefusedEdit } from "../fault.ts";
import { canonicalLocale } from "../locale-names.ts";
import {
  applySplices,
  indentAt,
  insertion,
  lineEnd,
  lineEnding,
  lineStart,
  removal,
  removeLines,
  type Splice,
  withoutNewFirstLine,
} from "../splice.ts";
import { treeBlocks } from "../tree/blocks.ts";
import { type Draft, type Key, membersOf, toDraft } from "../tree/draft.ts";
import { type ContainerEdit, type Member, planEdits, type Replacement, type Value } from "../tree/edits.ts";
import { editFlow, type FlowStyle, writeFlow } from "../tree/flow.ts";
import { treeKeys } from "../tree/keys.ts";
import type { Addition, EditContext, FileFormat } from "../types.ts";
import { isLocaleKey, isOpenBlock, keyText, otherRootKeys, parseYaml, spanOf } from "./parse.ts";
import { quote, writeAfterKey, writeBlock, writeString } from "./write.ts";

const COMMENTS = { line: "#" };

export const editYaml: FileFormat["edit"] = (text, changes, context) => {
  const { locale, localeName = locale, model } = context;
  const file = parseYaml(text, context);
  const { messages, hasRootKey } = file;
  const [otherKey] = otherRootKeys(file);
  if (otherKey && model && parseYaml(model.text, model).hasRootKey) {
    const remedy = `Correct it, or add "${localeName}": "${otherKey}" to localeNames.`;
    throw new RefusedEdit(`The root key "${otherKey}" is not the file's locale. ${remedy}`, 0);
  }
  const unit = indentUnitOf(text) ?? indentUnitOf(model?.text ?? "") ?? "  ";
  const style: FlowStyle = { newline: lineEnding(text, model?.text), unit, colon: ": ", quote };
  const root = isNode(messages) ? toValue(text, messages, false) : undefined;

  if (!root?.members?.length) {
    // What is there is comments, perhaps with a root key, and `{}` or `null`, which goes.
    const head = root ? text.slice(0, root.start).replace(/[ \t]+$/, "") + text.slice(root.end) : text;
    const draft = toDraft(changes.add, 0) as Map<Key, Draft>;
    const addsRootKey = !hasRootKey && needsRootKey(changes.add, context);
    // An app that calls Czech `cz` looks for that key.
    const key = canonicalLocale(localeName) === locale ? locale : localeName;
    const members = addsRootKey ? [{ key, draft }] : membersOf(draft);
    const indent = hasRootKey ? unit : "";
    const body = writeBlock(members, false, indent, style) || `${style.newline}${indent}{}`;
    return withoutNewFirstLine("", head.trimEnd() + body + style.newline);
  }
  const { containers, replaced } = planEdits(root, changes);
  const splices = [
    ...replaced.map((replacement) => replace(text, replacement, style)),
    ...containers.flatMap((edit) =>
      edit.container.isFlow ? editFlow(text, edit, onOneLine(style)) : editBlock(text, edit, style),
    ),
  ];
  const last = lastValueOf(root);
  const staysOpen =
    hasRootKey &&
    isOpenBlock(text, last) &&
    splices.every(({ start, end }) => start > last.start || end <= last.start);
  const isFollowed = splices.some(({ start }) => start === text.length);
  // The line break before what is added would become part of it.
  if (staysOpen && isFollowed) splices.unshift(stripping(text, last));
  const edited = withoutNewFirstLine(text, applySplices(text, splices));
  const mayNeedBreak = hasRootKey && !/[\r\n]$/.test(edited) && (!staysOpen || isFollowed);
  return mayNeedBreak && endsInOpenBlock(edited) ? edited + style.newline : edited;
};

function lastValueOf(value: Value): Value {
  const last = value.members?.at(-1);
  return last ? lastValueOf(last.value) : value;
}

function stripping(text: string, { start }: Value): Splice {
  const [head = ""] = /^.[\d+]*/.exec(text.slice(start, start + 3)) ?? [];
  return { start, end: start + head.length, text: `${head.replace("+", "")}-` };
}

function endsInOpenBlock(text: string): boolean {
  const { messages } = parseYaml(text, { locale: "und" });
  return isNode(messages) && isOpenBlock(text, lastValueOf(toValue(text, messages, false)));
}

export const yamlKeys: FileFormat["keysIn"] = (text, context) => {
  const { messages } = parseYaml(text, context);
  const root = isNode(messages) ? toValue(text, messages, false) : undefined;
  return treeKeys(text, root, COMMENTS, (key, { start }) => writeString(key, undefined, "", text[start]));
};

export const yamlBlocks: FileFormat["blocksIn"] = (text, context) => {
  const { messages } = parseYaml(text, context);
  if (!isNode(messages)) return [];
  // An alias has to come after its anchor.
  const anchors: number[] = [];
  visit(messages, { Value: (_, node) => void (node.anchor && anchors.push(spanOf(text, node).start)) });
  const holdsAnchor = ({ start, value }: Member): boolean =>
    anchors.some((at) => start < at && at <= value.end);
  return treeBlocks(text, toValue(text, messages, false), COMMENTS, holdsAnchor);
};

const onOneLine = (style: FlowStyle): FlowStyle => ({ ...style, unit: "" });

/** The indentation below the first top-level key that has more keys. */
function indentUnitOf(text: string): string | undefined {
  return /^[^\s#].*:[ \t]*\r?\n( +)[^\s#]/m.exec(text)?.[1];
}

function needsRootKey(additions: Addition[], context: EditContext): boolean {
  const { model, syntaxName } = context;
  if (model ? parseYaml(model.text, model).hasRootKey : syntaxName === rails.name) return true;
  // A lone key that is the locale's name would be read back as the root key.
  const isUnderLocale = ({ path }: Addition): boolean =>
    path.length > 1 && isLocaleKey(`${path[0]}`, context);
  return additions.length > 0 && additions.every(isUnderLocale);
}

function toValue(text: string, node: Node, inFlow: boolean): Value {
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

/** As many spaces as the offset's column, which holds after a list's dash too. */
function columnAt(text: string, offset: number): string {
  return " ".repeat(offset - lineStart(text, offset));
}

/** Whether the next line after an offset is a comment that is indented by more than this. */
function hasCommentBelow(text: string, offset: number, indent: string): boolean {
  const below = /(?:[ \t]*[\r\n])+( *)#/y;
  below.lastIndex = lineEnd(text, offset);
  return (below.exec(text)?.[1]?.length ?? 0) > indent.length;
}

function replace(text: string, { member, draft }: Replacement, style: FlowStyle): Splice {
  const { start, end, isFlow, members } = member.value;
  const inline = (): string => writeFlow(draft, onOneLine(style), undefined);
  if (isFlow) return { start, end, text: inline() };

  const keyIndent = columnAt(text, member.start);
  const indent = keyIndent + style.unit;
  const avoidsBlocks = hasCommentBelow(text, end, keyIndent);
  const endsLine = (offset: number): boolean => text.slice(offset, lineEnd(text, offset)).trim() === "";
  const hasValue = start < end;
  if (typeof draft === "string" && hasValue && !members) {
    // A block scalar keeps its own indentation, and the comment on its head.
    const [, comment = "", ownIndent = indent] =
      /^[|>]\S*([ \t]+#.*)?.*\r?\n( +)/.exec(text.slice(start, end)) ?? [];
    // A comment after the value would end up inside a block scalar.
    const blockIndent = endsLine(end) && !avoidsBlocks ? ownIndent : undefined;
    const written = writeString(draft, blockIndent, style.newline, text[start]);
    return { start, end, text: written.replace(/(?=[\r\n]|$)/, () => comment) };
  }
  // The value changes its kind, so all after the dash or the colon is written anew.
  const from = typeof member.key === "number" ? member.start + 1 : text.indexOf(":", member.keyEnd) + 1;
  const to = hasValue ? Math.max(end, from) : from;
  const written = endsLine(to) ? writeAfterKey(draft, indent, { ...style, avoidsBlocks }) : ` ${inline()}`;
  return { start: from, end: to, text: written };
}

function editBlock(text: string, { container, removed, added }: ContainerEdit, style: FlowStyle): Splice[] {
  const [first] = container.members as [Member];
  const indent = columnAt(text, first.start);
  const endOf = ({ keyEnd, value }: Member): number => (value.start < value.end ? value.end : keyEnd);
  const splices: Splice[] = [];
  for (const [after, list] of added) {
    const at = after ? lineEnd(text, endOf(after)) : first.start;
    const avoidsBlocks = hasCommentBelow(text, at, indent);
    const lines = writeBlock(list, container.isList, indent, { ...style, avoidsBlocks });
    // Above the first member, the line break goes after the new lines and not before them.
    const lineBreak = style.newline + indent;
    const isAboveFirst = !after && !removed.has(first);
    splices.push(insertion(at, isAboveFirst ? lines.slice(lineBreak.length) + lineBreak : lines));
  }
  for (const member of removed) {
    // The first key of a list's item shares its line with the dash.
    const ownsLine = indentAt(text, member.start) !== undefined;
    const end = endOf(member);
    splices.push(ownsLine ? removeLines(text, member.start, end) : removal(member.start, lineEnd(text, end)));
  }
  return splices;
}
