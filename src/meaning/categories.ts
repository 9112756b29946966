/** What a locale's plural rules do. `Intl` is slow to ask, so the answers are kept. */
import { remember } from "../registry/cache.ts";
import { parseLocale } from "../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../registry/plural-category.ts";
import { getIntl } from "../registry/shared-intl.ts";

/** Up to this, every plural rule has shown all that it does to whole numbers, apart from millions. */
export const LARGEST_SAMPLE = 200;

interface Rules {
  intl: Intl.PluralRules;
  isKnown: boolean;
  categories: readonly string[];
  /** By number, from 0 to the largest sample. */
  ofSamples: string[];
  samples: Map<string, number[]>;
}

const known = new Map<string, Rules>();

function rulesOf(locale: string, type: string): Rules {
  return known.get(type + locale) ?? remember(known, type + locale, askIntl(locale, type));
}

function askIntl(locale: string, type: string): Rules {
  const tag = parseLocale(locale)?.canonical.toString();
  const intl = getIntl("PluralRules", tag ?? "en", { type });
  const ofSamples = Array.from({ length: LARGEST_SAMPLE + 1 }, (_, number) => intl.select(number));
  const samples = new Map(PLURAL_CATEGORIES.map((category): [string, number[]] => [category, []]));
  for (const [number, category] of ofSamples.entries()) {
    if (number > 0 || type !== "ordinal") samples.get(category)?.push(number);
  }
  const isKnown = tag !== undefined && Intl.PluralRules.supportedLocalesOf(tag).length > 0;
  return { intl, isKnown, categories: intl.resolvedOptions().pluralCategories, ofSamples, samples };
}

/** A locale without rules of its own is formatted by the English ones, which say nothing of what it needs. */
export function hasPluralRules(locale: string): boolean {
  return rulesOf(locale, "cardinal").isKnown;
}

export function possibleCategories(locale: string, type = "cardinal"): readonly string[] {
  return rulesOf(locale, type).categories;
}

export function categoryOf(number: number, locale: string, type = "cardinal"): string {
  const { ofSamples, intl } = rulesOf(locale, type);
  return ofSamples[number] ?? intl.select(number);
}

/** The whole numbers up to the largest sample, by category. French `many`, which begins at a million, has none. */
export function samplesOf(locale: string, type = "cardinal"): ReadonlyMap<string, number[]> {
  return rulesOf(locale, type).samples;
}
