import { badOperand } from "./options.ts";
import { getIntl } from "./shared-intl.ts";

/** A point in time, or a floating time that belongs to no zone. */
export interface DateOperand {
  /** Milliseconds since the epoch. For a floating time, as if its clock showed UTC. */
  time: number;
  /** `UTC` or an offset such as `+09:00`. A floating time has none. */
  zone?: string;
}

const ISO_DATE = /^(?!0000)(\d{4}-\d\d-\d\d)(T([01]\d|2[0-3]):\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

/** Reads a `Date`, a timestamp in milliseconds, or an ISO 8601 string. */
export function toDateOperand(operand: unknown): DateOperand {
  let time = Number.NaN;
  let zone: string | undefined = "UTC";
  if (typeof operand === "string") {
    const [, date = "", clock, , , , offset] = ISO_DATE.exec(operand) ?? [];
    zone = offset === "Z" ? zone : offset;
    // `Date` takes 31 February for 3 March.
    if (date && new Date(date).toJSON()?.startsWith(date))
      time = Date.parse(clock && !offset ? `${operand}Z` : operand);
  } else if (typeof operand === "number" || (operand as Date | undefined)?.getTime) {
    time = +new Date(+(operand as number | Date));
  }
  if (Number.isNaN(time)) throw badOperand("a date, such as 2026-03-01");
  return { time, zone };
}

/** An offset such as `+05:30` in milliseconds, wherever it ends the string; otherwise nothing. */
export function parseOffset(zone = ""): number | undefined {
  const [, sign, hours, minutes, seconds = 0] =
    /([+-])([01]\d|2[0-3]):([0-5]\d)(?::(\d\d))?$/.exec(zone) ?? [];
  return sign ? +`${sign}1000` * (Number(hours) * 3600 + Number(minutes) * 60 + +seconds) : undefined;
}

/** The point in time at which a zone's clocks show a floating time. */
export function anchor(time: number, timeZone: string | undefined): number {
  const intl = getIntl("DateTimeFormat", "en", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (instant: number): number => parseOffset(intl.format(instant)) ?? 0;
  // The first guess can land on the other side of a change of clocks.
  return time - offsetAt(time - offsetAt(time));
}
