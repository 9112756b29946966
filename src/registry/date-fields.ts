import type { Settings } from "./options.ts";

/** The values that each option of `:date`, `:time` and `:datetime` takes. The first is its default. */
export const DATE_VALUES = {
  fields: [
    "year-month-day",
    "weekday",
    "day-weekday",
    "month-day",
    "month-day-weekday",
    "year-month-day-weekday",
  ],
  length: ["medium", "long", "short"],
  precision: ["minute", "hour", "second"],
  timeZoneStyle: [undefined, "long", "short"],
};

export type DateChoice = { [Name in keyof typeof DATE_VALUES]?: string };

/** What each function calls those options. */
export const DATE_OPTIONS = {
  date: { fields: "fields", length: "length" },
  time: { precision: "precision", timeZoneStyle: "timeZoneStyle" },
  datetime: {
    fields: "dateFields",
    length: "dateLength",
    precision: "timePrecision",
    timeZoneStyle: "timeZoneStyle",
  },
} satisfies Record<string, DateChoice>;

/** Translates the specification's options to those of `Intl.DateTimeFormat`. */
export function dateSettings({ fields, length, precision, timeZoneStyle }: DateChoice): Settings {
  const settings: Settings = { timeZoneName: timeZoneStyle };
  for (const field of fields?.split("-") ?? []) settings[field] = "numeric";
  settings.weekday &&= length === "long" ? length : "short";
  if (settings.month && length !== "short") settings.month = length === "long" ? length : "short";
  if (precision) settings.hour = "numeric";
  if (precision && precision !== "hour") settings.minute = "numeric";
  if (precision === "second") settings.second = "numeric";
  return settings;
}
