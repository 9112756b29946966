import { badOperand, type Settings } from "./options.ts";
import { getIntl } from "./shared-intl.ts";

/** A string here has more digits than a `number` holds. `Intl` formats it exactly. */
export type Numeric = number | bigint | Intl.StringNumericLiteral;

export const NUMBER_LITERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

/** Reads a numeric operand, and keeps every digit. */
export function toNumeric(operand: unknown): Numeric {
  if (typeof operand === "bigint" || (typeof operand === "number" && !Number.isNaN(operand))) return operand;
  // Boxed numbers and decimal libraries give a number or a numeric string.
  const text = `${operand instanceof Date || operand?.valueOf()}` as Intl.StringNumericLiteral;
  if (!NUMBER_LITERAL.test(text)) throw badOperand("a number");
  return /^.{16}|e/i.test(text) ? (/[.e]/i.test(text) ? text : BigInt(text)) : +text;
}

/** The digits that a number shows, in ASCII with no grouping: `-1234.50`. With no settings, all of them. */
export const plainDigits = (value: Numeric, settings?: Settings, style?: string): string =>
  getIntl("NumberFormat", "en", {
    ...(settings ?? { maximumFractionDigits: "20", style }),
    useGrouping: false,
    minimumIntegerDigits: "1",
  })
    .format(value)
    .replace("%", "");

/** Whether it is an integer on which arithmetic is exact. */
export const isSmallInteger = (value: Numeric): value is number =>
  Number.isInteger(value) && Math.abs(value as number) < 1e15;

export function addExactly(value: Numeric, amount: number): Numeric {
  if (isSmallInteger(value)) return value + amount;
  const [whole, fraction = ""] = plainDigits(value).split(".");
  const sum = BigInt(whole + fraction) + BigInt(amount + "0".repeat(fraction.length));
  return toNumeric(plainDigits(`${sum}e-${fraction.length}` as Numeric));
}
