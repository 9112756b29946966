import { isSmallInteger, type Numeric } from "./numeric.ts";

type NumberFormatter = (value: Numeric) => string;

/** Up to three digits of a shape: 10, 100 or 1000 for their number, what stands before them, and its table. */
type Run = [scale: number, separator: string, table: string[]];

/**
 * Formats as an `Intl.NumberFormat` with no options does, several times faster. It is asked once for each
 * shape of number (sign, length and decimals), with ones as digits: `-1.111,1`. Other numbers of that shape get
 * their own digits put in. So digits, grouping and signs are always the locale's own.
 */
export function createPlainFormatter(intl: Intl.NumberFormat): NumberFormatter {
  const shapes: Run[][] = [];
  // By separator: up to three digits after it, as the locale writes them. An index has a 1 in front, which keeps
  // leading zeros.
  const tables: Record<string, string[]> = {};
  return (value) => {
    if (typeof value !== "number") return intl.format(value);
    let units = Math.abs(value);
    let decimals = 0;
    if (!isSmallInteger(units)) {
      const thousandths = (units as number) * 1000;
      units = Math.round(thousandths);
      // Near a tie, or with too many digits, binary arithmetic could round the other way.
      if (units > 1e12 || Math.abs(thousandths - units) > 0.49) return intl.format(value);
      for (decimals = 3; decimals && !(units % 10); decimals--) units /= 10;
    }
    let length = 1;
    for (let limit = 10; limit <= units || length <= decimals; limit *= 10) length++;
    const sign = 1 / value < 0 ? "-" : "";
    const key = length * 8 + decimals * 2 + sign.length;
    shapes[key] ??= intl
      .format(+`${sign}${"1".repeat(length)}e-${decimals}`)
      .replaceAll(intl.format(1), "1")
      .match(/\D*11?1?|\D+/g)
      ?.reverse()
      .map((piece): Run => {
        const [separator = "", ...ones] = piece.split("1");
        tables[separator] ??= Array(2000);
        return [10 ** ones.length, separator, tables[separator]];
      }) as Run[];

    let text = "";
    for (const run of shapes[key]) {
      const rest = Math.floor(units / run[0]);
      const index = units - (rest - 1) * run[0];
      run[2][index] ??= run[1] + `${index}`.slice(1).replace(/./g, (digit) => intl.format(+digit));
      text = run[2][index] + text;
      units = rest;
    }
    return text;
  };
}
