import type { Message, Pattern } from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { firstMisread } from "../../serialize/delimiters.ts";
import { describe, reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { writeTag } from "../i18next/serialize.ts";
import type { Dialect } from "../icu/dialect.ts";
import { FORMATJS, writeTagless } from "../icu/formatjs.ts";
import { serializeIcu } from "../icu/serialize.ts";
import { withTags } from "./parse.ts";

const DIALECT: Dialect = {
  ...FORMATJS,
  name: "i18next-icu",
  writePattern: (pattern, writer) =>
    writeTagless(withTagsAsText(pattern).map(writer.withNearestText), writer),
};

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
