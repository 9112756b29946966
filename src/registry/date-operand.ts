import { badOperand } from "./options.ts";
import { anchor, isTimeZone } from "./time-zone.ts";

export interface DateOperand {
  /** Milliseconds since 1970. A floating time is counted as if its clock showed UTC. */
  time: number;
  /** `UTC`, a name, or an offset such as `+09:00`. A floating time has none. */
  zone?: string;
  /** Set where it has only a day, or only a time of day. */
  lacks?: "clock" | "day";
}

/**
 * A day, a clock time with perhaps an offset, or both. Then perhaps a zone and a calendar, in brackets. Unlike `Date`,
 * MF2 has no year 0 and no hour 24.
 */
const ISO_DATE =
  /^(?!0000)(\d{4}-\d\d-\d\d)?(?:(?:^|T)((?!24)\d\d:[\d:.]+)(Z|[+-]\d\d:\d\d)?)?(?:\[!?([^\]=]+)\])?(?:\[!?u-ca=[\w-]+\])?$/;

/** `instanceof` alone misses a date of another realm, such as a frame's, or one that Node hands to a test in Jest. */
export function isDate(value: unknown): value is Date {
  if (typeof value !== "object") return false;
  return value instanceof Date || Object.prototype.toString.call(value) === "[object Date]";
}

/** Reads a `Date`, a timestamp, an ISO 8601 string or one of Temporal's objects. Gives nothing for anything else. */
export function readDate(value: unknown): DateOperand | undefined {
  let date: DateOperand | undefined;
  if (typeof value === "number" || isDate(value)) date = { time: new Date(value).getTime(), zone: "UTC" };
  // Temporal's objects spell themselves in ISO 8601, whatever their calendar.
  else if (
    typeof value === "string" ||
    /Temporal\.(?!PlainYearMonth|PlainMonthDay)/.test(Object.prototype.toString.call(value))
  )
    date = parseIsoDate(`${value}`);
  return Number.isNaN(date?.time) ? undefined : date;
}

export function toDateOperand(operand: unknown): DateOperand {
  const date = readDate(operand);
  if (!date) throw badOperand("a date");
  return date;
}

/** A time of day has no day to show. */
export function requireDay(
  { lacks }: DateOperand,
  formatter: { formatToParts(time: number): { type: string }[] },
): void {
  if (
    lacks === "day" &&
    formatter.formatToParts(0).some(({ type }) => /^(year|month|day|weekday)$/.test(type))
  )
    throw badOperand("a date");
}

function parseIsoDate(text: string): DateOperand | undefined {
  const [, given, clock, offset, name] = ISO_DATE.exec(text) ?? [];
  // A time of day is today's, so that a zone has the offset that it has now.
  const day = given ?? (clock && new Date().toJSON().slice(0, 10));
  // `Date` takes 31 February for 3 March, so the day must come back from it.
  if (!day || !new Date(day).toJSON()?.startsWith(day) || (name && !isTimeZone(name))) return undefined;
  // With no offset, `Date` would read a clock time in the host's zone.
  const time = Date.parse(clock ? `${day}T${clock}${offset ?? "Z"}` : day);
  if (Number.isNaN(time)) return undefined;
  return {
    time: name && !offset ? anchor(time, name) : time,
    zone: name ?? (offset === "Z" ? "UTC" : offset),
    lacks: clock ? (given ? undefined : "day") : "clock",
  };
}
