/** Finds the forms that show what a message's variants do, by trying counts under both rules. */

import type { Message, Variant } from "../../ast/nodes.ts";
import type { SerializeContext } from "../../ast/syntax.ts";
import { matchingKeys } from "../../meaning/cases.ts";
import { FRACTIONS, WHOLE_SAMPLES } from "../../meaning/categories.ts";
import { commonest } from "../../meaning/commonest.ts";
import type { Selection } from "../../meaning/declarations.ts";
import { reportUnrepresentable } from "../../serialize/unrepresentable.ts";
import { LIBRARY } from "./names.ts";
import { listedLengths, type PluralRule, ruleOf } from "./plural-rule.ts";
import type { VueSettings } from "./settings.ts";

/** The selector that the forms stand for. */
export interface Plural extends Selection {
  index: number;
}

const CATCH_ALL = "*";

/** The forms of one length, and the counts for which they show another text than the message does. */
interface Attempt {
  rule: PluralRule;
  forms: string[];
  wrong: number[];
}

/**
 * @param write Gives a variant's source.
 * @param needsAll Whether further forms follow, which must stay out of the rule's reach.
 */
export function chooseForms(
  message: Message,
  plural: Plural,
  { settings, needsAll }: { settings: VueSettings; needsAll: boolean },
  write: (variant: Variant) => string,
  context: SerializeContext,
): string[] {
  const { locale } = context;
  const texts = textsByKey(message, plural.index, write);
  const column = { ...plural, keys: new Set(texts.keys()) };
  const textAt = (count: number): string =>
    texts.get(matchingKeys(count, column, locale ?? "en")[0] ?? CATCH_ALL) ?? "";

  const attempt = (length: number, rule = ruleOf(settings, locale, length)): Attempt => {
    const exact = [...texts.keys(), ...(rule.list ?? [])].map(Number).filter(Number.isFinite);
    const counts = [...new Set([...WHOLE_SAMPLES, ...exact.map((key) => key + plural.offset), ...FRACTIONS])];
    // vue-i18n finds no form for some fractions, whatever is written.
    const formOf = (count: number): number | undefined =>
      rule.formOf(count, length) ?? (Number.isInteger(count) ? rule.catchAllOf(length) : undefined);
    const forms = Array.from({ length }, (_, form) => {
      const own = counts.filter((count) => formOf(count) === form);
      const whole = own.filter(Number.isInteger);
      const unchosen = texts.get(rule.list?.[form] ?? CATCH_ALL) ?? textAt(5);
      return commonest((whole.length > 0 ? whole : own).map(textAt)) ?? unchosen;
    });
    const wrong = counts.filter((count) => (forms[formOf(count) ?? -1] ?? textAt(count)) !== textAt(count));
    return { rule, forms, wrong };
  };

  const general = ruleOf(settings, locale, Number.POSITIVE_INFINITY);
  const listed = listedLengths(settings, locale);
  const hasZero = texts.has("0") || textAt(0) !== textAt(5);
  const usual = general.list || hasZero ? general.reach : 2;
  const attempts = needsAll
    ? [attempt(general.reach, general)]
    : [...new Set([usual, ...listed, ...(listed.length > 0 ? [2, 3] : [])])].map((length) => attempt(length));
  const keys = [...texts.keys()].filter((key) => key !== CATCH_ALL).join();
  const { rule, forms, wrong } = attempts.reduce((best, next) => {
    const gain = best.wrong.length - next.wrong.length;
    return gain > 0 || (gain === 0 && keysOfForms(next).join() === keys) ? next : best;
  });
  if (wrong.length > 0) reportCounts(wrong, rule, context);
  else reportLostKeys(texts, forms, context);
  return forms;
}

/** Those of the variants that the forms are read back as. */
function keysOfForms({ rule, forms: { length } }: Attempt): string[] {
  const catchAll = rule.catchAllOf(length);
  return Array.from({ length }, (_, form) => (form === catchAll ? [] : rule.keysOf(form, length))).flat();
}

/** Where there are other selectors too, these are the variants for their catch-all. */
function textsByKey(
  { variants }: Message,
  index: number,
  write: (variant: Variant) => string,
): Map<string, string> {
  const texts = new Map<string, string>();
  for (const variant of variants) {
    if (variant.matches.some(({ type }, at) => at !== index && type === "literal-match")) continue;
    const match = variant.matches[index];
    const key = match?.type === "literal-match" ? match.value.replace(/^\*$/, "|*|") : CATCH_ALL;
    if (!texts.has(key)) texts.set(key, write(variant));
  }
  return texts;
}

function reportCounts(counts: number[], { list }: PluralRule, context: SerializeContext): void {
  const examples = `${counts.slice(0, 3).join(", ")}${counts.length > 3 ? " and more" : ""}`;
  const rule = list
    ? `the forms ${list.join(", ")}, which the setting "plurals" gives`
    : `its own rule for 0, ±1 and the rest. The setting "plurals" takes the app's rule`;
  reportUnrepresentable(context, LIBRARY, `the variant for ${examples} by ${rule}`);
}

/** With no locale, only `one` and `other` have a meaning to go by. */
function reportLostKeys(texts: Map<string, string>, forms: string[], context: SerializeContext): void {
  for (const [key, text] of texts) {
    const needsLocale = context.locale === undefined && ["zero", "two", "few", "many"].includes(key);
    if (forms.includes(text) && !needsLocale) continue;
    const cause = needsLocale ? "with no locale" : "which no form is for";
    reportUnrepresentable(context, LIBRARY, `the variant ${key}, ${cause}`);
  }
}
