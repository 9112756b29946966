/** A message has one locale, but the runtime formats each referenced message by the rules of its own. */
import type { Expression } from "../../ast/nodes.ts";
import { REFERENCE } from "../../ast/references.ts";
import { parseLocale } from "../../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { servingLocales } from "../../registry/serving-locales.ts";
import { getIntl } from "../../registry/shared-intl.ts";
import { memoize } from "../memoize.ts";
import { definitionOf } from "./locals.ts";
import type { Frame, InlineProblem, Job, LocalizedUse } from "./types.ts";

/** Numbers that tell any two sets of plural rules apart. */
const SAMPLES = [...Array(1001).keys(), 1e4, 1e5, 1e6, 0.1, 0.2, 0.5, 1.1, 1.5, 2.1, 2.5, 10.1, 11.1];

/** As in the runtime: a message in the requested language follows the requested locale, and any other its own. */
export function rulesFor(own: string, requested: string): string {
  const language = parseLocale(own)?.canonical.language;
  return language === undefined || language === parseLocale(requested)?.canonical.language ? requested : own;
}

/** A locale for each set of plural rules that a language has. In CLDR only Portuguese has two. */
export function pluralRegionsOf(locale: string): string[] {
  return parseLocale(locale)?.canonical.language === "pt" ? ["pt", "pt-PT"] : [locale];
}

/** What a placeholder takes from its locale, if anything. With no function, it may be given a number or a date. */
export function placeholderUse(
  expression: Expression,
  { defaults }: Frame,
  { locals, bareNumbers = defaults.bareNumbers, isExport }: Job,
): LocalizedUse["what"] | undefined {
  const annotation = expression.annotation ?? definitionOf(locals, expression.arg)?.annotation;
  const showsAsItIs = annotation
    ? ["string", REFERENCE].includes(annotation.name)
    : bareNumbers === "raw" && (isExport || defaults.bareDates === "raw");
  return showsAsItIs ? undefined : "format";
}

/** The same for a selector with some keys. */
export function selectorUse(
  { annotation }: Expression,
  keys: (string | undefined)[],
): LocalizedUse["what"] | undefined {
  if (annotation?.name === "string" || !PLURAL_CATEGORIES.some((key) => keys.includes(key))) return undefined;
  const isOrdinal = annotation?.options.some(
    ({ value }) => value.type === "literal" && value.value === "ordinal",
  );
  return isOrdinal ? "ordinal" : "cardinal";
}

/** What changes for a part of a message when the whole is formatted by other rules. */
export function compareRules({ id, rules, what }: LocalizedUse, applied: string): InlineProblem | undefined {
  if (rules === applied || isOtherNameFor(rules, applied)) return undefined;
  const start = `"${id}" falls back to ${rules}. Once references are inlined,`;
  const advice = "Translate it.";
  if (what === "format")
    return { kind: "inexact", message: `${start} it has this locale's formats. ${advice}` };
  if (categoriesOf(what)(rules) === categoriesOf(what)(applied)) return undefined;
  return { kind: "inexact", message: `${start} it follows this locale's plural rules. ${advice}` };
}

/** As `no` is for `nb`. */
function isOtherNameFor(rules: string, applied: string): boolean {
  return rulesFor(rules, applied) !== applied && servingLocales(applied, [rules]).length > 0;
}

const categoriesOf = memoize((type) =>
  memoize((locale) => {
    const rules = getIntl("PluralRules", `${parseLocale(locale)?.canonical ?? "en"}`, { type });
    return SAMPLES.map((sample) => rules.select(sample)).join();
  }),
);
