import { withFractionDigits } from "./fraction-digits.ts";
import { DIGIT_SIZE_OPTIONS } from "./option-names.ts";
import { badOption, isDigitSize, type StringOptions } from "./options.ts";
import { type Settings, tryIntl } from "./shared-intl.ts";
import type { FunctionContext } from "./types.ts";

/** Values of ours that `Intl` does not have. */
const OWN_VALUES = ["currencyDisplay=never", "fractionDigits=auto", "useGrouping=never"];

/** Whether it is within the limits of every engine. Node 20 has 20 fraction digits, where later ones have 100. */
export function isInRange(name: string, value?: string): boolean {
  if (name === "roundingIncrement") return /^([125]0?|25)0?0?$/.test(`${value}`);
  return (
    !DIGIT_SIZE_OPTIONS.includes(name) ||
    (isDigitSize(value) && Number(value) <= (/fraction/i.test(name) ? 20 : 21))
  );
}

/** Whether a value suits an option by itself. A bad currency or unit passes, since it must fail the whole amount. */
export function isNumberOption(name: string, value?: string): boolean {
  if (name === "currency" || name === "unit" || OWN_VALUES.includes(`${name}=${value}`)) return true;
  return isInRange(name, value) && tryIntl("NumberFormat", "en", { [name]: value }) !== undefined;
}

/** Translates the specification's options to those of `Intl.NumberFormat`. Most are the same. */
export function toNumberSettings(
  options: StringOptions,
  style: string | undefined,
  context: FunctionContext,
): Settings {
  // `getIntl` tries settings in order, and the style needs its currency or unit before it.
  const settings: Settings = { currency: options.currency, unit: options.unit, style };
  for (const [name, value] of Object.entries(options)) {
    // Selection and hiding the currency are our own work, and `auto` is what `Intl` does anyway.
    if (name === "select" || name === "type") continue;
    if (name === "currencyDisplay" && value === "never") continue;
    if (name === "fractionDigits" && value === "auto") continue;

    if (!isInRange(name, value)) {
      context.onError(badOption(name, value));
    } else if (name === "fractionDigits" && style === "currency") {
      settings.maximumFractionDigits = value;
      settings.minimumFractionDigits = value;
    } else if (name === "useGrouping" && (value === "never" || value === "false")) {
      settings[name] = false;
    } else {
      settings[name] = value;
    }
  }
  return withFractionDigits(settings);
}
