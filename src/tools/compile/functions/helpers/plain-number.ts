import type { Numeric } from "../../../../registry/numeric.ts";
import { numberFormat } from "./intl.ts";
import type { IntlValue, Rules } from "./types.ts";

/** A number as it is shown with no options. */
export function plainValue(value: Numeric, rules: Rules): IntlValue {
  rules.plain ??= createPlainResolver(rules);
  return rules.plain(value);
}

export const isCount = (value: Numeric): value is number =>
  Number.isSafeInteger(value) && (value as number) > 0;

/**
 * The fast path beside an `Intl.NumberFormat` with no options. Most locales write a count as ASCII digits in
 * groups of three. The first count of each length shows whether this one does.
 */
function createPlainResolver({ locale, dir }: Rules): (value: Numeric) => IntlValue {
  const intl = numberFormat(locale);
  // What follows the 1 in 1,000,000.
  const separator = intl.format(1e6)[1];
  const groups: string[] = [];
  const fitsLength: boolean[] = [];
  const spell = (count: number): string => {
    if (count < 1000) return `${count}`;
    groups[count % 1000] ??= separator + `${count}`.slice(-3);
    return spell(Math.floor(count / 1000)) + groups[count % 1000];
  };
  const format = (value: Numeric): string => {
    if (!isCount(value)) return intl.format(value);
    const text = spell(value);
    fitsLength[text.length] ??= text === intl.format(value);
    return fitsLength[text.length] ? text : intl.format(value);
  };
  return (value) => ({ value, dir, intl, format: () => format(value) });
}
