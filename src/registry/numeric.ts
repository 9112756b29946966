/** Numeric operands, and arithmetic that keeps all their digits. */
import { isDate } from "./date-operand.ts";
import { badOperand } from "./options.ts";
import { getIntl, type Settings } from "./shared-intl.ts";

/** A string here has more digits than a `number` holds. `Intl` formats it exactly. */
export type Numeric = number | bigint | Intl.StringNumericLiteral;

/** The specification's `number-literal`. */
export const NUMBER_LITERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

/** A `number` holds any decimal of this many digits. */
const EXACT_DIGITS = 15;
/** A constant, since the engine would work the power out on each call. */
const EXACT_LIMIT = 10 ** EXACT_DIGITS;

/** Whether it is an integer on which arithmetic is exact. */
export const isSmallInteger = (value: Numeric): value is number =>
  Number.isInteger(value) && Math.abs(value as number) < EXACT_LIMIT;

/**
 * A number's magnitude in units of its last digit: 1.25 is 1,250 thousandths. Gives nothing where binary arithmetic
 * could round otherwise than `Intl`, which is near a tie and for many digits.
 *
 * @param scale The units in 1.
 */
export function toUnits(value: Numeric, scale: number): number | undefined {
  const exact = typeof value === "number" ? Math.abs(value) * scale : Number.NaN;
  const units = Math.round(exact);
  return units < 1e13 && Math.abs(exact - units) < 0.49 ? units : undefined;
}

/** Whether `Intl` shows it as ∞, as it does a string such as `1e999` too. */
export const isInfinite = (value: Numeric): boolean =>
  typeof value !== "bigint" && !Number.isFinite(Number(value));

export function toNumeric(operand: unknown): Numeric {
  if (typeof operand === "number" && !Number.isNaN(operand)) return operand;
  if (typeof operand === "bigint") return operand;
  // Boxed numbers and decimal libraries give a number or a numeric string. So does a `Date`, which is none.
  const text = `${operand?.valueOf()}`;
  if (isDate(operand) || !NUMBER_LITERAL.test(text)) throw badOperand("a number");
  const hasExponent = /e/i.test(text);
  if (!hasExponent && text.length <= EXACT_DIGITS) return Number(text);
  return hasExponent || text.includes(".") ? (text as Numeric) : BigInt(text);
}

/** The digits that a number shows under some settings, in ASCII with no grouping: `-1234.50`. */
export function shownDigits(value: Numeric, settings: Settings): string {
  const intl = getIntl("NumberFormat", "en", { ...settings, useGrouping: false, minimumIntegerDigits: "1" });
  return intl.format(value).replace("%", "");
}

/** The same with no rounding, as far as `Intl` goes. The style `percent` multiplies by 100. */
export const allDigits = (value: Numeric, style?: string): string =>
  shownDigits(value, { maximumFractionDigits: "20", style });

export function addExactly(value: Numeric, amount: number): Numeric {
  if (isSmallInteger(value)) return value + amount;
  if (isInfinite(value)) return value;
  // Both are scaled to integers: 1.25 + 2 is (125 + 200)e-2.
  const [whole, fraction = ""] = allDigits(value).split(".");
  const sum = BigInt(whole + fraction) + BigInt(amount + "0".repeat(fraction.length));
  return toNumeric(allDigits(`${sum}e-${fraction.length}` as Numeric));
}
