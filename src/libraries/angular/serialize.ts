import { MessageError } from "../../ast/errors.ts";
import { MAX_NESTING, MAX_SOURCE_LENGTH } from "../../ast/limits.ts";
import type { FunctionReference, Message, Node, Pattern, PatternElement } from "../../ast/nodes.ts";
import { fallbackPattern, mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { validateMessage } from "../../ast/validate.ts";
import { followDeclarations, isPlainNumber, selectionOf } from "../../meaning/declarations.ts";
import { createSpeller } from "../../serialize/nearest-name.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { type KeyOf, nest, type Tree } from "../icu/nest.ts";
import { isVoid, placeholderOf, tagOf, withMarkup } from "./markup.ts";
import { DOUBLE_BRACES, writeBranchText } from "./text.ts";

const BRACES = new RegExp(`${DOUBLE_BRACES}|\\{`, "g");
/** XML cannot hold these, and Angular passes over the element for them. It marks its own bindings as U+FFFD and a number. */
const CONTROLS = /\ufffd(?=\/?[#*]?\d)|[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const nearestTag = (name: string): string => name.toLowerCase().replace(/^(?![a-z_])|\W/g, "_");
const nearestKey = (key: string): string => key.replace(/^[=\s]|\s$|^$|[{}<>&\p{Cc}]/gu, "_");

function nearestName(name: string): string {
  const spelled = name.replace(/^$|[{}$,\s\p{Cc}-]/gu, "_");
  return tagOf(spelled) ? spelled.toLowerCase() : spelled;
}

export function serializeAngular(message: Message, context: SerializeContext): string {
  const reported = new Set<Node>();
  const report = (node: Node, how = ""): void => {
    if (reported.has(node)) return;
    reported.add(node);
    reportUnrepresentable(context, "Angular", describe(node) + how, node);
  };
  const spell = createSpeller(message, "Angular", context);
  const follow = followDeclarations(message, "Angular", context);
  const invalidity = validateMessage(message).find(({ type }) => type !== "missing-selector-annotation");
  if (invalidity) reportUnrepresentable(context, "Angular", `a message with the error ${invalidity.type}`);

  const keyOf: KeyOf = (match, { kind, offset }) => {
    const { value } = match;
    if (kind === "string" && value !== "other") return spell(value, nearestKey);
    if (kind !== "string" && /^(0|-?[1-9]\d{0,14})$/.test(value)) return `=${Number(value) + offset}`;
    if (kind !== "string" && offset === 0 && /^-?\d+\.\d+$/.test(value)) return `=${value}`;
    if (kind === "cardinal" && offset === 0 && /^[a-z]\w*$/i.test(value)) return value;
    report(match);
    return undefined;
  };

  /** Gives text, and variables under the names of Angular's placeholders. */
  const lower = (node: PatternElement): Pattern => {
    const variable = (name: string): PatternElement => ({
      type: "expression",
      arg: { type: "variable-reference", name },
    });
    if (node.type === "text") return [node];
    if (node.type === "expression") {
      const { arg, steps } = follow(node);
      // A variable that is declared as a number for a plural's sake shows as any other does.
      const changesText = (step: FunctionReference): boolean =>
        step.name === "string"
          ? step.options.length > 0
          : node.annotation !== undefined || !isPlainNumber(step);
      if (arg?.type !== "variable-reference") {
        report(node);
        return [textNode(arg?.value ?? `:${node.annotation?.name}`)];
      }
      if (steps.some(changesText) || node.attributes?.length)
        report(node, " with its format, which is up to the template");
      return [variable(spell(arg.name, nearestName))];
    }
    if (node.options?.length || node.attributes?.length) report(node, " with its options");
    const name = spell(node.name, nearestTag);
    if (node.type !== "markup-standalone" || isVoid(name))
      return [variable(placeholderOf({ type: node.type, name }))];
    report(node, ", except as an empty pair of tags");
    return (["markup-start", "markup-end"] as const).map((type) => variable(placeholderOf({ type, name })));
  };

  /** A closing placeholder has no number, so it closes the nearest of its kind. */
  const reportCrossedTags = (pattern: Pattern, lowered: Pattern[]): void => {
    const read = withMarkup(lowered.flat());
    let index = 0;
    for (const [position, node] of pattern.entries()) {
      const readNode = read[index];
      index += lowered[position]?.length ?? 0;
      if (node.type !== "markup-end") continue;
      if (readNode?.type !== "markup-end" || readNode.name !== spell(node.name, nearestTag))
        report(node, " away from its partner");
    }
  };

  const writeText = (value: string, inBranch: boolean, isFirst: boolean): string => {
    const clean = value.replace(CONTROLS, "");
    const nearest = inBranch ? clean : clean.replace(BRACES, (braces) => (braces === "{" ? "｛" : braces));
    if (nearest !== value) report(textNode(value), clean === value ? ' with its "{"' : " with its controls");
    return inBranch ? writeBranchText(nearest, isFirst) : nearest;
  };

  const writePattern = (pattern: Pattern, inBranch: boolean): string => {
    const lowered = pattern.map(lower);
    reportCrossedTags(pattern, lowered);
    const pieces = mergeText(lowered.flat()).map((node, index) => {
      if (node.type === "text") return writeText(node.value, inBranch, index === 0);
      const name = node.type === "expression" && node.arg?.type === "variable-reference" ? node.arg.name : "";
      return inBranch ? `{${name}}` : `{$${name}}`;
    });
    return pieces.join("");
  };

  let written = 0;
  const writeTree = (tree: Tree, inBranch: boolean): string => {
    // Nesting repeats the variants that several branches fall back to, and can do so without bound.
    if (written > MAX_SOURCE_LENGTH) return "";
    if (Array.isArray(tree)) {
      const source = writePattern(tree, inBranch);
      written += source.length + 8;
      return source;
    }
    const branches = [...tree.branches, ["other", tree.other] as const].map(
      ([key, branch]) => `${key.replace(/^=-/, "-")} {${writeTree(branch, true)}}`,
    );
    const type = tree.kind === "string" ? "select" : "plural";
    return `{${spell(tree.arg, nearestName)}, ${type}, ${branches.join(" ")}}`;
  };

  const selections = message.selectors.map((selector) => {
    const selection = selectionOf(selector, follow);
    if (!selection.isFaithful) report(selector, " as a selector with this function");
    return selection;
  });
  const fallback = fallbackPattern(message);
  if (selections.length <= MAX_NESTING) {
    const source = writeTree(nest(message, selections, keyOf, fallback, context.locale), false);
    if (written <= MAX_SOURCE_LENGTH || selections.length === 0) return source;
  }
  context.onError(
    new MessageError("limit-exceeded", "The message is too large to nest as ICU. Split it up."),
  );
  return writePattern(fallback, false);
}
