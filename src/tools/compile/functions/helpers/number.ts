/**
 * Numbers with no options. `toNumeric`, `shownDigits` and `pluralCategory` do as those in `src/registry`, which
 * would bring their error reporting into every page with a plural.
 */
import type { BundleDefaults } from "../../../../ast/nodes.ts";
import { resolveCount } from "../../../../format/library-ways.ts";
import { isDate } from "../../../../registry/date-operand.ts";
import { NUMBER_LITERAL, type Numeric } from "../../../../registry/numeric.ts";
import { rememberCategories } from "../../../../registry/plural-category.ts";
import { type Settings, tryIntl } from "../../../../registry/shared-intl.ts";
import type { MessageValue } from "../../../../registry/types.ts";
import { read } from "./arguments.ts";
import { bind } from "./function.ts";
import { numberFormat } from "./intl.ts";
import { plainValue } from "./plain-number.ts";
import type { BoundFunction, Call, Rules } from "./types.ts";

// `compile` writes this above the helpers.
declare const COUNTS: BundleDefaults["counts"];

const boundNumber: BoundFunction = /* @__PURE__ */ bind("number", {}, plainNumber);

const count: BoundFunction = (call, name) => {
  const registry = call.options?.registry;
  if (call.operand || (registry && !registry.number)) return boundNumber(call, name);
  return resolveCount(COUNTS, read(call, name), (value) =>
    boundNumber({ ...call, args: { value } }, "value"),
  );
};

/** `:number` with no options. */
export const number: BoundFunction = COUNTS ? count : boundNumber;

export function plainNumber(operand: unknown, { rules }: Call): MessageValue {
  const value = toNumeric(operand);
  const result = plainValue(value, rules);
  result.match = (key) => key === (isExactKey(key) ? exactKeyOf(value) : plainCategory(value, rules));
  result.betterThan = isExactKey;
  return result;
}

/** A number begins with a digit or a sign, which sort before the letter that begins a category. */
export const isExactKey = (key: string): boolean => key < "a";

export const exactKeyOf = (value: Numeric): string =>
  Number.isSafeInteger(value) ? `${value}` : shownDigits(value, { maximumFractionDigits: "20" });

/** A string with more digits than a `number` holds keeps them. */
export function toNumeric(operand: unknown): Numeric {
  if (typeof operand === "number" && !Number.isNaN(operand)) return operand;
  if (typeof operand === "bigint") return operand;
  const text = `${operand?.valueOf()}`;
  if (isDate(operand) || !NUMBER_LITERAL.test(text)) throw new TypeError();
  if (/e/i.test(text)) return text as Numeric;
  if (text.length <= 15) return Number(text);
  return text.includes(".") ? (text as Numeric) : BigInt(text);
}

/** The digits that a number shows under some settings, in ASCII with no grouping. */
export const shownDigits = (value: Numeric, settings?: Settings): string =>
  numberFormat("en", settings).format(value).replaceAll(",", "");

/** The category of a number as it is shown. No rule reads more than six digits before or after the point. */
export function pluralCategory(shown: string, locale: string, type?: string): string {
  const digits = shown.replace(/\d+(\d{6})/g, (run, lastSix) => (Number(run) ? `1${lastSix}` : "0"));
  const minimumFractionDigits = `${digits.split(".")[1]?.length ?? 0}`;
  return (tryIntl("PluralRules", locale, { type, minimumFractionDigits }) as Intl.PluralRules).select(
    Number(digits),
  );
}

function plainCategory(value: Numeric, rules: Rules): string {
  rules.categoryOf ??= rememberCategories((other) => pluralCategory(shownDigits(other), rules.locale), 1000);
  return rules.categoryOf(value);
}
