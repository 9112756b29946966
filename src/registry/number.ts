import { MessageError } from "../ast/errors.ts";
import { numberStyle } from "./number-value.ts";
import { ALL_DIGITS, type Numeric, plainDigits, toNumeric } from "./numeric.ts";
import { badOperand, badOption, DIGIT_SIZE, oncePerExpression, pick, rejectVariable } from "./options.ts";
import type { FunctionContext, FunctionOptions, MessageFunction } from "./types.ts";

/** The options of all numeric functions. Each function takes those that its pattern below does not match. */
const OPTIONS = [
  "select",
  "currency",
  "currencySign",
  "currencyDisplay",
  "unit",
  "unitDisplay",
  "signDisplay",
  "useGrouping",
  "minimumIntegerDigits",
  "fractionDigits",
  "minimumFractionDigits",
  "maximumFractionDigits",
  "minimumSignificantDigits",
  "maximumSignificantDigits",
  "trailingZeroDisplay",
  "roundingPriority",
  "roundingIncrement",
  "roundingMode",
];

const without = (excluded: RegExp): string[] => OPTIONS.filter((name) => !excluded.test(name));

/** The options that the specification gives each function. */
export const NUMBER_OPTIONS = {
  number: without(/^(currency|unit|fraction)/),
  integer: without(/^(currency|unit|trailing|rounding|minimumSig)|ractionDigits/),
  percent: without(/^(select|currency|unit|fraction)|Integer|Increment/),
  currency: without(/^(select|unit|sign)|Fraction/),
  unit: without(/^(select|currency|fraction|trailing)/),
};

/**
 * @param own The options that the expression may set.
 * @param inheritable The options that it takes over from its operand.
 */
function setUp(own: string[], inheritable: string[], style?: "percent" | "currency" | "unit") {
  return oncePerExpression((options, context, inherited) => {
    const resolved = { ...pick(inherited, inheritable), ...pick(options, own) };
    if (!style) return numberStyle(resolved, style, selectMode(resolved.select, options, context), context);
    if (style === "percent") return numberStyle(resolved, style, "plural", context);

    const code = resolved[style];
    if (!code) throw badOperand(`given a ${style}`);
    if (style === "currency" && !/^[a-z]{3}$/i.test(`${code}`)) throw badOption(style, code);
    // Changing the currency or unit of an amount without converting it would show a wrong amount.
    if (inherited?.[style] && `${inherited[style]}`.toLowerCase() !== `${code}`.toLowerCase()) {
      throw badOption(style, code);
    }
    if (options.usage)
      context.onError(new MessageError("unsupported-operation", "Intl cannot convert units."));
    return numberStyle(resolved, style, undefined, context);
  });
}

/** `select` must be a literal on the expression itself, since the variant keys depend on it. */
function selectMode(mode: unknown, options: FunctionOptions, context: FunctionContext): string | undefined {
  if (mode === undefined) return "plural";
  if (rejectVariable("select", context)) return undefined;
  const isOwn = options.select === mode;
  if (isOwn && /^(plural|ordinal|exact)$/.test(`${mode}`)) return `${mode}`;
  context.onError(badOption("select", isOwn ? mode : "inherited"));
  return isOwn ? "plural" : undefined;
}

function inheritedOptions({ operand }: FunctionContext): FunctionOptions | undefined {
  return operand?.options;
}

const setUpNumber = setUp(NUMBER_OPTIONS.number, OPTIONS);
const setUpInteger = setUp(NUMBER_OPTIONS.integer, without(/ractionDigits|minimumSig/));
const setUpPercent = setUp(NUMBER_OPTIONS.percent, without(/select|Integer|Increment/), "percent");
const setUpOffset = setUp([], OPTIONS);

/** `:number` */
export const number: MessageFunction = (operand, options, context) => {
  const value = toNumeric(operand);
  return setUpNumber(options, context, inheritedOptions(context))(value, context);
};

/** `:integer` */
export const integer: MessageFunction = (operand, options, context) => {
  const inherited = inheritedOptions(context);
  let value = toNumeric(operand);
  if (typeof value === "string" || (typeof value === "number" && value % 1)) {
    value = toNumeric(
      plainDigits(value, { ...pick(inherited, ["roundingMode"]), maximumFractionDigits: "0" }),
    );
  }
  return setUpInteger(options, context, inherited)(value, context);
};

/** `:percent` */
export const percent: MessageFunction = (operand, options, context) => {
  const value = toNumeric(operand);
  return setUpPercent(options, context, inheritedOptions(context))(value, context);
};

/** `:offset` */
export const offset: MessageFunction = (operand, options, context) => {
  const value = toNumeric(operand);
  const { add, subtract } = options;
  if ((add === undefined) === (subtract === undefined) || !DIGIT_SIZE.test(`${add ?? subtract}`)) {
    throw new MessageError("bad-option", "Set either add or subtract, from 0 to 99.");
  }
  const sum = addExactly(value, Number(add ?? 0) - Number(subtract ?? 0));
  return setUpOffset(options, context, inheritedOptions(context))(sum, context);
};

function addExactly(value: Numeric, amount: number): Numeric {
  if (typeof value === "number" && !(value % 1) && !(Math.abs(value) > 1e15 && Number.isFinite(value))) {
    return value + amount;
  }
  const [whole, fraction = ""] = plainDigits(value, ALL_DIGITS).split(".");
  const sum = BigInt(whole + fraction) + BigInt(amount + "0".repeat(fraction.length));
  return fraction ? toNumeric(`${sum}e-${fraction.length}`) : sum;
}

const pluralOptions = oncePerExpression(({ type = "cardinal", ...options }, context) => {
  const isOrdinal = !rejectVariable("type", context) && type === "ordinal";
  if (type !== "cardinal" && type !== "ordinal") context.onError(badOption("type", type));
  return Object.freeze(isOrdinal ? { ...options, select: type } : options);
});

/** `:plural`, inlang's selector: `:number` with `type=ordinal` for `select=ordinal`. */
export const plural: MessageFunction = (operand, options, context) =>
  number(operand, pluralOptions(options, context), context);

/** `:currency` and `:unit` also take an amount such as `{ value: 5, currency: "EUR" }`. */
function amountFunction(style: "currency" | "unit"): MessageFunction {
  const setUpAmount = setUp(NUMBER_OPTIONS[style], OPTIONS, style);
  return (operand, options, context) => {
    const amount = (operand as FunctionOptions | undefined)?.[style]
      ? (operand as FunctionOptions)
      : undefined;
    const value = toNumeric(amount ? amount.value : operand);
    return setUpAmount(
      options,
      context,
      amount ? pick(amount, [style]) : inheritedOptions(context),
    )(value, context);
  };
}

/** `:currency` */
export const currency = amountFunction("currency");

/** `:unit` */
export const unit = amountFunction("unit");
