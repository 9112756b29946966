/** The `intl:` namespace: what imported messages need and MF2 lacks. Options are `Intl`'s own. */
import { dateFunction } from "./datetime.ts";
import { getLocaleInfo } from "./locale.ts";
import { numberStyle } from "./number-value.ts";
import { toNumeric } from "./numeric.ts";
import { badOperand, badOption, oncePerExpression, pick, type Settings } from "./options.ts";
import { getIntl } from "./shared-intl.ts";
import type { FunctionOptions, MessageFunction } from "./types.ts";

function all(options: FunctionOptions): Settings {
  return pick(options, Object.keys(options).sort());
}

const setUpNumber = oncePerExpression(({ style, scale: _, ...options }, context) =>
  numberStyle(all(options), style as string | undefined, undefined, context),
);

/** `:intl:number`: `Intl.NumberFormat`, with `scale` to multiply the operand first. */
export const intlNumber: MessageFunction = (operand, options, context) => {
  const { scale } = options;
  const value = toNumeric(operand);
  if (Number.isNaN(Number(scale ?? 1))) throw badOption("scale", scale);
  return setUpNumber(options, context)(scale ? Number(value) * Number(scale) : value, context);
};

/** `:intl:datetime`: `Intl.DateTimeFormat`. */
export const intlDatetime = dateFunction(({ hour12: _, ...options }) => all(options));

/** `:intl:list`: `Intl.ListFormat`. Its items may run in any direction. */
export const intlList: MessageFunction = (value, options, context) => {
  if (!Array.isArray(value)) throw badOperand("an array");
  const intl = getIntl("ListFormat", context.locale, all(options), context);
  const items = Array.from(value, String);
  return {
    type: "list",
    value,
    format: () => intl.format(items),
    formatToParts: () => intl.formatToParts(items),
  };
};

/** `:intl:relativetime`: `Intl.RelativeTimeFormat`, with `unit`. */
export const intlRelativetime: MessageFunction = (operand, { unit = "day", ...options }, context) => {
  const value = Number(toNumeric(operand));
  if (!/^(second|minute|hour|day|week|month|quarter|year)s?$/.test(`${unit}`)) throw badOption("unit", unit);
  const intl = getIntl("RelativeTimeFormat", context.locale, all(options), context);
  return {
    type: "relativetime",
    value,
    dir: getLocaleInfo(context.locale)?.dir,
    format: () => intl.format(value, unit as Intl.RelativeTimeFormatUnit),
    formatToParts: () => intl.formatToParts(value, unit as Intl.RelativeTimeFormatUnit),
  };
};
