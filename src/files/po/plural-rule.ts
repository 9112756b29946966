/** A file's `Plural-Forms`, with the keys that its forms have in a locale. */
import { type NamedForms, nameForms } from "../../meaning/numbered-forms.ts";
import { remember } from "../../registry/cache.ts";
import { type Formula, parseFormula } from "./formula.ts";

/** What gettext does with a `msgid` and its `msgid_plural`, and in a file that has no formula. */
export const GERMANIC = "nplurals=2; plural=(n != 1);";

const MOST_FORMS = 100;

export interface PluralRule extends NamedForms {
  /** The header's value. */
  pluralForms: string;
  count: number;
}

/** Gives nothing for a value that gettext cannot use. */
export function readPluralForms(value: string | undefined): { count: number; formula: Formula } | undefined {
  const count = Number(/nplurals\s*=\s*(\d+)/.exec(value ?? "")?.[1]);
  const formula = parseFormula(/\bplural\s*=([^;]*)/.exec(value ?? "")?.[1] ?? "");
  return formula && count >= 1 && count <= MOST_FORMS ? { count, formula } : undefined;
}

/** A number for which a plural would show the wrong text. Hebrew's usual formula has such, but in forms that mostly agree. */
export function misreadNumberOf({ mismatches }: PluralRule, forms: string[]): number | undefined {
  const formAt = (index: number): string | undefined => forms[index] ?? forms[0];
  return mismatches.find(({ chosen, wanted }) => formAt(chosen) !== formAt(wanted))?.number;
}

const knownRules = new Map<string, PluralRule>();

export function pluralRuleOf(pluralForms: string, locale: string): PluralRule {
  const key = `${locale} ${pluralForms}`;
  return knownRules.get(key) ?? remember(knownRules, key, readRule(pluralForms, locale));
}

function readRule(pluralForms: string, locale: string): PluralRule {
  const read = readPluralForms(pluralForms);
  if (!read) return pluralRuleOf(GERMANIC, locale);
  const { count, formula } = read;
  // As in gettext, a form that the file does not have is the first.
  const formOf = (number: number): number => (formula(number) < count ? Math.trunc(formula(number)) : 0);
  return { pluralForms, count, ...nameForms(count, formOf, locale) };
}
