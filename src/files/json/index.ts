import { type Node, parseTree } from "jsonc-parser";
import { applySplices, indentAt, lineEnding, type Splice } from "../splice.ts";
import { type Member, planEdits, toDraft, type Value } from "../tree/edits.ts";
import { editFlow, type FlowStyle, writeFlow } from "../tree/flow.ts";
import type { FileFormat } from "../types.ts";
import { readJson } from "./read.ts";

export const json: FileFormat = {
  isTree: true,
  read: readJson,
  edit(text, _locale, changes, model) {
    const root = treeOf(text);
    const style = styleOf(root?.members?.length ? text : (model?.text ?? ""), lineEnding(text, model?.text));
    if (!root) {
      const last = model?.text && !/[\r\n]$/.test(model.text) ? "" : style.newline;
      return (
        (text.trim() ? text.trimEnd() + style.newline : "") +
        writeFlow(toDraft(changes.add, 0), style, "") +
        last
      );
    }
    const { containers, replaced } = planEdits(root, changes);
    return applySplices(text, [
      ...replaced.map(
        ([{ start, value }, draft]): Splice => [
          value.start,
          value.end,
          writeFlow(draft, style, indentAt(text, start)),
        ],
      ),
      ...containers.flatMap((edit) => editFlow(text, edit, style)),
    ]);
  },
};

function treeOf(text: string): Value | undefined {
  const toValue = ({ type, offset, length, children = [] }: Node): Value => {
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
  };
  const root = parseTree(text, [], { allowTrailingComma: true });
  return root && toValue(root);
}

function styleOf(text: string, newline: string): FlowStyle {
  const [, lead, colon = ": "] =
    /^[^{]*\{(\s*)(?:(?:\/\/.*|\/\*[\s\S]*?\*\/)\s*)*"(?:[^"\\]|\\.)*"([ \t]*:[ \t]*)/.exec(text) ?? [];
  const unit = lead === undefined ? "  " : (/[\r\n]([ \t]+)"/.exec(text)?.[1] ?? "");
  // Some tools keep their files in ASCII.
  const isEscaped = /\\u(?!00[0-7])/.test(text) && !/[\u0080-\uffff]/.test(text);
  const escapeUnit = (char: string): string => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quote = (value: string): string =>
    JSON.stringify(value).replace(isEscaped ? /[\u0080-\uffff]/g : /[\u2028\u2029]/g, escapeUnit);
  return { newline, unit, colon, quote };
}
