import type { BundleDefaults } from "../../../../ast/nodes.ts";
import { affectsBidi } from "../../../../format/bidi.ts";
import { isData, showData } from "../../../../format/library-ways.ts";
import type { FormatOptions } from "../../../../format/types.ts";
import { isDate } from "../../../../registry/date-operand.ts";
import type { MessageValue } from "../../../../registry/types.ts";
import { read } from "./arguments.ts";
import { createDateResolver } from "./date.ts";
import { stringValue } from "./function.ts";
import { plainValue } from "./plain-number.ts";
import type { Call, Value } from "./types.ts";

// `compile` writes these above the helpers.
declare const BARE_NUMBERS: FormatOptions["bareNumbers"];
declare const BARE_DATES: BundleDefaults["bareDates"];
declare const BARE_NULL: BundleDefaults["bareNull"];
declare const BARE_FALSE: BundleDefaults["bareFalse"];
declare const BARE_OBJECTS: BundleDefaults["bareObjects"];
declare const BIDI_ISOLATION: FormatOptions["bidiIsolation"];

/** What `:datetime` shows with no options. */
const DATETIME = { year: "numeric", month: "short", day: "numeric", hour: "numeric", minute: "numeric" };

/**
 * Formats a placeholder with no function: `{$name}`.
 *
 * @param hasBidiText Whether the text around it affects bidi.
 */
export function bare(call: Call, name: string, hasBidiText?: boolean): string {
  const value = read(call, name);
  if (typeof value === "string") return isolate(call, value, hasBidiText);
  return show(call, name, defaultValue(value, call), hasBidiText);
}

/** Formats a resolved value, or else the fallback of the variable `name`. */
export function show(call: Call, name: string, value: Value, hasBidiText?: boolean): string {
  try {
    if (value)
      return isolate(call, String((value as Required<MessageValue>).format()), hasBidiText, value.dir);
  } catch {
    // A value that cannot be formatted is as bad as none.
  }
  return isolate(call, `{$${name}}`, hasBidiText);
}

/** A number or a date gets the function that suits it. */
export function defaultValue(value: unknown, call: Call, isPart?: boolean): Value {
  if ((BARE_NULL && value === null) || (BARE_FALSE && value === false)) return stringValue("");
  if (value === undefined || value === null) return undefined;
  try {
    if (BARE_NUMBERS !== "raw" && (typeof value === "number" || typeof value === "bigint"))
      return Number.isNaN(value) ? undefined : plainValue(value, call.rules);
    if (BARE_DATES !== "raw" && isDate(value))
      return createDateResolver(
        call.rules,
        BARE_DATES ? {} : DATETIME,
        call.options?.timeZone,
      )(Number(value));
    return stringValue(BARE_OBJECTS && !isPart && isData(value) ? showData(value, BARE_OBJECTS) : value);
  } catch {
    return undefined;
  }
}

export const needsIsolation = (call: Call, text: string, hasBidiText?: boolean, dir?: string): boolean =>
  BIDI_ISOLATION !== "none" &&
  (call.rules.textDir === "rtl" ||
    (dir !== "ltr" && (BIDI_ISOLATION === "spec" || hasBidiText || affectsBidi(text))));

/** The character that opens an isolation. */
export const isolateFor = (dir?: string): string =>
  dir === "ltr" ? "\u2066" : dir === "rtl" ? "\u2067" : "\u2068";

const isolate = (call: Call, text: string, hasBidiText?: boolean, dir?: string): string =>
  needsIsolation(call, text, hasBidiText, dir) ? `${isolateFor(dir)}${text}\u2069` : text;
