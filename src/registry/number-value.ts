import { MessageError } from "../ast/errors.ts";
import { remember } from "./cache.ts";
import { directionOf } from "./locale.ts";
import { createPlainFormatter } from "./number-format.ts";
import { isSmallInteger, NUMBER_LITERAL, type Numeric, plainDigits } from "./numeric.ts";
import { badOption, type Settings } from "./options.ts";
import { PLURAL_CATEGORIES, pluralCategory, rememberCategories } from "./plural-category.ts";
import { getIntl } from "./shared-intl.ts";
import type { FunctionContext, MessageValue, ValuePart } from "./types.ts";

interface NumberValue extends MessageValue {
  value: Numeric;
  formatToParts(): ValuePart[];
  context: FunctionContext;
  category?: string;
}

/** Makes the resolved value for each number. */
type NumberStyle = (value: Numeric, context: FunctionContext) => MessageValue;

const styles = new Map<string, NumberStyle>();

export const DIGIT_SIZE = /^[1-9]?\d$/;

const isExactKey = (key: string): boolean => !PLURAL_CATEGORIES.includes(key);

export const joinParts = (parts: ValuePart[]): string => parts.map((part) => part.value).join("");

/**
 * Sets up one way to show numbers, shared by all expressions that ask for it.
 *
 * @param options The resolved options, which later functions inherit.
 * @param select `ordinal`, `exact`, another name for cardinal selection; or nothing, if the value cannot select.
 */
export function numberStyle(
  options: Settings,
  style: string | undefined,
  select: string | undefined,
  setup: FunctionContext,
): NumberStyle {
  const { locale } = setup;
  const key = JSON.stringify([style, locale, options, select]);
  const settings = toSettings(options, style, setup);
  const intl = getIntl("NumberFormat", locale, settings, setup);
  const dir = directionOf(locale);
  const isPlain = JSON.stringify(settings) === "{}";
  const hideCurrency = options.currencyDisplay === "never";
  const formatPlain = isPlain && createPlainFormatter(intl);
  const general = (value: Numeric): string =>
    select === "exact"
      ? ""
      : pluralCategory(value, locale, select === "ordinal" ? select : "cardinal", settings);
  const categoryOf = isPlain ? rememberCategories(general) : general;

  // These read `this`, since three new closures for each number would cost a tenth of its time.
  function formatToParts(this: NumberValue): ValuePart[] {
    const parts = intl.formatToParts(this.value);
    return parts.filter((part) => !(hideCurrency && (part.type === "currency" || part.value === "\xa0")));
  }
  function format(this: NumberValue): string {
    return formatPlain
      ? formatPlain(this.value)
      : hideCurrency
        ? joinParts(this.formatToParts())
        : intl.format(this.value);
  }
  function match(this: NumberValue, key: string): boolean {
    const { value } = this;
    if (!isExactKey(key)) {
      this.category ??= categoryOf(value);
      return key === this.category;
    }
    if (!NUMBER_LITERAL.test(key)) this.context.onError(new MessageError("bad-variant-key", key));
    return key === (!style && isSmallInteger(value) ? `${value}` : plainDigits(value || 0, undefined, style));
  }
  const resolve: NumberStyle = (value, context): NumberValue => ({
    type: "number",
    value,
    options,
    dir,
    format,
    formatToParts,
    match: select ? match : undefined,
    betterThan: isExactKey,
    context,
  });
  return styles.get(key) ?? remember(styles, key, resolve);
}

/** Translates the specification's options to those of `Intl.NumberFormat`. */
function toSettings(options: Settings, style: string | undefined, context: FunctionContext): Settings {
  // `getIntl` tries options in order, and the style needs its currency or unit.
  const settings: Settings = { currency: options.currency, unit: options.unit, style };
  for (const name in options) {
    const value = options[name] as string;
    if (/^(select|type|fractionDigitsauto|currencyDisplaynever)/.test(name + value)) continue;
    if (/Digits$/.test(name) && !DIGIT_SIZE.test(value)) context.onError(badOption(name, value));
    else if (name + style === "fractionDigitscurrency")
      settings.minimumFractionDigits = settings.maximumFractionDigits = value;
    else {
      if (name === "roundingIncrement" && value !== "1")
        settings.minimumFractionDigits ??= settings.maximumFractionDigits;
      settings[name] = !/^useGrouping(never|false)$/.test(name + value) && value;
    }
  }
  return settings;
}
