/** Compiles a pattern: to a string, or for a message with markup to a list of pieces. */
import type { Expression, Markup, Pattern, VariableReference } from "../../../ast/nodes.ts";
import { MARKUP_KINDS, mergeText } from "../../../ast/pattern.ts";
import { affectsBidi } from "../../../format/bidi.ts";
import { literal } from "../argument-types.ts";
import { objectCode, templateText } from "./code.ts";
import { type Context, isOrdinaryOption, RareShape, type Values } from "./values.ts";

export interface PatternContext extends Context {
  values: Values;
  /** Whether the function has `parts`. */
  isRich: boolean;
  /** Whether the message is right-to-left, so that its placeholders are isolated whatever its text. */
  isRightToLeft: boolean;
}

/** The helpers for a placeholder. */
const AS_STRING = { bare: "bare", result: "show" };
const AS_PIECE = { bare: "barePiece", result: "piece" };

export function compilePattern(pattern: Pattern, context: PatternContext): string {
  // Texts that are empty or adjacent are parts of their own, and two could join to a `${`.
  if (mergeText(pattern).length < pattern.length) throw new RareShape();
  if (pattern.every((node) => node.type === "text"))
    return literal(pattern.map(({ value }) => value).join(""));
  const hasBidiText =
    !context.isRightToLeft && pattern.some((node) => node.type === "text" && affectsBidi(node.value));
  const codeOf = (node: Expression | Markup): string =>
    node.type === "expression"
      ? compilePlaceholder(node, hasBidiText, context)
      : compileMarkup(node, context);
  if (context.isRich)
    return `[${pattern.map((node) => (node.type === "text" ? literal(node.value) : codeOf(node))).join(", ")}]`;
  return `\`${pattern.map((node) => (node.type === "text" ? templateText(node.value) : `\${${codeOf(node)}}`)).join("")}\``;
}

function compilePlaceholder(expression: Expression, hasBidiText: boolean, context: PatternContext): string {
  const value = context.values.resolve(expression);
  const { name } = expression.arg as VariableReference;
  const helpers = context.isRich ? AS_PIECE : AS_STRING;
  const bidi = hasBidiText ? ", true" : "";
  if (value.type === "result")
    return `${context.use(helpers.result)}(call, ${literal(name)}, ${value.code}${bidi})`;
  // A fallback shows the placeholder's own variable, which here is not the argument.
  if (value.name !== name) throw new RareShape();
  return `${context.use(helpers.bare)}(call, ${literal(name)}${bidi})`;
}

function compileMarkup({ type, name, options = [] }: Markup, context: PatternContext): string {
  const fields = options.map((option): [string, string] => {
    if (!isOrdinaryOption(option)) throw new RareShape();
    if (option.value.type === "literal") return [option.name.normalize(), literal(option.value.value)];
    const value = context.values.resolveVariable(option.value.name);
    if (value.type !== "argument") throw new RareShape();
    return [option.name.normalize(), `${context.use("read")}(call, ${literal(value.name)})`];
  });
  const kindAndName = `${literal(MARKUP_KINDS[type])}, ${literal(name)}`;
  if (fields.length === 0) return `${context.use("markup")}(${kindAndName})`;
  return `${context.use("markupWithOptions")}(${kindAndName}, ${objectCode(fields)})`;
}
