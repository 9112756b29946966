import type { Expression, Literal, Message, Pattern, VariableReference } from "../../ast/nodes.ts";
import { fallbackPattern } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { followDeclarations } from "../../meaning/declarations.ts";
import { createSpeller, type Speller } from "../../serialize/nearest-name.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";

const nearestVariable = (name: string): string => name.replace(/[{}|]/g, "_").replace(/^(?=[#/]|\s*$)/, "_");
const nearestWord = (name: string): string => name.replace(/[\s=/@{}|]/g, "_") || "_";

/** One string has no place for functions or variants. In a catalog, a variant array holds them. */
export function serializeInlang(message: Message, context: SerializeContext): string {
  reportVariants(context, "inlang", message);
  const follow = followDeclarations(message, "inlang", context);
  const nameOf = (node: Expression): string | Literal => {
    const { arg, steps } = follow(node);
    const isPlain =
      arg?.type === "variable-reference" &&
      steps.every(({ name, options }) => name === "string" && options.length === 0);
    if (!isPlain || node.attributes?.length)
      reportUnrepresentable(context, "inlang", `${describe(node)} in one string`, node);
    return arg?.type === "variable-reference"
      ? arg.name
      : (arg ?? { type: "literal", value: `{:${node.annotation?.name}}` });
  };
  return writePattern(fallbackPattern(message), nameOf, createSpeller(message, "inlang", context));
}

/** @param nameOf Gives the variable that shows an expression, or else text to stand for it. */
export function writePattern(
  pattern: Pattern,
  nameOf: (node: Expression) => string | Literal,
  spell: Speller,
): string {
  const writeText = (text: string): string => text.replace(/[\\{}]/g, "\\$&");
  const writeValue = (value: Literal | VariableReference): string =>
    value.type === "literal"
      ? `|${value.value.replace(/[\\|}]/g, "\\$&")}|`
      : `$${spell(value.name, nearestWord)}`;

  const pieces = pattern.map((node) => {
    if (node.type === "text") return writeText(node.value);
    if (node.type === "expression") {
      const name = nameOf(node);
      return typeof name === "string" ? `{${spell(name, nearestVariable)}}` : writeText(name.value);
    }
    const words = [
      spell(node.name, nearestWord),
      ...(node.options ?? []).map(({ name, value }) => `${spell(name, nearestWord)}=${writeValue(value)}`),
      ...(node.attributes ?? []).map(
        ({ name, value }) => `@${spell(name, nearestWord)}${value === true ? "" : `=${writeValue(value)}`}`,
      ),
    ];
    return `{${node.type === "markup-end" ? "/" : "#"}${words.join(" ")}${node.type === "markup-standalone" ? "/" : ""}}`;
  });
  return pieces.join("");
}
