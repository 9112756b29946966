/** Offsets as time zones, which Node 20's `Intl` does not know, and floating times in a zone. */
import { remember } from "./cache.ts";
import { getIntl, tryIntl } from "./shared-intl.ts";

export const DAY = 86_400_000;

/** An offset such as `+05:30`, `+0530` or `+05` in milliseconds. Gives nothing for any other zone. */
export function parseOffset(zone: string | undefined): number | undefined {
  const [, sign, hours, rest = "00"] = /^([+−-])(\d\d)(?::?(\d\d(?::\d\d)?))?$/.exec(`${zone}`) ?? [];
  const size = sign ? Date.parse(`1970-01-01T${hours}:${rest}Z`) : Number.NaN;
  if (Number.isNaN(size)) return undefined;
  return sign === "+" ? size : -size;
}

const validZones = new Map<string, boolean>();

export function isTimeZone(zone: unknown): zone is string {
  if (zone === undefined) return false;
  const timeZone = `${zone}`;
  return (
    validZones.get(timeZone) ??
    remember(
      validZones,
      timeZone,
      parseOffset(timeZone) !== undefined || !!tryIntl("DateTimeFormat", "en", { timeZone }),
    )
  );
}

/** Zones that keep one offset, by the shape of an offset's name. The `Etc` zones have their signs reversed. */
const MODEL_ZONES = {
  whole: { ahead: "Etc/GMT-5", behind: "Etc/GMT+5" },
  withMinutes: { ahead: "Asia/Kolkata", behind: "Pacific/Marquesas" },
};

/** A locale's name for an offset, such as `UTC−5` in French: that of a zone like it, with other digits. */
export function offsetName(offset: string, locale: string, isLong: boolean): string {
  const hours = offset.slice(1, 3);
  const minutes = offset.slice(3).replace(":", "") || "00";
  const models = MODEL_ZONES[minutes === "00" ? "whole" : "withMinutes"];
  const model = getIntl("DateTimeFormat", locale, {
    timeZone: offset[0] === "+" ? models.ahead : models.behind,
    timeZoneName: isLong ? "longOffset" : "shortOffset",
    numberingSystem: "latn",
  });
  const name = model.formatToParts(0).find(({ type }) => type === "timeZoneName")?.value ?? offset;
  const digits = getIntl("NumberFormat", locale, {});
  // The model's hour is 5 or 9, perhaps with a zero before it, and its minutes are 00 or 30.
  return name
    .replace(/0[59]|[59]|[03]0/g, (run) =>
      run.endsWith("0") ? minutes : `${Number(hours)}`.padStart(run.length, "0"),
    )
    .replace(/\d/g, (digit) => digits.format(Number(digit)));
}

/** How far a zone's clocks are ahead of UTC at a point in time, in milliseconds. */
export function offsetAt(instant: number, timeZone: string | undefined): number {
  // `Intl` gives `1/31/2026, GMT+09:00`.
  const named = (): string =>
    getIntl("DateTimeFormat", "en", { timeZone, timeZoneName: "longOffset" }).format(instant);
  return parseOffset(timeZone) ?? parseOffset(named().split("GMT")[1]) ?? 0;
}

/** The point in time at which a zone's clocks show a floating time. */
export function anchor(floating: number, timeZone: string | undefined): number {
  if (timeZone === "UTC") return floating;
  // A time that a change of clocks skips or repeats is read with the offset from before the change.
  const before = floating - offsetAt(floating - DAY, timeZone);
  const after = floating - offsetAt(before, timeZone);
  return after + offsetAt(after, timeZone) === floating ? after : before;
}
