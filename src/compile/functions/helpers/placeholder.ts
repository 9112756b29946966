import { affectsBidi } from "../../../format/bidi.ts";
import type { FormatOptions } from "../../../format/types.ts";
import { isDate } from "../../../registry/date-operand.ts";
import type { MessageValue } from "../../../registry/types.ts";
import { read } from "./arguments.ts";
import { createDateResolver } from "./date.ts";
import { plainFormatter } from "./plain-number.ts";
import type { Call, Value } from "./types.ts";

// `compile` writes these above the helpers.
declare const BARE_NUMBERS: FormatOptions["bareNumbers"];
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
  if (typeof value === "string") return isolate(value, chooseIsolate(call, value, undefined, hasBidiText));
  return show(call, name, defaultValue(call, value), hasBidiText);
}

/** Formats a resolved value, or else the fallback of the variable `name`. */
export function show(call: Call, name: string, value: Value, hasBidiText?: boolean): string {
  const formatted = tryFormat(value);
  const text = formatted ?? `{$${name}}`;
  return isolate(
    text,
    chooseIsolate(call, text, formatted === undefined ? undefined : value?.dir, hasBidiText),
  );
}

export function tryFormat(value: Value): string | undefined {
  try {
    return String((value as Required<MessageValue>).format());
  } catch {
    return undefined;
  }
}

/** A number or a date gets the function that suits it. */
export function defaultValue({ rules, options }: Call, value: unknown): Value {
  if (value === undefined || value === null) return undefined;
  if (BARE_NUMBERS !== "raw" && (typeof value === "number" || typeof value === "bigint")) {
    if (Number.isNaN(value)) return undefined;
    const formatter = plainFormatter(rules);
    const formatToParts = (): Intl.NumberFormatPart[] => formatter.formatToParts(value);
    return { type: "number", dir: rules.dir, format: () => formatter.format(value), formatToParts };
  }
  try {
    if (isDate(value))
      return createDateResolver(rules, DATETIME, options?.timeZone)(new Date(value).getTime());
    return { value, format: () => String(value) };
  } catch {
    return undefined;
  }
}

const isolate = (text: string, opening: string | undefined): string =>
  opening ? `${opening}${text}\u2069` : text;

/** The character that opens a placeholder's isolation, if it needs one. */
export function chooseIsolate(
  call: Call,
  text: string,
  dir: string | undefined,
  hasBidiText?: boolean,
): string | undefined {
  if (BIDI_ISOLATION === "none") return undefined;
  if (call.rules.messageDir === "ltr") {
    if (dir === "ltr") return undefined;
    if (BIDI_ISOLATION !== "spec" && !hasBidiText && !affectsBidi(text)) return undefined;
  }
  if (dir === "ltr") return "\u2066";
  return dir === "rtl" ? "\u2067" : "\u2068";
}
