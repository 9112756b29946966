import type { Message, Pattern } from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { firstMisread } from "../../serialize/delimiters.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { writeTag } from "../i18next/serialize.ts";
import type { Dialect, PatternWriter } from "../icu/dialect.ts";
import { FORMATJS } from "../icu/formatjs.ts";
import { serializeIcu } from "../icu/serialize.ts";
import { writeText } from "../icu/text.ts";
import { withTags } from "./parse.ts";

const DIALECT: Dialect = { ...FORMATJS, name: "i18next-icu", writePattern };

export function serializeI18nextIcu(message: Message, context: SerializeContext): string {
  // A tag may close in another branch than it opens in, so whole variants are tried. No quote hides one from `Trans`.
  for (const { pattern } of message.variants) {
    const misread = firstMisread(pattern, withTags(withTagsAsText(pattern)));
    if (misread) reportUnrepresentable(context, DIALECT.name, describe(misread), misread);
  }
  return serializeIcu(message, context, DIALECT);
}

function withTagsAsText(pattern: Pattern): Pattern {
  return mergeText(
    pattern.map((node) =>
      node.type === "text" || node.type === "expression" ? node : textNode(writeTag(node)),
    ),
  );
}

function writePattern(pattern: Pattern, writer: PatternWriter): string {
  const nodes = mergeText(withTagsAsText(pattern).map(writer.withNearestText));
  const pieces = nodes.map((node, index) => {
    if (node.type === "expression") return writer.writeExpression(node);
    const text = node.type === "text" ? node.value : "";
    return writeText(text, writer.inPlural, writer.isTop && index === nodes.length - 1, false);
  });
  return pieces.join("");
}
