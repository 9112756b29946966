import { badOperand, type Settings } from "./options.ts";
import { getIntl } from "./shared-intl.ts";

/** A string here is a decimal with more digits than a `number` holds. `Intl` formats it exactly. */
export type Numeric = number | bigint | Intl.StringNumericLiteral;

export const NUMBER_LITERAL = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

/** Reads a numeric operand, and keeps every digit. */
export function toNumeric(operand: unknown): Numeric {
  // Boxed numbers and decimal libraries give a number or a numeric string.
  const value = typeof operand === "object" && !(operand instanceof Date) ? operand?.valueOf?.() : operand;
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isNaN(value))) return value;
  if (typeof value !== "string" || !NUMBER_LITERAL.test(value)) throw badOperand("a number, such as 1234.5");
  if (value.length < 16 && !/e/i.test(value)) return +value;
  return /[.e]/i.test(value) ? (value as Intl.StringNumericLiteral) : BigInt(value);
}

/** The digits that a number shows under some settings, in ASCII with no grouping: `-1234.50`. */
export function plainDigits(value: Numeric, settings: Settings): string {
  const intl = getIntl("NumberFormat", "en", { ...settings, useGrouping: false, signDisplay: "auto" });
  return intl.format(value).replace("%", "");
}

/** All the fraction digits that every `Intl` can show. */
export const ALL_DIGITS: Settings = { maximumFractionDigits: "20" };
