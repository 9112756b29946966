import { MessageError } from "../ast/errors.ts";
import { DIGIT_SIZE, numberStyle } from "./number-value.ts";
import { addExactly, isSmallInteger, type Numeric, plainDigits, toNumeric } from "./numeric.ts";
import { badOperand, badOption, literalOption, oncePerExpression, pick } from "./options.ts";
import { tryIntl } from "./shared-intl.ts";
import type { FunctionContext, FunctionOptions, MessageFunction } from "./types.ts";

/**
 * Makes a numeric function. Options are named by patterns, which is shorter than lists. A name that matches
 * by chance does no harm: `Intl` ignores what it does not know.
 *
 * @param own The options that the expression may set.
 * @param inheritable The options that it takes over from its operand.
 * @param adjust Changes the operand's value.
 */
function numberFunction(
  own: RegExp,
  inheritable?: RegExp,
  style?: "percent" | "currency" | "unit",
  adjust?: (value: Numeric, options: FunctionOptions, inherited?: FunctionOptions) => Numeric,
): MessageFunction {
  const isAmount = style === "currency" || style === "unit";
  const setUp = oncePerExpression((options, context, inherited) => {
    const before = pick(inherited, inheritable);
    const resolved = { ...before, ...pick(options, own) };
    if (!isAmount)
      return numberStyle(resolved, style, style ?? selectMode(resolved, options, context), context);
    const code = resolved[style];
    if (!code) throw badOperand(`a ${style}`);
    // Changing the currency or unit of an amount without converting it would show a wrong amount.
    const isChanged = (before[style] ?? code) !== code;
    if (isChanged || !tryIntl("NumberFormat", "en", { [style]: code })) throw badOption(style, code);
    if (options.usage) context.onError(new MessageError("unsupported-operation", "usage"));
    return numberStyle(resolved, style, undefined, context);
  });

  return (operand, options, context) => {
    // An amount such as `{ value: 5, currency: "EUR" }` brings its currency as an inherited option.
    const amount = operand as FunctionOptions | undefined;
    const code = isAmount && amount?.[style];
    const inherited = code ? { [style]: code } : context.operand?.options;
    const value = toNumeric(code ? amount?.value : operand);
    return setUp(options, context, inherited)(adjust ? adjust(value, options, inherited) : value, context);
  };
}

/** The mode must be a literal on the expression itself, since the variant keys depend on it. */
function selectMode(
  resolved: FunctionOptions,
  own: FunctionOptions,
  context: FunctionContext,
): string | undefined {
  const name = resolved.type ? "type" : "select";
  const mode = literalOption(resolved, name, /^(plural|cardinal|ordinal|exact)$/, context);
  if (mode && !own[name]) context.onError(badOption(name, mode));
  else if (!context.variableOptions.includes(name)) return mode ?? "plural";
}

/** `:number` */
export const number = numberFunction(/^(select|sign|use|trailing|rounding)|mum/);

/** `:plural`, inlang's selector: `:number`, with `type=ordinal` for `select=ordinal`. */
export const plural = numberFunction(/^(select|sign|use|trailing|rounding|type$)|mum/);

/** `:integer` */
export const integer = numberFunction(
  /^(select|sign|use)|Integer|maximumSig/,
  /^(?!minimumSig|.*ractionDigits)/,
  undefined,
  (value, _, inherited) =>
    isSmallInteger(value)
      ? value
      : toNumeric(plainDigits(value, { ...pick(inherited, /Mode/), maximumFractionDigits: "0" })),
);

/** `:offset` */
export const offset = numberFunction(/^$/, undefined, undefined, (value, { add, subtract }) => {
  if ((add === undefined) === (subtract === undefined) || !DIGIT_SIZE.test(`${add ?? subtract}`)) {
    throw badOption("add or subtract", add ?? subtract);
  }
  return addExactly(value, Number(add ?? 0) - Number(subtract ?? 0));
});

/** `:percent` */
export const percent = numberFunction(
  /^(sign|use|trailing|rounding[MP])|mum[FS]/,
  /^(?!.*(select|Integer|Increment))/,
  "percent",
);

/** `:currency` */
export const currency = numberFunction(
  /^(currency|fraction|use|trailing|rounding)|mum[IS]/,
  undefined,
  "currency",
);

/** `:unit` */
export const unit = numberFunction(/^(unit|sign|use|rounding)|mum/, undefined, "unit");
