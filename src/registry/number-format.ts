import { remember } from "./cache.ts";
import type { Numeric } from "./numeric.ts";
import { getIntl } from "./shared-intl.ts";

type NumberFormatter = (value: Numeric) => string;

const formatters = new Map<string, NumberFormatter>();

/**
 * Formats like `Intl.NumberFormat` with no options, several times faster. `Intl` is asked once for each
 * shape of number (sign, integer length, fraction length), with ones as digits: `-1.111,1`. Other numbers
 * of that shape get their own digits put in. So grouping and signs are always the locale's own.
 */
export function getPlainFormatter(locale: string): NumberFormatter {
  return formatters.get(locale) ?? remember(formatters, locale, learn(getIntl("NumberFormat", locale, {})));
}

function learn(intl: Intl.NumberFormat): NumberFormatter {
  const glyphs = Array.from({ length: 10 }, (_, digit) => intl.format(digit));
  const one = intl.format(1);
  const shapes: string[][] = [];

  return (value) => {
    if (typeof value !== "number") return intl.format(value);
    const size = Math.abs(value);
    let units = size;
    let decimals = 0;
    if (size % 1) {
      units = Math.round(size * 1000);
      // Near a tie, or with too many digits, binary arithmetic could round the other way.
      if (size > 1e9 || Math.abs(size * 1000 - units) > 0.49) return intl.format(value);
      for (decimals = 3; decimals && units % 10 === 0; decimals--) units /= 10;
    } else if (size >= 1e15) return intl.format(value);

    const digits = `${units}`.padStart(decimals + 1, "0");
    const sign = value < 0 || 1 / value < 0 ? "-" : "";
    const key = digits.length * 8 + decimals * 2 + sign.length;
    // Runs of ones stand at the odd indices, between the locale's signs and separators.
    shapes[key] ??= intl
      .format(+`${sign}${"1".repeat(digits.length)}e-${decimals}`)
      .replaceAll(one, "1")
      .split(/(1+)/);
    const shape = shapes[key];

    let text = shape[0] as string;
    for (let i = 1, start = 0; i < shape.length; i += 2) {
      const end = start + (shape[i] as string).length;
      text += digits.slice(start, end) + shape[i + 1];
      start = end;
    }
    return one === "1" ? text : text.replace(/\d/g, (digit) => glyphs[+digit] as string);
  };
}
