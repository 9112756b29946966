/** printf, as gettext's catalogs use it. Some directives show what no function does. */
import type { Expression, Message } from "../../ast/nodes.ts";
import { elementsOf } from "../../ast/pattern.ts";
import { attributeValue } from "../../meaning/annotations.ts";
import { parseLocale } from "../../registry/locale.ts";
import { getIntl } from "../../registry/shared-intl.ts";
import { isFlagged } from "../gettext/index.ts";
import type { Finding, IdContext, LibraryRules, MessageContext } from "../rules.ts";
import {
  annotationOf,
  type Directive,
  isDecimal,
  padsOrGroups,
  padsWithZeros,
  readSpecification,
  SPECIFICATION,
  specificationOf,
} from "./directive.ts";

export const rules: LibraryRules = {
  messageRules: [checkDirectives, checkFlag],
  fallsBackToOther: true,
  changesOnLeaving,
};

function* checkDirectives({ message, locale }: MessageContext): Generator<Finding> {
  for (const directive of directivesOf(message)) {
    const sentence = explainDifference(directive, locale);
    const isIt = (node: Expression): boolean => specificationIn(node) === directive.specification;
    if (sentence)
      yield {
        rule: "inexact-format",
        message: sentence,
        node: (node) => node.type === "expression" && isIt(node),
      };
  }
}

/** What `msgfmt` refuses under the entry's flag, and no general rule finds. */
function* checkFlag(context: MessageContext): Generator<Finding> {
  const { stored, sourceMessages } = context;
  const leaves = stored && sourceMessages.length > 0 ? stored.item.entries : [];
  const isPlural = leaves.length > 1;
  for (const leaf of leaves) {
    const misfit = leaf.value && isFlagged(leaf.syntax) && leaf.syntax.findMisfit(leaf.value, isPlural);
    if (!misfit || (misfit.type === "dropped" && !isPlural)) continue;
    if (!stored || !context.isAsStored || [...context.ask("unknown-variable")].length > 0) return;
    yield {
      rule: "mismatched-format",
      message: misfit.sentence,
      span: { leaf, range: [0, leaf.value.length] },
      about: [misfit.type],
    };
  }
}

/** Beside what `check` says, the differences that only some numbers show. */
function* changesOnLeaving({ message, locale }: IdContext): Generator<string> {
  for (const directive of message ? directivesOf(message) : []) {
    const sentence = explainDifference(directive, locale);
    if (sentence) yield sentence;
    if (!annotationOf(directive, locale)) continue;
    const written = `%${directive.specification}`;
    if (isDecimal(directive))
      yield `${written} rounds a number's binary value, so 1.005 gives 1.00. Now it gives 1.01.`;
    if (directive.width && padsWithZeros(directive) && !directive.flags.includes("+"))
      yield `${written} counts a minus sign in its width. Now a negative number has one more zero.`;
    const hasOwnSigns = inLocale(-1, locale) !== "-1";
    if (hasOwnSigns)
      yield `${written} shows the signs of ASCII. Now a negative number has the sign of its locale.`;
  }
}

function specificationIn({ attributes, annotation }: Expression): string {
  return attributeValue(attributes, SPECIFICATION) ?? specificationOf(annotation);
}

/** Each once, and without `%s`. */
function directivesOf(message: Message): Directive[] {
  const expressions = elementsOf(message).filter((node) => node.type === "expression");
  const specifications = new Set(expressions.map(specificationIn));
  specifications.delete("s");
  return [...specifications].flatMap((specification) => readSpecification(specification) ?? []);
}

function explainDifference(directive: Directive, locale: string): string | undefined {
  const { specification, precision, conversion } = directive;
  const written = `%${specification}`;
  const advice = "Format the value in your code, and show it with %s.";
  const isShown = annotationOf(directive, locale) || (conversion === "s" && precision === undefined);
  if (!isShown) return `mf2kit has no function for ${written}, and shows the value as it is. ${advice}`;
  if (padsOrGroups(directive)) return `mf2kit does not pad or group as ${written} does. ${advice}`;
  const hasDefaultsThatVary = isDecimal(directive) ? precision === undefined : precision !== undefined;
  if (hasDefaultsThatVary)
    return `Libraries differ in how many digits ${written} shows, and mf2kit follows C. ${advice}`;
  if (isDecimal(directive) && precision !== "0" && inLocale(1.5, locale) !== "1.5")
    return `In ${locale}, mf2kit shows ${inLocale(1.5, locale)} for ${written}, as C does, where JavaScript's libraries show 1.5. ${advice}`;
  return undefined;
}

function inLocale(number: number, locale: string): string {
  const tag = parseLocale(locale)?.canonical.toString() ?? "en";
  return getIntl("NumberFormat", tag, { numberingSystem: "latn" }).format(number);
}
