/**
 * Dart's `Intl.pluralLogic`. A plural has a case for each category. `zero`, `one` and `two` also serve their own
 * number, whatever its category is, and come first. Where `two` is missing, that category takes `few`.
 */

import { categoryOf, possibleCategories, WHOLE_SAMPLES } from "../../meaning/categories.ts";
import { remember } from "../../registry/cache.ts";
import { parseLocale } from "../../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";

/** The case of each of the numbers 0, 1 and 2. */
export const NUMBERED_CASES = ["zero", "one", "two"];

/** What matters of a locale's plural rules. */
interface PluralRules {
  categories: readonly string[];
  /** The category of each of 0, 1 and 2. */
  ofSmallNumbers: readonly string[];
  /** The categories of the whole numbers above 2. */
  ofLargerNumbers: readonly string[];
}

const LARGER_NUMBERS = WHOLE_SAMPLES.slice(NUMBERED_CASES.length);

const known = new Map<string, PluralRules>();

export function pluralRulesOf(locale: string | undefined): PluralRules | undefined {
  if (locale === undefined || !parseLocale(locale)) return undefined;
  return (
    known.get(locale) ??
    remember(known, locale, {
      categories: possibleCategories(locale),
      ofSmallNumbers: NUMBERED_CASES.map((_, number) => categoryOf(number, locale)),
      ofLargerNumbers: [...new Set(LARGER_NUMBERS.map((number) => categoryOf(number, locale)))],
    })
  );
}

/** ICU's keys that choose as these cases do. With no rules, they do so in every locale. */
export function casesToKeys<Branch>(
  cases: Map<string, Branch>,
  rules: PluralRules | undefined,
): Map<string, Branch> {
  const keys = new Map<string, Branch>();
  const has = (category: string): boolean => rules?.categories.includes(category) ?? true;
  for (const [name, branch] of cases) {
    const number = NUMBERED_CASES.indexOf(name);
    if (number >= 0 && rules?.ofSmallNumbers[number] !== name) keys.set(`=${number}`, branch);
    if (number < 0 || has(name)) keys.set(name, branch);
    if (name === "few" && !cases.has("two") && has("two")) keys.set("two", branch);
  }
  return keys;
}

/** Where no locale is given, each of `zero`, `one` and `two` is taken to be just its number. */
const ASSUMED_RULES: PluralRules = {
  categories: PLURAL_CATEGORIES,
  ofSmallNumbers: NUMBERED_CASES,
  ofLargerNumbers: ["few", "many", "other"],
};

/** The cases apart from `other`, and whether they choose as the keys did. */
interface Cases {
  cases: Map<string, string>;
  isFaithful: boolean;
}

/** The inverse of `casesToKeys`. Where one case would need two texts, that of its category counts. */
export function keysToCases(keys: Map<string, string>, other: string, given: PluralRules | undefined): Cases {
  const { categories, ofSmallNumbers, ofLargerNumbers } = given ?? ASSUMED_RULES;
  const cases = new Map<string, string>();
  const wantedFor = (category = "other"): string => keys.get(category) ?? other;
  const wantedAt = (number: number): string => keys.get(`=${number}`) ?? wantedFor(ofSmallNumbers[number]);
  const shownFor = (category = "other"): string =>
    cases.get(category) ?? (category === "two" ? cases.get("few") : undefined) ?? other;
  const shownAt = (number: number): string =>
    cases.get(NUMBERED_CASES[number] as string) ?? shownFor(ofSmallNumbers[number]);

  for (const name of ["few", "many"]) if (keys.has(name)) cases.set(name, wantedFor(name));
  // Backwards, since 0 can have the category `one`.
  for (const [number, name] of [...NUMBERED_CASES.entries()].reverse()) {
    const text = ofLargerNumbers.includes(name) ? wantedFor(name) : wantedAt(number);
    const isImplied = !given && name === "two" && cases.has("few");
    const isGiven = keys.has(`=${number}`) || (keys.has(name) && categories.includes(name) && !isImplied);
    if (isGiven || shownAt(number) !== text) cases.set(name, text);
  }
  const isFaithful =
    NUMBERED_CASES.every((_, number) => shownAt(number) === wantedAt(number)) &&
    ofLargerNumbers.every((category) => shownFor(category) === wantedFor(category));
  return { cases, isFaithful };
}
