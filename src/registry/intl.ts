/** The `intl:` namespace: what imported messages need and MF2 lacks. Options are `Intl`'s own. */
import { dateFunction } from "./datetime.ts";
import { numberStyle } from "./number-value.ts";
import { toNumeric } from "./numeric.ts";
import { badOperand, badOption, oncePerExpression, pick } from "./options.ts";
import { getIntl } from "./shared-intl.ts";
import type { MessageFunction } from "./types.ts";

const setUpNumber = oncePerExpression((options, context) =>
  numberStyle(pick(options, /^(?!style)/), options.style as string | undefined, undefined, context),
);

/** `:intl:number`: `Intl.NumberFormat`, with `scale` to multiply the operand first. */
export const intlNumber: MessageFunction = (operand, options, context) => {
  const value = toNumeric(operand);
  return setUpNumber(options, context)(
    options.scale ? toNumeric(Number(value) * Number(options.scale)) : value,
    context,
  );
};

/** `:intl:datetime`: `Intl.DateTimeFormat`. */
export const intlDatetime = dateFunction([(options) => pick(options)]);

/** `:intl:list`: `Intl.ListFormat`. */
export const intlList: MessageFunction = (value, options, context) => {
  if (!Array.isArray(value)) throw badOperand("an array");
  return getIntl("ListFormat", context.locale, pick(options), context).format(value.map(String));
};

/** `:intl:relativetime`: `Intl.RelativeTimeFormat`, with `unit`. */
export const intlRelativetime: MessageFunction = (operand, options, context) => {
  const value = Number(toNumeric(operand));
  const unit = (options.unit ?? "day") as Intl.RelativeTimeFormatUnit;
  try {
    return getIntl("RelativeTimeFormat", context.locale, pick(options), context).format(value, unit);
  } catch {
    throw badOption("unit", unit);
  }
};
