/** The numeric functions with options. `compile` has translated those to `Intl`'s. */
import type { Selection } from "../../../../registry/number-value.ts";
import { addExactly, isInfinite, type Numeric } from "../../../../registry/numeric.ts";
import { acceptedSettings, type Settings, tryIntl } from "../../../../registry/shared-intl.ts";
import { createStyledNumbers } from "../../../../registry/styled-number.ts";
import type { FunctionOptions } from "../../../../registry/types.ts";
import { type BuiltIn, bind } from "./function.ts";
import { numberFormat, oncePerRules } from "./intl.ts";
import { exactKeyOf, isExactKey, plainNumber, pluralCategory, shownDigits, toNumeric } from "./number.ts";
import type { BoundFunction, IntlValue } from "./types.ts";

export interface NumberStyle {
  /** The function's name and options, for a call that brings a registry. */
  name: string;
  options: Record<string, string>;
  /** Those of `Intl.NumberFormat`. With neither these nor a selection, it is as `:number` with no options. */
  settings?: Settings;
  /** The default is `cardinal`. */
  selection?: Selection;
}

/** @param toValue Reads the operand. It throws for a bad one. */
export function numberFunction(style: NumberStyle, toValue = toNumeric): BoundFunction {
  const resolve = style.settings || style.selection ? styledNumber(style) : plainNumber;
  return bind(style.name, style.options, (operand, call) => resolve(toValue(operand), call));
}

const digitsOf = (value: Numeric, shown: Settings): string =>
  shownDigits(value, { ...shown, minimumIntegerDigits: "1" }).replace("%", "");

const categorize = (value: Numeric, locale: string, type: string, settings: Settings): string =>
  pluralCategory(digitsOf(value, settings), locale, type);

function styledNumber({ settings: wanted = {}, selection = "cardinal" }: NumberStyle): BuiltIn {
  const setUp = oncePerRules(({ locale }) => {
    // This host may lack a setting that the one which compiled has.
    const settings = acceptedSettings("NumberFormat", locale, wanted);
    const intl = numberFormat(locale, settings);
    return {
      style: settings.style,
      intl,
      ...createStyledNumbers(intl, locale, selection, settings, categorize),
    };
  });
  return (operand, { rules }): IntlValue => {
    const value = operand as Numeric;
    const { style, intl, format, categoryOf } = setUp(rules);
    let category: string | undefined;
    return {
      value,
      dir: rules.dir,
      intl,
      format: () => format(value),
      match(key) {
        if (isExactKey(key))
          return (
            key === (style ? digitsOf(value || 0, { maximumFractionDigits: "20", style }) : exactKeyOf(value))
          );
        if (selection !== "exact") category ??= categoryOf(value);
        return key === category;
      },
      betterThan: isExactKey,
    };
  };
}

/** `:integer` */
export const integerFunction = (style: NumberStyle): BoundFunction =>
  numberFunction(style, (operand) => {
    const value = toNumeric(operand);
    if (Number.isSafeInteger(value) || typeof value === "bigint" || isInfinite(value)) return value;
    return toNumeric(shownDigits(value, { maximumFractionDigits: "0" }));
  });

/** `:offset` */
export function offsetFunction(style: NumberStyle): BoundFunction {
  const { add = 0, subtract = 0 } = style.options;
  const amount = Number(add) - Number(subtract);
  return numberFunction(style, (operand) => addExactly(toNumeric(operand), amount));
}

/** `:currency` and `:unit`. An operand such as `{ value: 5, currency: "EUR" }` must agree with the option. */
export function amountFunction(style: NumberStyle): BoundFunction {
  const { name, options } = style;
  let isKnown: boolean | undefined;
  return numberFunction(style, (operand) => {
    // A number without the unit that this host lacks would mislead.
    isKnown ??= !!tryIntl("NumberFormat", "en", { [name]: options[name] });
    if (!isKnown) throw new TypeError();
    if (typeof operand === "number") return toNumeric(operand);
    const amount = operand as FunctionOptions;
    const code = amount[name];
    if (code && `${code}`.toUpperCase() !== options[name]?.toUpperCase()) throw new TypeError();
    return toNumeric(code ? amount.value : operand);
  });
}
