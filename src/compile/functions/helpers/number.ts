import { isDate } from "../../../registry/date-operand.ts";
import { NUMBER_LITERAL, type Numeric } from "../../../registry/numeric.ts";
import { rememberCategories } from "../../../registry/plural-category.ts";
import { type Settings, tryIntl } from "../../../registry/shared-intl.ts";
import type { MessageValue } from "../../../registry/types.ts";
import { apply, type BuiltIn } from "./function.ts";
import { numberFormat, oncePerRules } from "./intl.ts";
import { isCount, type NumberFormatter, plainFormatter } from "./plain-number.ts";
import type { BoundFunction, Rules } from "./types.ts";

/** One way to show numbers and to select on them. */
export interface NumberUse {
  formatter: NumberFormatter;
  categoryOf(value: Numeric): string | undefined;
  /** The `style` of `Intl.NumberFormat`, since a percentage matches keys times 100. */
  style?: string;
}

const plainUse = /* @__PURE__ */ oncePerRules(
  (rules): NumberUse => ({
    formatter: plainFormatter(rules),
    categoryOf: rememberCategories((value) => pluralCategory(value, rules.locale, "cardinal", {})),
  }),
);

const plainNumber: BuiltIn = ({ rules }, operand) => numberValue(toNumeric(operand), rules, plainUse(rules));

/** `:number` with no options. */
export const number: BoundFunction = (call, operand) => apply(call, "number", operand, {}, plainNumber);

export function numberValue(value: Numeric, { dir }: Rules, use: NumberUse): MessageValue {
  return {
    type: "number",
    value,
    dir,
    format: () => use.formatter.format(value),
    formatToParts: () => use.formatter.formatToParts(value),
    match: (key) => key === (isExactKey(key) ? exactKeyOf(value, use.style) : use.categoryOf(value)),
    betterThan: isExactKey,
  };
}

/** A number begins with a digit or a sign, and a category with a letter. */
const isExactKey = (key: string): boolean => key < "a";

const exactKeyOf = (value: Numeric, style?: string): string =>
  !style && isCount(value) ? `${value}` : shownDigits(value || 0, { maximumFractionDigits: "20", style });

/** A numeric string stays one, and `Intl` formats it exactly. */
export function toNumeric(operand: unknown): Numeric {
  if (typeof operand === "number" && !Number.isNaN(operand)) return operand;
  const text = `${operand?.valueOf()}`;
  if (isDate(operand) || !NUMBER_LITERAL.test(text)) throw new TypeError();
  return /e/i.test(text) || text.length > 15 ? (text as Numeric) : Number(text);
}

/** The digits that a number shows under some settings, in ASCII with no grouping. */
export const shownDigits = (value: Numeric, settings: Settings): string =>
  numberFormat("en", { ...settings, useGrouping: false, minimumIntegerDigits: "1" })
    .format(value)
    .replace("%", "");

/** The category of a number as it is shown. No rule reads more than six digits before or after the point. */
export function pluralCategory(value: Numeric, locale: string, type: string, settings: Settings): string {
  const digits = shownDigits(value, settings).replace(/\d+(\d{6})/g, (run, lastSix) =>
    Number(run) ? `1${lastSix}` : "0",
  );
  const [, fraction = ""] = digits.split(".");
  const rules = tryIntl("PluralRules", locale, { type, minimumFractionDigits: `${fraction.length}` });
  return (rules as Intl.PluralRules).select(Number(digits));
}
