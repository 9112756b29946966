import type {
  Expression,
  FunctionReference,
  Markup,
  Message,
  Pattern,
  VariableReference,
} from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { isPlainNumber, type Selection, selectionOf } from "../../meaning/declarations.ts";
import type { LiteralMatch } from "../../meaning/nest.ts";
import { createWriter, type Writer } from "../../meaning/writer.ts";
import { type Branching, type WriteBranch, writeBranches, writeNested } from "../icu/nest.ts";
import { LITERAL_BRACE, replaceLoneBraces } from "./literal-brace.ts";
import { isVoid, placeholderOf, tagOf, withMarkup } from "./markup.ts";
import { writeBranchText } from "./text.ts";

/** XML cannot hold these, and Angular passes over the element for them. It marks its own bindings as U+FFFD and a number. */
const CONTROLS = /\ufffd(?=\/?[#*]?\d)|[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const nearestTag = (name: string): string => name.toLowerCase().replace(/^(?![a-z_])|\W/g, "_");
const nearestKey = (key: string): string => key.replace(/^[=\s]|\s$|^$|[{}<>&\p{Cc}]/gu, "_");

function nearestName(name: string): string {
  const spelled = name.replace(/^$|[{}$,\s\p{Cc}-]/gu, "_");
  return tagOf(spelled) ? spelled.toLowerCase() : spelled;
}

/** @param canEscape Whether the string goes into a file, which has a way to write `{` as text. */
export function serializeAngular(message: Message, context: SerializeContext, canEscape = false): string {
  const writer = createWriter(message, "Angular", context);
  return writeNested(
    message,
    {
      selectionOf: writableSelection,
      keyOf,
      writeBranching,
      writePattern: (pattern, around) => writePattern(pattern, around !== undefined, canEscape, writer),
    },
    writer,
  );
}

function writableSelection(selector: VariableReference, { follow, report }: Writer): Selection {
  const selection = selectionOf(selector, follow);
  if (!selection.isFaithful) report(selector, " as a selector with this function");
  return selection;
}

function keyOf(match: LiteralMatch, { kind, offset }: Selection, writer: Writer): string | undefined {
  const { value } = match;
  if (kind === "string" && value !== "other") return writer.spell(value, nearestKey);
  if (kind !== "string" && /^(0|-?[1-9]\d{0,14})$/.test(value)) return `=${Number(value) + offset}`;
  if (kind !== "string" && offset === 0 && /^-?\d+\.\d+$/.test(value)) return `=${value}`;
  if (kind === "cardinal" && offset === 0 && /^[a-z]\w*$/i.test(value)) return value;
  writer.report(match);
  return undefined;
}

function writeBranching(tree: Branching, writeBranch: WriteBranch, { spell }: Writer): string {
  const branches = writeBranches(tree, writeBranch, (key) => key.replace(/^=-/, "-"));
  return `{${spell(tree.arg, nearestName)}, ${tree.kind === "string" ? "select" : "plural"}, ${branches}}`;
}

function writePattern(pattern: Pattern, inBranch: boolean, canEscape: boolean, writer: Writer): string {
  const lowered = pattern.map((node): Pattern => {
    if (node.type === "text") return [node];
    return node.type === "expression" ? lowerExpression(node, writer) : lowerMarkup(node, writer);
  });
  reportCrossedTags(pattern, lowered, writer);
  const pieces = mergeText(lowered.flat()).map((node, index) => {
    if (node.type === "text") {
      const text = withoutControls(node.value, writer);
      return inBranch ? writeBranchText(text, index === 0) : writeOuterText(text, canEscape, writer);
    }
    const name = node.type === "expression" && node.arg?.type === "variable-reference" ? node.arg.name : "";
    return inBranch ? `{${name}}` : `{$${name}}`;
  });
  return pieces.join("");
}

const variable = (name: string): Expression => ({
  type: "expression",
  arg: { type: "variable-reference", name },
});

/** Gives text, or a variable under the name of Angular's placeholder. */
function lowerExpression(node: Expression, { follow, spell, report }: Writer): Pattern {
  const { arg, steps } = follow(node);
  if (arg?.type !== "variable-reference") {
    report(node);
    return [textNode(arg?.value ?? `:${node.annotation?.name}`)];
  }
  // A variable that is declared as a number for a plural's sake shows as any other does.
  const changesText = (step: FunctionReference): boolean =>
    step.name === "string" ? step.options.length > 0 : node.annotation !== undefined || !isPlainNumber(step);
  if (steps.some(changesText) || node.attributes?.length)
    report(node, " with its format, which is up to the template");
  return [variable(spell(arg.name, nearestName))];
}

function lowerMarkup(node: Markup, { spell, report }: Writer): Pattern {
  if (node.options?.length || node.attributes?.length) report(node, " with its options");
  const name = spell(node.name, nearestTag);
  if (node.type !== "markup-standalone" || isVoid(name))
    return [variable(placeholderOf({ type: node.type, name }))];
  report(node, ", except as an empty pair of tags");
  return (["markup-start", "markup-end"] as const).map((type) => variable(placeholderOf({ type, name })));
}

/** A closing placeholder has no number, so it closes the nearest of its kind. */
function reportCrossedTags(pattern: Pattern, lowered: Pattern[], { spell, report }: Writer): void {
  const read = withMarkup(lowered.flat());
  let index = 0;
  for (const [position, node] of pattern.entries()) {
    const readNode = read[index];
    index += lowered[position]?.length ?? 0;
    if (node.type !== "markup-end") continue;
    if (readNode?.type !== "markup-end" || readNode.name !== spell(node.name, nearestTag))
      report(node, " away from its partner");
  }
}

function withoutControls(value: string, { report }: Writer): string {
  const clean = value.replace(CONTROLS, "");
  if (clean !== value) report(textNode(value), " with its controls");
  return clean;
}

function writeOuterText(value: string, canEscape: boolean, { report }: Writer): string {
  const written = replaceLoneBraces(value, canEscape ? LITERAL_BRACE : "｛");
  if (written !== value && !canEscape) report(textNode(value), ' with its "{"');
  return written;
}
