import { literalOption, type Settings } from "./options.ts";
import type { FunctionContext, FunctionOptions } from "./types.ts";

/** Translates some of the specification's date options to those of `Intl.DateTimeFormat`. */
export type FieldChooser = (options: FunctionOptions, context: FunctionContext) => Settings;

/** @param fieldsName,lengthName What the function calls these two options. */
export const dateFields =
  (fieldsName: string, lengthName: string): FieldChooser =>
  (options, context) => {
    const fields = literalOption(
      options,
      fieldsName,
      /^((year-)?month-day(-weekday)?|(day-)?weekday)$/,
      context,
    );
    const length = literalOption(options, lengthName, /^(long|medium|short)$/, context);
    const settings: Settings = {};
    for (const field of (fields ?? "year-month-day").split("-")) {
      const isWord = field === "weekday" || (field === "month" && length !== "short");
      settings[field] = isWord ? (length === "long" ? length : "short") : "numeric";
    }
    return settings;
  };

export const timeFields =
  (precisionName: string): FieldChooser =>
  (options, context) => {
    const precision = literalOption(options, precisionName, /^(hour|minute|second)$/, context);
    return {
      hour: "numeric",
      minute: precision === "hour" ? undefined : "numeric",
      second: precision === "second" ? "numeric" : undefined,
      timeZoneName: literalOption(options, "timeZoneStyle", /^(long|short)$/, context),
    };
  };

/** The fields of each standard function. */
export const DATE = [dateFields("fields", "length")];
export const TIME = [timeFields("precision")];
export const DATETIME = [dateFields("dateFields", "dateLength"), timeFields("timePrecision")];
