import type { Cell } from "../types.ts";
import type { NumberFormat } from "./cell-styles.ts";

/** Excel shows no more. It stores 17, and so 1.1 as 1.1000000000000001. */
const SHOWN_DIGITS = 15;
const SECONDS_IN_A_DAY = 86_400;
/** Excel takes 1900 for a leap year, so its days up to this one are counted from a day later. */
const FALSE_LEAP_DAY = 60;

const plainDigits = new Intl.NumberFormat("en", {
  useGrouping: false,
  maximumSignificantDigits: SHOWN_DIGITS,
});

/** `stored` is the content of the cell's `<v>`. */
export function numberCell(stored: string, format: NumberFormat, isFrom1904: boolean): Cell {
  const value = Number(stored);
  if (!Number.isFinite(value)) return { text: stored, storedAs: "error" };
  const digits = /^-?\d+$/.test(stored) ? stored : plainDigits.format(value);
  switch (format.kind) {
    case "general":
    case "text":
      return { text: digits, storedAs: "number" };
    case "padded":
      return { text: padded(digits, format.integerDigits, format.fractionDigits), storedAs: "number" };
    case "percentage":
      return { text: `${plainDigits.format(value * 100)}%`, storedAs: "percentage" };
    case "date":
      return { text: isoDate(value, isFrom1904) ?? digits, storedAs: "date" };
    case "other":
      return { text: digits, storedAs: "formatted-number" };
  }
}

/** Adds zeros, and never rounds. */
function padded(digits: string, integerDigits: number, fractionDigits: number): string {
  const [, sign = "", integer = "", fraction = ""] = /^(-?)(\d+)\.?(\d*)$/.exec(digits) ?? [];
  const decimals = fraction.padEnd(fractionDigits, "0");
  return `${sign}${integer.padStart(integerDigits, "0")}${decimals && `.${decimals}`}`;
}

function isoDate(days: number, isFrom1904: boolean): string | undefined {
  const start = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days <= FALSE_LEAP_DAY ? 31 : 30);
  const moment = new Date(start + Math.round(days * SECONDS_IN_A_DAY) * 1000);
  if (Number.isNaN(moment.getTime())) return undefined;
  const [date, time] = moment.toISOString().split(/[T.]/);
  if (days >= 0 && days < 1) return time;
  return Number.isInteger(days) ? date : `${date} ${time}`;
}
