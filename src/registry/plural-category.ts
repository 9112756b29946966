import { isSmallInteger, type Numeric, shownDigits } from "./numeric.ts";
import { getIntl, type Settings } from "./shared-intl.ts";

export const PLURAL_CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

/** The plural category of a number as it is shown: 1 is `one` in English, and 1.0 is `other`. */
export function pluralCategory(value: Numeric, locale: string, type: string, settings: Settings): string {
  // `Intl.PluralRules` takes a `number`, which holds few digits. No rule reads more than the last six before or
  // after the point, so a longer run is cut to those, behind a 1 that keeps it large.
  const digits = shownDigits(value, settings).replace(/\d+(\d{6})/g, (run, lastSix) =>
    Number(run) ? `1${lastSix}` : "0",
  );
  const [, fraction = ""] = digits.split(".");
  const rules = getIntl("PluralRules", locale, { type, minimumFractionDigits: `${fraction.length}` });
  return rules.select(Number(digits));
}

/** The fast path beside `pluralCategory`, for numbers with no options. It remembers the answers for integers. */
export function rememberCategories(categoryOf: (value: Numeric) => string): (value: Numeric) => string {
  const categories: string[] = [];
  return (value) => {
    const sample = isSmallInteger(value) ? smallestAlike(Math.abs(value)) : undefined;
    if (sample === undefined) return categoryOf(value);
    categories[sample] ??= categoryOf(sample);
    return categories[sample];
  };
}

/**
 * An integer below 2,000 that has the same category in every language: 1,021 for 54,321. From 1,000 on, the
 * last two digits decide or, if both are zero, the third. Whole thousands have rules of their own.
 */
function smallestAlike(integer: number): number | undefined {
  if (integer < 1000) return integer;
  const ending = integer % 100 || integer % 1000;
  return ending === 0 ? undefined : 1000 + ending;
}
