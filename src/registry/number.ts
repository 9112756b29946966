/** The numeric functions that can select. */
import { isNumberOption } from "./number-settings.ts";
import { getNumberResolver, type Selection } from "./number-value.ts";
import { addExactly, isInfinite, isSmallInteger, type Numeric, shownDigits, toNumeric } from "./numeric.ts";
import { NUMERIC_OPTION_NAMES } from "./option-names.ts";
import {
  badOption,
  isDigitSize,
  literalOption,
  omitOptions,
  overrideOptions,
  pickOptions,
  type StringOptions,
} from "./options.ts";
import { oncePerExpression } from "./setup.ts";
import type { FunctionContext, FunctionOptions, MessageFunction } from "./types.ts";

interface Definition {
  /** The expression's options that become resolved options. They override the operand's. */
  takes: readonly string[];
  /** The operand's options that it does not inherit. */
  discards?: readonly string[];
  style?: "percent";
  /** Changes the operand's value. */
  adjust?: (value: Numeric, options: FunctionOptions, inherited?: FunctionOptions) => Numeric;
}

/** `:number` */
export const number = numberFunction({ takes: NUMERIC_OPTION_NAMES.number });

/** `:plural`, inlang's selector: `:number`, with `type=ordinal` for `select=ordinal`. */
export const plural = numberFunction({ takes: NUMERIC_OPTION_NAMES.plural });

/** `:integer` */
export const integer = numberFunction({
  takes: NUMERIC_OPTION_NAMES.integer,
  discards: ["minimumFractionDigits", "maximumFractionDigits", "minimumSignificantDigits", "fractionDigits"],
  adjust: roundToInteger,
});

/** `:offset`. Its own options change the value, and are not handed on. */
export const offset = numberFunction({ takes: [], adjust: applyOffset });

/** `:percent` */
export const percent = numberFunction({
  takes: NUMERIC_OPTION_NAMES.percent,
  discards: ["minimumIntegerDigits", "roundingIncrement", "select"],
  style: "percent",
});

function numberFunction({ takes, discards = [], style, adjust }: Definition): MessageFunction {
  const setUp = oncePerExpression((own, context, inherited) => {
    const options = overrideOptions(
      omitOptions(inherited, discards),
      pickOptions(own, takes),
      isNumberOption,
      context,
    );
    const selection = style === "percent" ? "cardinal" : readSelection(options, own, context);
    return getNumberResolver({ options, style, selection }, context);
  });
  return (operand, options, context) => {
    const value = toNumeric(operand);
    const inherited = context.operand?.options;
    const resolve = setUp(options, context, inherited);
    return resolve(adjust ? adjust(value, options, inherited) : value, context);
  };
}

/**
 * Reads `select`. The variant keys depend on it, so it must be a literal on the expression itself. Where a
 * variable or the operand sets it, the value cannot select.
 */
function readSelection(
  resolved: StringOptions,
  own: FunctionOptions,
  context: FunctionContext,
): Selection | undefined {
  const name = resolved.type ? "type" : "select";
  const mode = literalOption(resolved, name, ["plural", "cardinal", "ordinal", "exact"], context);
  if (context.variableOptions.includes(name)) return undefined;
  const isInherited = mode && !own[name];
  if (isInherited) {
    context.onError(badOption(name, mode));
    return undefined;
  }
  return mode === "ordinal" || mode === "exact" ? mode : "cardinal";
}

function roundToInteger(value: Numeric, _options: FunctionOptions, inherited?: FunctionOptions): Numeric {
  if (isSmallInteger(value) || isInfinite(value)) return value;
  const rounding = pickOptions(inherited, ["roundingMode"]);
  return toNumeric(shownDigits(value, { ...rounding, maximumFractionDigits: "0" }));
}

function applyOffset(value: Numeric, { add, subtract }: FunctionOptions): Numeric {
  const amount = add ?? subtract;
  const hasExactlyOne = (add === undefined) !== (subtract === undefined);
  if (!hasExactlyOne || !isDigitSize(amount)) throw badOption("add or subtract", amount);
  return addExactly(value, Number(add ?? 0) - Number(subtract ?? 0));
}
