import type { Message, PatternElement } from "../../ast/nodes.ts";
import { mergeText, textNode } from "../../ast/pattern.ts";
import { REFERENCE } from "../../ast/references.ts";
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

/** A library's own placeholders, which it fills in before the plugin runs. */
interface OwnPlaceholders extends Interpolator {
  /** The arguments that the app is known to show with them. */
  argumentNames: readonly string[];
}

export function serializePluginIcu(
  message: Message,
  context: SerializeContext,
  settings: PluginOptions,
  own?: OwnPlaceholders,
): string {
  const follow = followQuietly(message);
  const placeholders: string[] = [];
  /** The plugin parses what the library has filled in, so a value with a brace or a `#` is safe only in ICU's placeholder. */
  const suitsIcu = (node: PatternElement): boolean => {
    const { arg, steps } = node.type === "expression" ? follow(node) : {};
    const name = arg?.type === "variable-reference" ? arg.name : "";
    return (
      /^[A-Za-z]\w*$/.test(name) &&
      !own?.argumentNames.includes(name) &&
      !steps?.some(({ name }) => name === REFERENCE)
    );
  };
  const dialect: Dialect = {
    name: "The messageformat plugin",
    hasNegativeNumbers: false,
    isPluralKey: (key, type) => categoriesIn(context.locale, type, settings).includes(key),
    argumentName: (name) => name,
    writeStyle,
    writePattern(pattern, writer) {
      // A branch's braces and those of ICU's placeholder would together be the library's.
      const fillsBranch = !writer.isTop && pattern.length === 1;
      const spellOwn = (node: PatternElement): string | undefined =>
        own && (fillsBranch || !suitsIcu(node))
          ? spellPlaceholder(node, own, { follow, spell: writer.spell })
          : undefined;
      const nodes = mergeText(pattern.map((node) => (spellOwn(node) ? node : withNoMarkup(node, writer))));
      const pieces = nodes.map((node, index) => {
        if (node.type === "text")
          return quoteText(node.value, writer.isWithinPlural, writer.isTop && index === nodes.length - 1);
        const placeholder = spellOwn(node);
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
