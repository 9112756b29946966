/** `:intl:relativetime`: `Intl.RelativeTimeFormat`, for a number of units or for a date. */
import { type DateOperand, readDate } from "./date-operand.ts";
import { isInfinite, toNumeric } from "./numeric.ts";
import { badOperand, badOption, omitOptions } from "./options.ts";
import { getIntl } from "./shared-intl.ts";
import { anchor, DAY, offsetAt } from "./time-zone.ts";
import type { FunctionContext, FunctionOptions, MessageFunction } from "./types.ts";

/** In milliseconds, the longest first. A quarter comes after the month, so it is never chosen. */
const UNITS: Record<string, number> = {
  year: 365 * DAY,
  month: 30 * DAY,
  quarter: 91 * DAY,
  week: 7 * DAY,
  day: DAY,
  hour: 3_600_000,
  minute: 60_000,
  second: 1000,
};

interface Distance {
  amount: number;
  unit: string;
}

export const intlRelativetime: MessageFunction = (operand, options, context) => {
  // A number counts units, unless there is a `now` to measure it from.
  const date = typeof operand !== "number" || "now" in options ? readDate(operand) : undefined;
  const { amount, unit } = date
    ? distanceTo(date, options, context)
    : { amount: Number(toNumeric(operand)), unit: options.unit ?? "day" };
  if (isInfinite(amount) && !date) throw badOperand("a finite number");
  const intl = getIntl("RelativeTimeFormat", context.locale, omitOptions(options, ["now"]), context);
  try {
    return intl.format(amount, unit as Intl.RelativeTimeFormatUnit);
  } catch {
    throw badOption("unit", unit);
  }
};

function distanceTo(date: DateOperand, options: FunctionOptions, { timeZone }: FunctionContext): Distance {
  const now = readDate(options.now ?? Date.now());
  if (!now) throw badOption("now", options.now);
  const instantOf = ({ time, zone }: DateOperand): number => (zone ? time : anchor(time, timeZone));
  const dayOf = ({ time, zone }: DateOperand): number =>
    Math.floor((zone ? time + offsetAt(time, timeZone) : time) / DAY);
  // Days are those of the calendar, so that "yesterday" is yesterday.
  const inDays = (dayOf(date) - dayOf(now)) * DAY;
  const elapsed = date.lacks === "clock" ? inDays : instantOf(date) - instantOf(now);
  const fitting = Object.keys(UNITS).find((unit) => (UNITS[unit] as number) <= Math.abs(elapsed));
  const unit = `${options.unit ?? fitting ?? (date.lacks === "clock" ? "day" : "second")}`;
  const size = UNITS[unit.replace(/s$/, "")] as number;
  const amount = (size < DAY ? elapsed : inDays) / size;
  return { amount: Math.sign(amount) * Math.round(Math.abs(amount)), unit };
}
