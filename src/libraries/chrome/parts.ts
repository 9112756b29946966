/** Reduces a message to all that Chrome has: text and arguments. */
import type { Expression, Markup, Message } from "../../ast/nodes.ts";
import { fallbackPattern } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { followDeclarations } from "../../meaning/declarations.ts";
import { tagText } from "../../serialize/delimiters.ts";
import { describe, reportUnrepresentable, reportVariants } from "../../serialize/unrepresentable.ts";
import { POSITIONS, positionOf } from "./placeholders.ts";

export interface Argument {
  /** The variable that the pattern shows. */
  name: string;
  /** The variable that it comes from. */
  input: string;
  position: number | undefined;
}

/** Texts are never empty and never adjacent. */
type Part = string | Argument;

/** It shows as nothing, and keeps apart what Chrome would read together. */
export const WORD_JOINER = "\u2060";

export function partsOf(message: Message, context: SerializeContext): Part[] {
  reportVariants(context, "Chrome", message);
  const follow = followDeclarations(message, "Chrome", context);
  const partOf = (node: Expression): Part => {
    const { arg, steps } = follow(node);
    const position = arg?.type === "variable-reference" ? positionOf(arg.name) : undefined;
    const isPlain = steps.every(({ name, options }) => name === "string" && options.length === 0);
    if (position !== undefined && position >= POSITIONS) {
      reportUnrepresentable(context, "Chrome", `more than ${POSITIONS} arguments`, node);
      return `{${position}}`;
    }
    if (arg?.type !== "variable-reference" || !isPlain || node.attributes?.length)
      reportUnrepresentable(context, "Chrome", describe({ ...node, annotation: steps.at(-1) }), node);
    if (arg?.type !== "variable-reference") return arg?.value ?? `{:${node.annotation?.name}}`;
    return {
      name: node.arg?.type === "variable-reference" ? node.arg.name : arg.name,
      input: arg.name,
      position,
    };
  };

  const parts: Part[] = [];
  for (const node of fallbackPattern(message)) {
    let part: Part;
    if (node.type === "text") part = node.value;
    else part = node.type === "expression" ? partOf(node) : asTag(node, context);
    const last = parts.at(-1);
    if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
    else if (part !== "") parts.push(part);
  }
  return parts.map((part, index) => {
    if (typeof part !== "string" || !part.endsWith("$") || index === parts.length - 1) return part;
    // `$$$1` is a run of three, and then the digit.
    reportUnrepresentable(context, "Chrome", "a dollar sign right before an argument");
    return part + WORD_JOINER;
  });
}

function asTag(node: Markup, context: SerializeContext): string {
  reportUnrepresentable(context, "Chrome", describe(node), node);
  return tagText(node);
}

/** A run of dollar signs shows as one fewer. */
export const escapeDollars = (text: string): string => text.replace(/\$+/g, (run) => `${run}$`);
