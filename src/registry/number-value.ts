import { MessageError } from "../ast/errors.ts";
import { getLocaleInfo } from "./locale.ts";
import { getPlainFormatter } from "./number-format.ts";
import { ALL_DIGITS, NUMBER_LITERAL, type Numeric, plainDigits } from "./numeric.ts";
import { badOption, DIGIT_SIZE, type Settings } from "./options.ts";
import { getPlainCategories, PLURAL_CATEGORIES, pluralCategory } from "./plural-category.ts";
import { getIntl } from "./shared-intl.ts";
import type { FunctionContext, MessageValue, ValuePart } from "./types.ts";

/** Makes the resolved value for one number, in a style that was set up before. */
export type NumberStyle = (value: Numeric, context: FunctionContext) => MessageValue;

/**
 * Sets up what all numeric functions share.
 *
 * @param options The resolved options, which later functions inherit.
 * @param select `plural`, `ordinal` or `exact`; or nothing, for a value that cannot select.
 */
export function numberStyle(
  options: Settings,
  style: string | undefined,
  select: string | undefined,
  setup: FunctionContext,
): NumberStyle {
  const { locale } = setup;
  const dir = getLocaleInfo(locale)?.dir;
  const settings = toSettings(options, style, setup);
  const isPlain = Object.values(settings).every((value) => value === undefined);
  const intl = getIntl("NumberFormat", locale, isPlain ? {} : settings, setup);
  if (style && intl.resolvedOptions().style !== style) {
    throw new MessageError("unsupported-operation", `Intl cannot format this ${style}.`);
  }

  const hideCurrency = options.currencyDisplay === "never";
  const toParts = (value: Numeric): ValuePart[] =>
    hideCurrency ? withoutCurrency(intl.formatToParts(value)) : intl.formatToParts(value);
  const format = isPlain
    ? getPlainFormatter(locale)
    : (value: Numeric): string => (hideCurrency ? joinParts(toParts(value)) : intl.format(value));
  const type = select === "ordinal" ? select : "cardinal";
  const categoryOf = isPlain
    ? getPlainCategories(locale, type)
    : (value: Numeric): string => pluralCategory(value, locale, type, settings);

  return (value, context) => {
    let category: string | undefined;
    let exact: string | undefined;
    const match = (key: string): boolean => {
      if (!isExactKey(key)) {
        category ??= select === "exact" ? "" : categoryOf(value);
        return key === category;
      }
      exact ??=
        !style && Number.isSafeInteger(value)
          ? `${value}`
          : plainDigits(value || 0, { ...ALL_DIGITS, style });
      if (key !== exact && !NUMBER_LITERAL.test(key)) {
        context.onError(
          new MessageError("bad-variant-key", `The key ${key} is no number or plural category.`),
        );
      }
      return key === exact;
    };
    return {
      type: "number",
      value,
      options,
      dir,
      format: () => format(value),
      formatToParts: () => toParts(value),
      match: select ? match : undefined,
      betterThan: isExactKey,
    };
  };
}

function isExactKey(key: string): boolean {
  return !PLURAL_CATEGORIES.includes(key);
}

/** Translates the specification's options to those of `Intl.NumberFormat`. */
function toSettings(options: Settings, style: string | undefined, context: FunctionContext): Settings {
  for (const name in options) {
    const value = `${options[name]}`;
    if (name.endsWith("Digits") && !DIGIT_SIZE.test(value) && name + value !== "fractionDigitsauto") {
      context.onError(badOption(name, value));
      delete options[name];
    }
  }
  // `getIntl` tries options in order, so each stands after those that it needs.
  const { select: _, fractionDigits, roundingIncrement, ...rest } = options;
  const settings: Settings = { currency: rest.currency, unit: rest.unit, style, ...rest, roundingIncrement };
  if (style === "currency" && fractionDigits) {
    settings.minimumFractionDigits = settings.maximumFractionDigits =
      fractionDigits === "auto" ? undefined : fractionDigits;
  }
  if (roundingIncrement && roundingIncrement !== "1")
    settings.minimumFractionDigits ??= rest.maximumFractionDigits;
  if (rest.useGrouping === "never") settings.useGrouping = false;
  if (rest.currencyDisplay === "never") settings.currencyDisplay = undefined;
  return settings;
}

/** Drops the currency, and the space that set it apart. */
function withoutCurrency(parts: ValuePart[]): ValuePart[] {
  return parts
    .map(({ type, value }) => ({ type, value: type === "literal" ? value.replace(/\s/g, "") : value }))
    .filter(({ type, value }) => value && type !== "currency");
}

export function joinParts(parts: ValuePart[]): string {
  return parts.map(({ value }) => value).join("");
}
