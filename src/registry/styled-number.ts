/** The fast paths for a number whose options change only its decimals and the text around it, as most amounts' do. */
import type { Numeric } from "./numeric.ts";
import { createLayoutFormatter, type Decimals, MAX_DECIMALS } from "./plain-number.ts";
import { rememberCategories } from "./plural-category.ts";
import { type Settings, tryIntl } from "./shared-intl.ts";

const SIMPLE_SETTINGS = [
  "style",
  "currency",
  "currencyDisplay",
  "currencySign",
  "unit",
  "unitDisplay",
  "minimumFractionDigits",
  "maximumFractionDigits",
];

/** The general path to a plural category. */
type Categorize = (value: Numeric, locale: string, type: string, settings: Settings) => string;

interface StyledNumbers {
  format(value: Numeric): string;
  categoryOf(value: Numeric): string;
}

/**
 * Gives the general paths for settings that are not simple.
 *
 * @param type That of the plural rules.
 */
export function createStyledNumbers(
  intl: Intl.NumberFormat,
  locale: string,
  type: string,
  settings: Settings,
  categorize: Categorize,
): StyledNumbers {
  const categoryOf = (value: Numeric): string => categorize(value, locale, type, settings);
  const shown = intl.resolvedOptions();
  const decimals = { least: shown.minimumFractionDigits, most: shown.maximumFractionDigits } as Decimals;
  const isSimple = Object.keys(settings).every(
    (name) => settings[name] === undefined || SIMPLE_SETTINGS.includes(name),
  );
  if (!isSimple || shown.style === "percent" || decimals.most > MAX_DECIMALS)
    return { format: intl.format, categoryOf };

  const scale = 10 ** decimals.most;
  const digits = { minimumFractionDigits: `${decimals.least}`, maximumFractionDigits: `${decimals.most}` };
  const plain = tryIntl("NumberFormat", locale, {});
  // The name of a unit or a currency has a form for each category, and so has layouts for each.
  const hasName = shown.style === "unit" || shown.currencyDisplay === "name";
  const formOf = rememberCategories((value) => categorize(value, shown.locale, "cardinal", digits), scale);
  const formatters: Record<string, StyledNumbers["format"]> = {};
  return {
    format(value) {
      const form = hasName ? formOf(value) : "other";
      formatters[form] ??= createLayoutFormatter(intl, decimals, plain);
      return formatters[form](value);
    },
    categoryOf: rememberCategories(categoryOf, scale, type),
  };
}
