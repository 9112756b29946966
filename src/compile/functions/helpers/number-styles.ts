/** The numeric functions with options. `compile` has translated those to `Intl`'s. */
import type { Selection } from "../../../registry/number-value.ts";
import { addExactly, isInfinite, type Numeric } from "../../../registry/numeric.ts";
import { rememberCategories } from "../../../registry/plural-category.ts";
import type { Settings } from "../../../registry/shared-intl.ts";
import type { FunctionOptions } from "../../../registry/types.ts";
import { apply, type BuiltIn } from "./function.ts";
import { numberFormat, oncePerRules } from "./intl.ts";
import { type NumberUse, numberValue, pluralCategory, shownDigits, toNumeric } from "./number.ts";
import { plainFormatter } from "./plain-number.ts";
import type { BoundFunction } from "./types.ts";

export interface NumberStyle {
  /** The function's name and options, for a call that brings a registry. */
  name: string;
  options: Record<string, string>;
  /** Those of `Intl.NumberFormat`, if it needs any. */
  settings?: Settings;
  /** Without it, no key is asked for. */
  selection?: Selection;
}

/** @param toValue Reads the operand. It throws for a bad one. */
export function numberFunction(style: NumberStyle, toValue = toNumeric): BoundFunction {
  const { name, options, settings, selection = "exact" } = style;
  const useOf = oncePerRules((rules): NumberUse => {
    const categoryOf = (value: Numeric): string =>
      selection === "exact" ? "" : pluralCategory(value, rules.locale, selection, settings ?? {});
    return settings
      ? { formatter: numberFormat(rules.locale, settings), categoryOf, style: settings.style as string }
      : { formatter: plainFormatter(rules), categoryOf: rememberCategories(categoryOf) };
  });
  const builtIn: BuiltIn = ({ rules }, operand) => numberValue(toValue(operand), rules, useOf(rules));
  return (call, operand) => apply(call, name, operand, options, builtIn);
}

/** `:integer` */
export const integerFunction = (style: NumberStyle): BoundFunction =>
  numberFunction(style, (operand) => {
    const value = toNumeric(operand);
    if (Number.isSafeInteger(value) || isInfinite(value)) return value;
    return toNumeric(shownDigits(value, { maximumFractionDigits: "0" }));
  });

/** `:offset` */
export function offsetFunction(style: NumberStyle): BoundFunction {
  const { add = 0, subtract = 0 } = style.options;
  return numberFunction(style, (operand) => addExactly(toNumeric(operand), Number(add) - Number(subtract)));
}

/** `:currency` and `:unit`. An operand such as `{ value: 5, currency: "EUR" }` must agree with the option. */
export function amountFunction(style: NumberStyle): BoundFunction {
  const { name, options } = style;
  return numberFunction(style, (operand) => {
    const amount = operand as FunctionOptions;
    const code = amount[name];
    if (code && `${code}`.toUpperCase() !== options[name]?.toUpperCase()) throw new TypeError();
    return toNumeric(code ? amount.value : operand);
  });
}
