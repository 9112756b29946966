import { type Numeric, shownDigits, toUnits } from "./numeric.ts";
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

/**
 * The fast path beside `pluralCategory`. It remembers the category of each kind of number.
 *
 * @param scale 100 for numbers that are rounded to hundredths.
 */
export function rememberCategories(
  categoryOf: (value: Numeric) => string,
  scale: number,
  type?: string,
): (value: Numeric) => string {
  const categories: string[] = [];
  return (value) => {
    const units = toUnits(value, scale);
    const kind = units && kindOf(units, scale, type);
    if (kind === undefined) return categoryOf(value);
    categories[kind] ??= categoryOf(value);
    return categories[kind];
  };
}

/** Numbers of one kind have the same category in every language. Gives nothing for a number that is like no other. */
function kindOf(units: number, scale: number, type?: string): number | undefined {
  const whole = Math.floor(units / scale);
  const fraction = units - whole * scale;
  // Before a fraction, cardinal rules tell only 0 and 1 from the rest.
  if (fraction) return type === "ordinal" ? undefined : 2000 + Math.min(whole, 2) * scale + fraction;
  if (whole < 1000) return whole;
  // The last three digits decide, but whole thousands have rules of their own.
  return whole % 1000 ? 1000 + (whole % 1000) : undefined;
}
