/** The resolved value of every numeric function: how it formats, and how it selects. */
import { MessageError } from "../ast/errors.ts";
import { remember } from "./cache.ts";
import { directionOf } from "./locale.ts";
import { toNumberSettings } from "./number-settings.ts";
import { allDigits, isSmallInteger, NUMBER_LITERAL, type Numeric } from "./numeric.ts";
import type { StringOptions } from "./options.ts";
import { getPlainNumbers } from "./plain-number.ts";
import { PLURAL_CATEGORIES, pluralCategory } from "./plural-category.ts";
import { getIntl, joinParts, type Settings } from "./shared-intl.ts";
import { createStyledNumbers } from "./styled-number.ts";
import type { FunctionContext, MessageValue, ValuePart } from "./types.ts";

/** Which plural rules a number selects by. With `exact`, only numeric keys match. */
export type Selection = "cardinal" | "ordinal" | "exact";

/** One way to show numbers and to select on them. */
interface NumberUse {
  /** The resolved options, which later functions inherit. */
  options: StringOptions;
  /** The `style` of `Intl.NumberFormat`. */
  style?: string;
  /** Without it, the value cannot be a selector. */
  selection?: Selection;
}

interface NumberValue extends MessageValue {
  value: Numeric;
  context: FunctionContext;
  /** Its plural category, once a key has asked for it. */
  category?: string;
}

/** Makes the resolved value of a number. */
type NumberResolver = (value: Numeric, context: FunctionContext) => MessageValue;

const resolvers = new Map<string, NumberResolver>();

/** Reports bad options, and gives a resolver that all expressions with the same use share. */
export function getNumberResolver(use: NumberUse, context: FunctionContext): NumberResolver {
  const { locale } = context;
  const settings = toNumberSettings(use.options, use.style, context);
  const intl = getIntl("NumberFormat", locale, settings, context);
  const key = JSON.stringify([locale, use]);
  return resolvers.get(key) ?? remember(resolvers, key, createResolver(use, locale, settings, intl));
}

function createResolver(
  { options, style, selection }: NumberUse,
  locale: string,
  settings: Settings,
  intl: Intl.NumberFormat,
): NumberResolver {
  const dir = directionOf(locale);
  const isPlain = Object.values(settings).every((setting) => setting === undefined);
  const hidesCurrency = options.currencyDisplay === "never";
  const styled = createStyledNumbers(intl, locale, `${selection}`, settings, pluralCategory);
  const formatValue = isPlain ? getPlainNumbers(locale).format : styled.format;

  // These three read `this`, since new closures for each number would cost a tenth of its time.
  function format(this: Required<NumberValue>): string {
    return hidesCurrency ? joinParts(this.formatToParts()) : formatValue(this.value);
  }
  function formatToParts(this: NumberValue): ValuePart[] {
    const parts = intl.formatToParts(this.value);
    return hidesCurrency ? withoutCurrency(parts) : parts;
  }
  function match(this: NumberValue, key: string): boolean {
    if (isExactKey(key)) {
      if (!NUMBER_LITERAL.test(key)) this.context.onError(new MessageError("bad-variant-key", key));
      return key === exactKeyOf(this.value, style);
    }
    if (selection === "exact") return false;
    this.category ??= styled.categoryOf(this.value);
    return key === this.category;
  }

  return (value, context): NumberValue => ({
    type: "number",
    value,
    options,
    dir,
    format,
    formatToParts,
    match: selection && match,
    // Of two keys that match, one is the number and the other its category. The number is the better.
    betterThan: isExactKey,
    context,
  });
}

/** Takes out the currency's sign, and the space beside it. A space between digits is a group, and stays. */
function withoutCurrency(parts: ValuePart[]): ValuePart[] {
  const isSign = (index: number): boolean => parts[index]?.type === "currency";
  return parts.flatMap((part, index) => {
    const isBesideSign = part.type === "literal" && (isSign(index - 1) || isSign(index + 1));
    const value = isBesideSign ? part.value.replace(/\s/g, "") : part.value;
    return isSign(index) || value === "" ? [] : { ...part, value };
  });
}

const isExactKey = (key: string): boolean => !PLURAL_CATEGORIES.includes(key);

/** The specification's exact literal match serialization. Negative zero is `0`. */
function exactKeyOf(value: Numeric, style: string | undefined): string {
  return !style && isSmallInteger(value) ? `${value}` : allDigits(value || 0, style);
}
