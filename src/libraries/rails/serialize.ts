import type { Expression, Message, Node, PatternElement, Text } from "../../ast/nodes.ts";
import { fallbackPattern, mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { attributeValue } from "../../meaning/annotations.ts";
import { followDeclarations } from "../../meaning/declarations.ts";
import { firstMisread, tagText } from "../../serialize/delimiters.ts";
import { createSpeller } from "../../serialize/nearest-name.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { readSpecification, shows } from "../printf/directive.ts";
import { FORMAT, parseRails, toExpression } from "./parse.ts";

/** The options of `t`. Ruby raises an error for a placeholder with one of these names. */
const RESERVED = [
  ...["cascade", "deep_interpolation", "default", "exception_handler", "fallback", "fallback_in_progress"],
  ...["fallback_original_locale", "format", "object", "raise", "resolve", "scope", "separator", "throw"],
];

const nearestName = (name: string): string =>
  RESERVED.includes(name) ? `${name}_` : name.replace(/[^\w|]/gu, "_") || "_";

/** Each sign that Ruby would join with what follows. At the end of a text, that may be a placeholder. */
const JOINING_PERCENT = /%(?=[%{]|<\w+>|$)/g;

/** Half of an emoji, as in a text that was cut short. Ruby refuses the whole file for one. */
const LONE_SURROGATE = /\p{Surrogate}/gu;

export function serializeRails(message: Message, context: SerializeContext): string {
  const report = (node: Node): void => reportUnrepresentable(context, "Rails", describe(node), node);
  reportVariants(context, "Rails", message);
  const follow = followDeclarations(message, "Rails", context);
  const spell = createSpeller(message, "Rails", context);
  const toWritable = (node: PatternElement): Text | Expression => {
    if (node.type === "text") {
      if (node.value.search(LONE_SURROGATE) >= 0) report(node);
      return textNode(node.value.replace(LONE_SURROGATE, "\ufffd"));
    }
    const { arg, steps = [] } = node.type === "expression" ? follow(node) : {};
    if (arg?.type !== "variable-reference") {
      report(node);
      return textNode(node.type === "expression" ? (arg?.value ?? "") : tagText(node));
    }
    const annotations = steps.filter(({ name, options }) => name !== "string" || options.length > 0);
    const format = attributeValue(node.attributes, FORMAT);
    const directive = format === undefined ? undefined : readSpecification(format);
    const [annotation, ...more] = annotations;
    const isShown = more.length === 0 && (directive ? shows(directive, annotation) : !annotation);
    if (!isShown || node.attributes?.some(({ name }) => name !== FORMAT))
      report({ ...node, type: "expression", annotation: annotations.at(-1) });
    return toExpression(spell(arg.name, nearestName), format, context.locale);
  };

  const nodes = mergeText(fallbackPattern(message).map(toWritable));
  const takesValues = nodes.some(({ type }) => type === "expression");
  const pieces = nodes.map((node, index) => {
    if (node.type !== "text") return writePlaceholder(node);
    if (!takesValues) return node.value;
    const isLast = index === nodes.length - 1;
    return node.value.replace(JOINING_PERCENT, (sign, at) =>
      isLast && at === node.value.length - 1 ? sign : "%%",
    );
  });
  const source = pieces.join("");
  // With no placeholder there is no escape, so text can look like one.
  const misread = firstMisread(nodes, fallbackPattern(parseRails(source, { locale: context.locale })));
  if (misread) report(misread);
  return source;
}

function writePlaceholder(node: PatternElement): string {
  if (node.type !== "expression" || node.arg?.type !== "variable-reference") return "";
  const format = attributeValue(node.attributes, FORMAT);
  return format === undefined ? `%{${node.arg.name}}` : `%<${node.arg.name}>${format}`;
}
