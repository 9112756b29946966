import type { Message, PatternElement } from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { followQuietly } from "../../meaning/declarations.ts";
import { tagText } from "../../serialize/delimiters.ts";
import type { Dialect, PatternWriter } from "../icu/dialect.ts";
import { serializeIcu } from "../icu/serialize.ts";
import { type Interpolator, reportMisread, spellPlaceholder } from "../interpolation.ts";
import { quoteText } from "../lingui/text.ts";
import { categoriesIn } from "./parse.ts";
import type { PluginOptions } from "./settings.ts";
import { writeStyle } from "./styles.ts";

/** @param own The library's placeholders, where it fills them in before the plugin runs. */
export function serializePluginIcu(
  message: Message,
  context: SerializeContext,
  settings: PluginOptions,
  own?: Interpolator,
): string {
  const follow = followQuietly(message);
  const placeholders: string[] = [];
  const spellOwn = (node: PatternElement, { spell }: PatternWriter): string | undefined =>
    own && spellPlaceholder(node, own, { follow, spell });
  const dialect: Dialect = {
    name: "The messageformat plugin",
    hasNegativeNumbers: false,
    isPluralKey: (key, type) => categoriesIn(context.locale, type, settings).includes(key),
    argumentName: (name) => name,
    writeStyle,
    writePattern(pattern, writer) {
      const nodes = mergeText(
        pattern.map((node) => (spellOwn(node, writer) ? node : withNoMarkup(node, writer))),
      );
      const pieces = nodes.map((node, index) => {
        if (node.type === "text")
          return quoteText(node.value, writer.isWithinPlural, writer.isTop && index === nodes.length - 1);
        const placeholder = spellOwn(node, writer);
        if (placeholder) placeholders.push(placeholder);
        return placeholder ?? (node.type === "expression" ? writer.writeExpression(node) : "");
      });
      return pieces.join("");
    },
  };
  const source = serializeIcu(message, context, dialect);
  if (own) reportMisread(source, placeholders, own, context);
  return source;
}

function withNoMarkup(node: PatternElement, writer: PatternWriter): PatternElement {
  if (node.type === "text" || node.type === "expression") return writer.withNearestText(node);
  writer.report(node);
  return textNode(tagText(node));
}
