import { badOperand } from "./options.ts";
import { getIntl } from "./shared-intl.ts";

const ISO_DATE = /^(?!0000)(\d{4}-\d\d-\d\d)(T(?!24)\d\d:[\d:.]+(Z|[+-]\d\d:\d\d)?)?$/;

/**
 * Reads a `Date`, a timestamp or an ISO 8601 string. The zone is `UTC` or an offset such as `+09:00`. A floating
 * time has none, and is counted as if its clock showed UTC.
 */
export function toDateOperand(operand: unknown): [time: number, zone?: string] {
  const [text, date, clock, offset] = (typeof operand === "string" && ISO_DATE.exec(operand)) || [];
  // `Date` takes 31 February for 3 March, so the day must come back from it.
  const isValid = date
    ? new Date(date).toJSON()?.startsWith(date)
    : typeof operand === "number" || operand instanceof Date;
  const time = isValid ? +new Date(clock && !offset ? `${text}Z` : (operand as string | number)) : NaN;
  if (Number.isNaN(time)) throw badOperand("a date");
  return [time, !date || offset === "Z" ? "UTC" : offset];
}

/** The offset that ends a string, such as `+05:30`, in milliseconds; or `NaN`. */
export function parseOffset(zone?: string): number {
  const [, sign, clock] = /([+-])(\d\d:[\d:]+)$/.exec(`${zone}`) ?? [];
  return sign ? +`${sign}1` * +new Date(`1970-01-01T${clock}Z`) : NaN;
}

/** The point in time at which a zone's clocks show a floating time. */
export function anchor(time: number, timeZone: string | undefined): number {
  const intl = getIntl("DateTimeFormat", "en", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (instant: number): number => parseOffset(intl.format(instant)) || 0;
  // A time that a change of clocks skips or repeats is read with the offset from before the change.
  const before = time - offsetAt(time - 864e5);
  const after = time - offsetAt(before);
  return after + offsetAt(after) === time ? after : before;
}
