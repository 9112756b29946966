import { badOperand } from "./options.ts";

interface DateOperand {
  /** Milliseconds since 1970. A floating time is counted as if its clock showed UTC. */
  time: number;
  /** `UTC`, or an offset such as `+09:00`. A floating time has none. */
  zone?: string;
}

/** A date, then perhaps a clock time, then perhaps an offset. Unlike `Date`, MF2 has no year 0 and no hour 24. */
const ISO_DATE = /^(?!0000)(\d{4}-\d\d-\d\d)(T(?!24)\d\d:[\d:.]+(Z|[+-]\d\d:\d\d)?)?$/;

/** `instanceof` alone misses a date of another realm, such as a frame's, or one that Node hands to a test in Jest. */
export function isDate(value: unknown): value is Date {
  if (typeof value !== "object") return false;
  return value instanceof Date || Object.prototype.toString.call(value) === "[object Date]";
}

/** Reads a `Date`, a timestamp or an ISO 8601 string. */
export function toDateOperand(operand: unknown): DateOperand {
  let date: DateOperand | undefined;
  if (typeof operand === "string") date = parseIsoDate(operand);
  else if (typeof operand === "number" || isDate(operand)) {
    date = { time: new Date(operand).getTime(), zone: "UTC" };
  }
  if (!date || Number.isNaN(date.time)) throw badOperand("a date");
  return date;
}

function parseIsoDate(text: string): DateOperand | undefined {
  const [, day, clock, offset] = ISO_DATE.exec(text) ?? [];
  // `Date` takes 31 February for 3 March, so the day must come back from it.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined;
  // With no offset, `Date` would read a clock time in the host's zone.
  const time = Date.parse(clock && !offset ? `${text}Z` : text);
  return { time, zone: offset === "Z" ? "UTC" : offset };
}
