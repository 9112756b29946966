import { type Node, parseTree } from "jsonc-parser";
import type { Path } from "../../ast/entries.ts";
import { unicodeEscape } from "../../serialize/unicode-escape.ts";
import { SCRIPT_COMMENTS } from "../comments-above.ts";
import { applySplices, indentAt, lineEnding, type Splice } from "../splice.ts";
import { treeBlocks } from "../tree/blocks.ts";
import { toDraft } from "../tree/draft.ts";
import { type Member, planEdits, type Value } from "../tree/edits.ts";
import { editFlow, type FlowStyle, writeFlow } from "../tree/flow.ts";
import { treeKeys } from "../tree/keys.ts";
import type { Block, Changes, Keys } from "../types.ts";

/** @param model The text of a file whose style an empty one takes. */
export function editJson(text: string, changes: Changes, model = ""): string {
  if (changes.replace.size > 0 && changes.add.length + changes.remove.size === 0)
    return replaceValues(text, changes);
  const root = rootOf(text);
  const style = styleOf(root?.members?.length ? text : model, lineEnding(text, model));
  if (!root) {
    const comments = text.trim() ? text.trimEnd() + style.newline : "";
    const lastBreak = model === "" || /[\r\n]$/.test(model) ? style.newline : "";
    return comments + writeFlow(toDraft(changes.add, 0), style, "") + lastBreak;
  }
  const { containers, replaced } = planEdits(root, changes);
  const replacements = replaced.map(
    ({ member, draft }): Splice => ({
      start: member.value.start,
      end: member.value.end,
      text: writeFlow(draft, style, indentAt(text, member.start)),
    }),
  );
  return applySplices(text, [...replacements, ...containers.flatMap((edit) => editFlow(text, edit, style))]);
}

/** The leaves know where their values are, so this takes no tree of the file. */
function replaceValues(text: string, { replace }: Changes): string {
  const { quote } = styleOf(text, "");
  return applySplices(
    text,
    Array.from(replace, ([{ start, end }, value]) => ({ start, end, text: quote(value) })),
  );
}

export function jsonKeys(text: string): Keys {
  return treeKeys(text, rootOf(text), SCRIPT_COMMENTS, styleOf(text, "").quote);
}

/** @param sortKeyOf For a flat file, whose members are sorted by this and not inside. */
export function jsonBlocks(text: string, sortKeyOf?: (key: string) => Path): Block[] {
  const root = rootOf(text);
  const blocks = treeBlocks(text, root, SCRIPT_COMMENTS);
  return sortKeyOf
    ? blocks.map((block, index) => ({
        ...block,
        key: sortKeyOf(`${root?.members?.[index]?.key}`),
        children: [],
      }))
    : blocks;
}

function rootOf(text: string): Value | undefined {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  return tree && toValue(tree);
}

function toValue({ type, offset, length, children = [] }: Node): Value {
  const span = { start: offset, end: offset + length };
  if (type !== "object" && type !== "array") return span;
  const members = children.map((child, index): Member => {
    const [key, value = child] = type === "object" ? (child.children ?? []) : [];
    return {
      key: key?.value ?? index,
      start: child.offset,
      keyEnd: child.offset + (key?.length ?? 0),
      value: toValue(value),
    };
  });
  return { ...span, members, isList: type === "array" };
}

/** The first key, past any comments. It captures the colon with its spaces. */
const FIRST_KEY = /^[^{]*\{\s*(?:(?:\/\/.*|\/\*[\s\S]*?\*\/)\s*)*"(?:[^"\\]|\\.)*"([ \t]*:[ \t]*)/;

function styleOf(text: string, newline: string): FlowStyle {
  const colon = FIRST_KEY.exec(text)?.[1];
  const unit = colon === undefined ? "  " : (/[\r\n]([ \t]+)"/.exec(text)?.[1] ?? "");
  // Some tools keep their files in ASCII.
  const isAscii = /\\u(?!00[0-7])/.test(text) && !/[\u0080-\uffff]/.test(text);
  const toEscape = isAscii ? /[\u0080-\uffff]/g : /[\u2028\u2029]/g;
  const quote = (value: string): string => JSON.stringify(value).replace(toEscape, unicodeEscape);
  return { newline, unit, colon: colon ?? ": ", quote };
}
