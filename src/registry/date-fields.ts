/** Which fields the standard date and time functions show. Only literals can set these options. */
import { literalOption } from "./options.ts";
import type { Settings } from "./shared-intl.ts";
import type { FunctionContext, FunctionOptions } from "./types.ts";

/** Translates some of the specification's date options to those of `Intl.DateTimeFormat`. */
export type FieldChooser = (options: FunctionOptions, context: FunctionContext) => Settings;

export const FIELDS = [
  "weekday",
  "day-weekday",
  "month-day",
  "month-day-weekday",
  "year-month-day",
  "year-month-day-weekday",
];
export const LENGTHS = ["long", "medium", "short"];
export const PRECISIONS = ["hour", "minute", "second"];
export const TIME_ZONE_STYLES = ["long", "short"];

export const DATE = [dateFields("fields", "length")];
export const TIME = [timeFields("precision")];
export const DATETIME = [dateFields("dateFields", "dateLength"), timeFields("timePrecision")];

/** @param fieldsName,lengthName What the function calls these two options. */
function dateFields(fieldsName: string, lengthName: string): FieldChooser {
  return (options, context) => {
    const fields = literalOption(options, fieldsName, FIELDS, context) ?? "year-month-day";
    const length = literalOption(options, lengthName, LENGTHS, context) ?? "medium";
    const wordLength = length === "long" ? "long" : "short";
    // Node has no names for the months of ISO 8601, and would show nothing.
    const namesMonth = length !== "short" && options.calendar !== "iso8601";
    const settings: Settings = {};
    for (const field of fields.split("-")) {
      const isWord = field === "weekday" || (field === "month" && namesMonth);
      settings[field] = isWord ? wordLength : "numeric";
    }
    return settings;
  };
}

function timeFields(precisionName: string): FieldChooser {
  return (options, context) => {
    const precision = literalOption(options, precisionName, PRECISIONS, context) ?? "minute";
    return {
      hour: "numeric",
      minute: precision === "hour" ? undefined : "numeric",
      second: precision === "second" ? "numeric" : undefined,
      timeZoneName: literalOption(options, "timeZoneStyle", TIME_ZONE_STYLES, context),
    };
  };
}
