/** Flutter's gen-l10n. A plural or a select falls back to `other`, and one without it does not parse. */

import type { Node } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { literalsOf } from "../../meaning/annotations.ts";
import { categoryOf } from "../../meaning/categories.ts";
import { isPlural, matcherOf } from "../../meaning/matcher.ts";
import { tryIntl } from "../../registry/shared-intl.ts";
import { expectAfter } from "../icu/expect.ts";
import type { Finding, IdContext, LibraryRules, MessageContext } from "../rules.ts";
import { explainInvalidId } from "./names.ts";
import { NUMBERED_CASES } from "./plural-rules.ts";

export const rules: LibraryRules = {
  expectAfter,
  messageRules: [checkId, checkPound, checkFractions],
  fallsBackToOther: true,
  *changesOnLeaving(context) {
    if (groupsDifferently(context))
      yield "Dart groups the digits of 1000 in this locale, and Intl only those of 10000.";
  },
  formsFor: () => ({ formOf: (key) => NUMBERED_CASES[Number(key)] ?? key }),
};

/** The method is named after the key, whatever namespace its file has. */
function* checkId({ locale, catalog, id, stored }: MessageContext): Generator<Finding> {
  const message = locale === catalog.sourceLocale && explainInvalidId(stored?.item.path.join(".") ?? id);
  if (message) yield { rule: "invalid-key", message };
}

/** A `#` by itself. In `#1`, `C#` and `#{rank}` it is the sign. */
const LONE_POUND = /(?<![\p{L}\p{N}])#(?=\s)/u;
const hasLonePound = (node: Node): boolean => node.type === "text" && LONE_POUND.test(node.value);

function* checkPound({ message }: MessageContext): Generator<Finding> {
  const isPlural = message.declarations.some((declaration) => {
    const { annotation } = declaration.type === "local-variable" ? declaration.value : declaration;
    return annotation?.name === "number";
  });
  if (!isPlural || !elementsOf(message).some(hasLonePound)) return;
  const sentence = "Flutter shows # as it is. For the number, write its name, as in {count}.";
  yield { rule: "literal-placeholder", message: sentence, node: hasLonePound };
}

/** Dart rounds a count to find its integer digits, so its rules take 0.5 for 1.5. A format with decimals expects such counts. */
function* checkFractions({ message, locale }: MessageContext): Generator<Finding> {
  const counts = new Set(elementsOf(message).flatMap(argumentWithDecimals));
  if (counts.size === 0) return;
  const example = [0.5, 1.5].find((count) => categoryOf(count, locale) !== categoryOf(count + 1, locale));
  const plural = matcherOf(message, locale).columns.find(
    (column) => isPlural(column) && counts.has(column.arg),
  );
  if (example === undefined || !plural?.keys.has(categoryOf(example, locale))) return;
  const [usual, inDart] = [example, example + 1].map((count) => categoryOf(count, locale));
  yield {
    rule: "flutter-quirk",
    message: `For ${example}, Dart takes the form "${inDart}", where ${locale} has "${usual}". Word the message so that either fits.`,
  };
}

function argumentWithDecimals(node: Node): string[] {
  if (node.type !== "expression" || node.arg?.type !== "variable-reference" || !node.annotation) return [];
  return Number(literalsOf(node.annotation)?.minimumFractionDigits) > 0 ? [node.arg.name] : [];
}

function groupsDifferently({ message, locale }: IdContext): boolean {
  const showsNumber = (node: Node): boolean =>
    node.type === "expression" &&
    ["number", "integer", "percent", "currency"].includes(node.annotation?.name ?? "");
  if (!message || !elementsOf(message).some(showsNumber)) return false;
  const [usual, grouped] = ["auto", "always"].map((useGrouping) =>
    tryIntl("NumberFormat", locale, { useGrouping })?.format(1000),
  );
  return usual !== grouped;
}
