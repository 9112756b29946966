import { remember } from "./cache.ts";
import { type Numeric, plainDigits } from "./numeric.ts";
import type { Settings } from "./options.ts";
import { getIntl } from "./shared-intl.ts";

export const PLURAL_CATEGORIES: readonly string[] = ["zero", "one", "two", "few", "many", "other"];

/** The plural category of a number as it is shown: 1 is `one` in English, and 1.0 is `other`. */
export function pluralCategory(value: Numeric, locale: string, type: string, settings: Settings): string {
  const [whole = "", fraction = ""] = plainDigits(value, settings).split(".");
  // `Intl.PluralRules` takes a `number`. No rule reads more than the last six digits of either part, so a
  // long part is cut to those, behind a 1 that keeps it large.
  const shorten = (digits: string): string =>
    digits.replace(/\d+(\d{6})$/, (all, last) => (+all ? 1 + last : "0"));
  const decimals = shorten(fraction);
  const rules = getIntl("PluralRules", locale, {
    type,
    minimumFractionDigits: `${decimals.length}`,
    maximumFractionDigits: "7",
  });
  return rules.select(+`${shorten(whole)}.${decimals}`);
}

const remembered = new Map<string, string[]>();

/**
 * `pluralCategory` for numbers with no options, which remembers the answers for integers. From 1,000 on,
 * the last two digits decide, unless both are zero.
 */
export function getPlainCategories(locale: string, type: string): (value: Numeric) => string {
  const categories = remembered.get(type + locale) ?? remember(remembered, type + locale, []);
  return (value) => {
    const size = Number.isSafeInteger(value) ? Math.abs(value as number) : Number.NaN;
    const key = size < 1000 ? size : size % 100 ? 1000 + (size % 100) : -1;
    if (key < 0) return pluralCategory(value, locale, type, {});
    categories[key] ??= getIntl("PluralRules", locale, { type }).select(size);
    return categories[key];
  };
}
