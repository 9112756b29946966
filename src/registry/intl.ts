/** The `intl:` namespace: what imported messages need and MF2 lacks. Options are `Intl`'s own. */
import { dateFunction } from "./datetime.ts";
import { getNumberResolver } from "./number-value.ts";
import { toNumeric } from "./numeric.ts";
import { badOperand, badOption, omitOptions, stringOptions } from "./options.ts";
import { oncePerExpression } from "./setup.ts";
import { getIntl, tryIntl } from "./shared-intl.ts";
import type { MessageFunction } from "./types.ts";

const setUpNumber = oncePerExpression((options, context) => {
  const style = options.style as string | undefined;
  const locale = `${options.locale ?? context.locale}`;
  if (!tryIntl("NumberFormat", locale, {})) throw badOption("locale", locale);
  return getNumberResolver({ options: omitOptions(options, ["style"]), style }, { ...context, locale });
});

/** `:intl:number`: `Intl.NumberFormat`, with `scale` to multiply the operand first, and a `locale` other than the message's. */
export const intlNumber: MessageFunction = (operand, options, context) => {
  const value = toNumeric(operand);
  const resolve = setUpNumber(options, context);
  return resolve(options.scale ? toNumeric(Number(value) * Number(options.scale)) : value, context);
};

/** `:intl:datetime`: `Intl.DateTimeFormat`. */
export const intlDatetime = dateFunction([(options) => stringOptions(options)]);

/** `:intl:list`: `Intl.ListFormat`. */
export const intlList: MessageFunction = (operand, options, context) => {
  if (!Array.isArray(operand)) throw badOperand("an array");
  return getIntl("ListFormat", context.locale, stringOptions(options), context).format(operand.map(String));
};
