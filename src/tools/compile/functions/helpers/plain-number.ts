import { type Numeric, toUnits } from "../../../../registry/numeric.ts";
import { numberFormat } from "./intl.ts";
import type { IntlValue, Rules } from "./types.ts";

/** A number as it is shown with no options. */
export function plainValue(value: Numeric, rules: Rules): IntlValue {
  rules.plain ??= createPlainResolver(rules);
  return rules.plain(value);
}

/**
 * The fast path beside an `Intl.NumberFormat` with no options. Most locales write ASCII digits in groups
 * of three. The first number with a whole part of each length shows whether this one does.
 */
function createPlainResolver({ locale, dir }: Rules): (value: Numeric) => IntlValue {
  const intl = numberFormat(locale);
  // What follows the 1 in 1,000,000.
  const separator = intl.format(1e6)[1];
  const groups: string[] = [];
  const fractions = [""];
  const fitsLength: boolean[] = [];
  const spell = (count: number): string => {
    if (count < 1000) return `${count}`;
    groups[count % 1000] ??= separator + `${count}`.slice(-3);
    return spell(Math.floor(count / 1000)) + groups[count % 1000];
  };
  const format = (value: Numeric): string => {
    const thousandths = toUnits(value, 1000);
    if (!thousandths || (value as number) < 0) return intl.format(value);
    const count = Math.floor(thousandths / 1000);
    const fraction = thousandths - count * 1000;
    const whole = spell(count);
    // What follows the 0 in 0.25.
    fractions[fraction] ??= intl.format(fraction / 1000).slice(1);
    const text = whole + fractions[fraction];
    fitsLength[whole.length] ??= text === intl.format(value);
    return fitsLength[whole.length] ? text : intl.format(value);
  };
  return (value) => ({ value, dir, intl, format: () => format(value) });
}
