import type { Pattern, PatternElement } from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import { pairMarkup } from "../../meaning/tags.ts";
import { tagText } from "../../serialize/delimiters.ts";
import type { Dialect, PatternWriter } from "./dialect.ts";
import { STYLE_ATTRIBUTE, writeStyle } from "./styles.ts";
import { writeText } from "./text.ts";

/** ICU as FormatJS's parser reads it. */
export const FORMATJS: Dialect = {
  name: "ICU",
  styleAttribute: STYLE_ATTRIBUTE,
  hasNegativeNumbers: true,
  isPluralKey: (key) => !/^[-\d]|^offset$/.test(key),
  argumentName: (variable) => variable,
  writeStyle,
  writePattern,
};

/** With its option `ignoreTag`. */
export const WITHOUT_TAGS: Dialect = { ...FORMATJS, writePattern: writeWithoutTags };

const nearestTag = (name: string): string =>
  name.replace(/[^\w.\xb7-\ud7ff-]|[^\p{L}\w.-]/gu, "_").replace(/^(?![a-z])/i, "tag");

function writePattern(pattern: Pattern, writer: PatternWriter): string {
  const pieces = withWritableNodes(pattern, writer).map((node, index, nodes) => {
    if (node.type === "text")
      return writeText(node.value, writer.inPlural, writer.isTop && index === nodes.length - 1);
    if (node.type === "expression") return writer.writeExpression(node);
    const name = writer.spell(node.name, nearestTag);
    return (
      (node.type === "markup-end" ? "" : `<${name}>`) + (node.type === "markup-start" ? "" : `</${name}>`)
    );
  });
  return pieces.join("");
}

function writeWithoutTags(pattern: Pattern, writer: PatternWriter): string {
  const nodes = pattern.map(writer.withNearestText).map((node) => {
    if (node.type === "text" || node.type === "expression") return node;
    writer.report(node, " where tags are text");
    return textNode(tagText(node));
  });
  return writeTagless(nodes, writer);
}

/** Writes texts and placeholders for a parser that looks for no tags. */
export function writeTagless(pattern: Pattern, writer: PatternWriter): string {
  const pieces = mergeText(pattern).map((node, index, { length }) => {
    if (node.type === "expression") return writer.writeExpression(node);
    const text = node.type === "text" ? node.value : "";
    return writeText(text, writer.inPlural, writer.isTop && index === length - 1, false);
  });
  return pieces.join("");
}

/** Replaces with text what FormatJS has no placeholder or tag for. */
function withWritableNodes(pattern: Pattern, { withNearestText, report }: PatternWriter): Pattern {
  const paired = pairMarkup(pattern);
  const nodes = pattern.map((given): PatternElement => {
    const node = withNearestText(given);
    if (node.type === "text" || node.type === "expression" || paired.has(node)) return node;
    const isStandalone = node.type === "markup-standalone";
    report(node, isStandalone ? ", except as an empty pair of tags" : " without its partner");
    return isStandalone ? node : textNode(tagText(node));
  });
  return mergeText(nodes);
}
