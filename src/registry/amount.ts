/** The numeric functions for an amount of something. They do not select. */
import { MessageError } from "../ast/errors.ts";
import { isNumberOption } from "./number-settings.ts";
import { getNumberResolver } from "./number-value.ts";
import { toNumeric } from "./numeric.ts";
import { NUMERIC_OPTION_NAMES } from "./option-names.ts";
import { badOperand, badOption, overrideOptions, pickOptions, stringOptions } from "./options.ts";
import { oncePerExpression } from "./setup.ts";
import { tryIntl } from "./shared-intl.ts";
import type { FunctionOptions, MessageFunction } from "./types.ts";

/** `:currency` */
export const currency = amountFunction("currency");

/** `:unit` */
export const unit = amountFunction("unit");

/** @param style The name of the function, of its `Intl` style, and of the option that holds `EUR` or `meter`. */
function amountFunction(style: "currency" | "unit"): MessageFunction {
  // `Intl` cannot convert units, so `usage` is only reported.
  const takes = NUMERIC_OPTION_NAMES[style].filter((name) => name !== "usage");
  const setUp = oncePerExpression((own, context, inherited) => {
    const before = stringOptions(inherited);
    const options = overrideOptions(before, pickOptions(own, takes), isNumberOption, context);
    const code = options[style];
    if (!code) throw badOperand(`a ${style}`);
    // Changing the currency or unit of an amount without converting it would show a wrong amount.
    const isChanged = (before[style] ?? code).toUpperCase() !== code.toUpperCase();
    if (isChanged || !tryIntl("NumberFormat", "en", { [style]: code })) throw badOption(style, code);
    if (style === "unit" && own.usage) context.onError(new MessageError("unsupported-operation", "usage"));
    return getNumberResolver({ options, style }, context);
  });

  return (operand, options, context) => {
    // An operand such as `{ value: 5, currency: "EUR" }` hands on its currency as an option.
    const amount = operand as FunctionOptions | undefined;
    const code = amount?.[style];
    const value = toNumeric(code ? amount.value : operand);
    const resolve = setUp(options, context, code ? { [style]: code } : context.operand?.options);
    return resolve(value, context);
  };
}
