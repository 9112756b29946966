import type { Message, Pattern, PatternElement } from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { asPosition } from "../../meaning/positions.ts";
import { tagText } from "../../serialize/delimiters.ts";
import type { Dialect, PatternWriter } from "../icu/dialect.ts";
import { serializeIcu } from "../icu/serialize.ts";
import { isPluralKey } from "./grammar.ts";
import { STYLE_ATTRIBUTE, STYLES, writeStyle } from "./styles.ts";
import { isMarkup, nearestTag, readTags } from "./tags.ts";
import { writeText } from "./text.ts";

const LINGUI: Omit<Dialect, "writeStyle"> = {
  name: "Lingui",
  styleAttribute: STYLE_ATTRIBUTE,
  hasNegativeNumbers: false,
  isPluralKey,
  argumentName: asPosition,
  writePattern,
};

export function serializeLingui(message: Message, context: SerializeContext, styles = STYLES): string {
  return serializeIcu(message, context, { ...LINGUI, writeStyle: (styled) => writeStyle(styled, styles) });
}

function writePattern(pattern: Pattern, writer: PatternWriter): string {
  const nodes = pattern.map(writer.withNearestText);
  const spelled = nodes.map((node) =>
    isMarkup(node)
      ? textNode(tagText({ type: node.type, name: writer.spell(asPosition(node.name), nearestTag) }))
      : node,
  );
  const merged = mergeText(spelled);
  reportMisread(nodes, spelled, readTags(merged), writer);
  const pieces = merged.map((node, index) =>
    node.type === "expression"
      ? writer.writeExpression(node)
      : writeText(textOf(node), writer.inPlural, writer.isTop && index === merged.length - 1),
  );
  return pieces.join("");
}

function textOf(node: PatternElement): string {
  return node.type === "text" ? node.value : node.type === "expression" ? "{}" : tagText(node);
}

/** Reports the markup that `Trans` would show as text, and the text that it would take for a tag. */
function reportMisread(nodes: Pattern, spelled: Pattern, read: Pattern, { report }: PatternWriter): void {
  const tagStarts: number[] = [];
  let at = 0;
  for (const node of read) {
    if (isMarkup(node)) tagStarts.push(at);
    at += textOf(node).length;
  }
  let next = 0;
  at = 0;
  nodes.forEach((node, index) => {
    const first = next;
    at += textOf(spelled[index] as PatternElement).length;
    while ((tagStarts[next] ?? at) < at) next++;
    const holdsTag = next > first;
    if (isMarkup(node) && !holdsTag) report(node, " without its partner, or inside a pair of the same name");
    else if (node.type === "text" && holdsTag) report(node, ", in which it would find a tag");
  });
}
