import type { Numeric } from "../../../registry/numeric.ts";
import { numberFormat, oncePerRules } from "./intl.ts";

/** An `Intl.NumberFormat`, or what can stand in for one. */
export interface NumberFormatter {
  format(value: Numeric): string;
  formatToParts(value: Numeric): Intl.NumberFormatPart[];
}

/**
 * The fast path beside an `Intl.NumberFormat` with no options. Most locales write a count as ASCII digits in
 * groups of three. The first count of each length shows whether this one does.
 */
export const plainFormatter = /* @__PURE__ */ oncePerRules(({ locale }): NumberFormatter => {
  const intl = numberFormat(locale, {});
  const separator = intl.format(1e6)[1];
  const groups: string[] = [];
  const fitsLength: boolean[] = [];
  const spell = (count: number): string => {
    if (count < 1000) return `${count}`;
    groups[count % 1000] ??= separator + `${count}`.slice(-3);
    return spell(Math.floor(count / 1000)) + groups[count % 1000];
  };
  return {
    format(value) {
      if (!isCount(value)) return intl.format(value);
      const text = spell(value);
      fitsLength[text.length] ??= text === intl.format(value);
      return fitsLength[text.length] ? text : intl.format(value);
    },
    formatToParts: (value) => intl.formatToParts(value),
  };
});

export const isCount = (value: Numeric): value is number =>
  Number.isSafeInteger(value) && (value as number) > 0;
