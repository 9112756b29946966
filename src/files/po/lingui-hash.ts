/** Lingui's format `po-gettext` spreads an ICU plural over an entry's forms, and leaves its `#` in them. */
import type { Message, Pattern, PatternElement } from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import { isBare } from "./read-plural.ts";

function mapElements(message: Message, change: (node: PatternElement) => Pattern): Message {
  const variants = message.variants.map((variant) => ({
    ...variant,
    pattern: mergeText(variant.pattern.flatMap(change)),
  }));
  return { ...message, variants };
}

export function withNumberForHash(message: Message, name: string): Message {
  const toNode = (piece: string): PatternElement =>
    piece === "#" ? { type: "expression", arg: { type: "variable-reference", name } } : textNode(piece);
  return mapElements(message, (node) =>
    node.type === "text" ? node.value.split(/(#)/).map(toNode) : [node],
  );
}

export function withHashForNumber(message: Message, name: string): Message {
  return mapElements(message, (node) => [isBare(node, name) ? textNode("#") : node]);
}
