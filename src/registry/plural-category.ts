import { isSmallInteger, type Numeric, plainDigits } from "./numeric.ts";
import type { Settings } from "./options.ts";
import { getIntl } from "./shared-intl.ts";

export const PLURAL_CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

/** The plural category of a number as it is shown: 1 is `one` in English, and 1.0 is `other`. */
export function pluralCategory(value: Numeric, locale: string, type: string, settings: Settings): string {
  // `Intl.PluralRules` takes a `number`. No rule reads more than the last six digits before or after the point,
  // so a longer run is cut to those, behind a 1 that keeps it large.
  const digits = plainDigits(value, settings).replace(/\d+(\d{6})/g, (all, last) => (+all ? 1 + last : 0));
  const decimals = `${digits.split(".")[1]?.length ?? 0}`;
  return getIntl("PluralRules", locale, { type, minimumFractionDigits: decimals }).select(+digits);
}

/**
 * `pluralCategory` for numbers with no options, which remembers the answers for integers. From 1,000 on, the
 * last two digits decide or, if both are zero, the third. Whole thousands have rules of their own.
 */
export function rememberCategories(categoryOf: (value: Numeric) => string): (value: Numeric) => string {
  const categories: string[] = [];
  return (value) => {
    const size = isSmallInteger(value) ? Math.abs(value) : 1000;
    const key = size < 1000 ? size : 1000 + (size % 100 || size % 1000);
    if (key === 1000) return categoryOf(value);
    categories[key] ??= categoryOf(value);
    return categories[key];
  };
}
