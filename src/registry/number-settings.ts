import { DIGIT_SIZE_OPTIONS } from "./option-names.ts";
import { badOption, isDigitSize, type StringOptions } from "./options.ts";
import type { Settings } from "./shared-intl.ts";
import type { FunctionContext } from "./types.ts";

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

    if (DIGIT_SIZE_OPTIONS.includes(name) && !isDigitSize(value)) {
      context.onError(badOption(name, value));
    } else if (name === "fractionDigits" && style === "currency") {
      settings.maximumFractionDigits = value;
      settings.minimumFractionDigits = value;
    } else if (name === "useGrouping" && (value === "never" || value === "false")) {
      settings[name] = false;
    } else {
      // `Intl` takes an increment only with a fixed number of fraction digits.
      if (name === "roundingIncrement" && value !== "1")
        settings.minimumFractionDigits ??= settings.maximumFractionDigits;
      settings[name] = value;
    }
  }
  return settings;
}
