/** What a locale's plural rules do, and the numbers to try them on. `Intl` is slow to ask, so the answers are kept. */
import { remember } from "../registry/cache.ts";
import { parseLocale } from "../registry/locale.ts";
import { PLURAL_CATEGORIES, rememberCategories } from "../registry/plural-category.ts";
import { getIntl } from "../registry/shared-intl.ts";
import { once } from "./memoize.ts";

/** Up to this, every plural rule has shown all that it does to whole numbers, apart from millions. */
export const LARGEST_SAMPLE = 200;
/** French and its relatives have a category for whole millions. */
export const MILLION = 1_000_000;

/** From 1 to the largest sample. */
export const COUNTS: readonly number[] = Array.from({ length: LARGEST_SAMPLE }, (_, index) => index + 1);
export const MILLIONS: readonly number[] = [MILLION, 2 * MILLION];
/** Enough to meet each category of each language, in ascending order. */
export const WHOLE_SAMPLES: readonly number[] = [0, ...COUNTS, ...MILLIONS];
/** The same, with the most usual first. */
export const USUAL_SAMPLES: readonly number[] = [...COUNTS, 0, ...MILLIONS];
export const USUAL_FRACTION = 1.5;
/** Some categories hold nothing else, as Polish `other`. */
export const FRACTIONS: readonly number[] = [USUAL_FRACTION, 0.5, 2.5, 0.1, 0.2, 5.5, 10.1];

interface Rules {
  isKnown: boolean;
  categories: readonly string[];
  categoryOf(number: number): string;
  samples(): Map<string, number[]>;
}

const known = new Map<string, Rules>();

function rulesOf(locale: string, type: string): Rules {
  return known.get(type + locale) ?? remember(known, type + locale, askIntl(locale, type));
}

function askIntl(locale: string, type: string): Rules {
  const tag = parseLocale(locale)?.canonical.toString();
  const isKnown = tag !== undefined && Intl.PluralRules.supportedLocalesOf(tag).length > 0;
  const intl = getIntl("PluralRules", isKnown ? tag : "en", { type });
  const possible: string[] = intl.resolvedOptions().pluralCategories;
  const categoryOf = rememberCategories((number) => intl.select(Number(number)), 1000, type);
  const samples = once(() => {
    const byCategory = new Map(PLURAL_CATEGORIES.map((category): [string, number[]] => [category, []]));
    for (const number of type === "ordinal" ? COUNTS : [0, ...COUNTS])
      byCategory.get(categoryOf(number))?.push(number);
    return byCategory;
  });
  return {
    isKnown,
    categories: PLURAL_CATEGORIES.filter((one) => possible.includes(one)),
    categoryOf,
    samples,
  };
}

/** A locale without rules of its own is formatted by the English ones, which say nothing of what it needs. */
export function hasPluralRules(locale: string): boolean {
  return rulesOf(locale, "cardinal").isKnown;
}

/** In the order from `zero` to `other`. */
export function possibleCategories(locale: string, type = "cardinal"): readonly string[] {
  return rulesOf(locale, type).categories;
}

export function categoryOf(number: number, locale: string, type = "cardinal"): string {
  return rulesOf(locale, type).categoryOf(number);
}

/** The whole numbers up to the largest sample, by category. French `many`, which begins at a million, has none. */
export function samplesOf(locale: string, type = "cardinal"): ReadonlyMap<string, number[]> {
  return rulesOf(locale, type).samples();
}
