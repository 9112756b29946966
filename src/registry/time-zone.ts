/** Offsets as time zones, which Node 20's `Intl` does not know, and floating times in a zone. */
import { getIntl } from "./shared-intl.ts";

const DAY = 86_400_000;

/** An offset such as `+05:30` in milliseconds. Gives nothing for any other zone. */
export function parseOffset(zone: string | undefined): number | undefined {
  const [, sign, clock] = /^([+-])(\d\d:[\d:]+)$/.exec(`${zone}`) ?? [];
  const size = sign ? Date.parse(`1970-01-01T${clock}Z`) : Number.NaN;
  if (Number.isNaN(size)) return undefined;
  return sign === "-" ? -size : size;
}

/** The name of an offset: `GMT+05:00` in the long style, and otherwise `GMT+5`. */
export function offsetName(offset: string, style: unknown): string {
  return `GMT${style === "long" ? offset : offset.replace(/\b0(?=\d:)|:00/g, "")}`;
}

/** The point in time at which a zone's clocks show a floating time. */
export function anchor(floating: number, timeZone: string | undefined): number {
  if (timeZone === "UTC") return floating;
  const fixedOffset = parseOffset(timeZone);
  if (fixedOffset !== undefined) return floating - fixedOffset;

  // This gives `1/31/2026, GMT+09:00`.
  const intl = getIntl("DateTimeFormat", "en", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (instant: number): number => parseOffset(intl.format(instant).split("GMT")[1]) ?? 0;
  // A time that a change of clocks skips or repeats is read with the offset from before the change.
  const before = floating - offsetAt(floating - DAY);
  const after = floating - offsetAt(before);
  return after + offsetAt(after) === floating ? after : before;
}
