/** Dart's `NumberFormat`, by the constructors that gen-l10n takes. */

import { type Literals, sameLiterals } from "../../meaning/annotations.ts";
import { fromIntl, toIntl } from "../../meaning/intl-options.ts";
import { tryIntl } from "../../registry/shared-intl.ts";
import type { Styled } from "../icu/styles.ts";
import { type Format, inexact, isSameStyle, keptFormat, type Parameters, type Written } from "./format.ts";

interface Constructor {
  /** The nearest options of `Intl.NumberFormat`. */
  options(parameters: Parameters): Literals;
  /** Whether those show the same. */
  isExact(parameters: Parameters): boolean;
}

const COMPACT = { notation: "compact", maximumSignificantDigits: "3" };

const isDigits = (value: unknown): boolean =>
  Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 20;
const isCode = (value: unknown): boolean => typeof value === "string" && /^[A-Z]{3}$/.test(value);

function digits({ decimalDigits }: Parameters): Literals {
  const count = `${decimalDigits}`;
  return isDigits(decimalDigits) ? { minimumFractionDigits: count, maximumFractionDigits: count } : {};
}

/** With no `name`, Dart takes the locale's own currency, which `Intl` does not know. Only the amount shows then. */
function currency(parameters: Parameters, currencyDisplay: string): Literals {
  const { name } = parameters;
  if (!isCode(name)) return digits({ decimalDigits: 2, ...parameters });
  return { style: "currency", currency: `${name}`, currencyDisplay, ...digits(parameters) };
}

const simpleCurrency = (parameters: Parameters): Literals => currency(parameters, "narrowSymbol");
const namedCurrency = (parameters: Parameters): Literals =>
  currency(parameters, parameters.symbol ? "narrowSymbol" : "code");
const compactAmount = ({ name = "", symbol = "" }: Parameters, amount: Constructor["options"]): Literals => ({
  ...(isCode(name) && amount({ name, symbol })),
  ...COMPACT,
});

const always = (): boolean => true;
const never = (): boolean => false;
const hasOnlyDigits = (parameters: Parameters): boolean =>
  Object.entries(parameters).every(([name, value]) => name === "decimalDigits" && isDigits(value));

const CONSTRUCTORS = new Map<string, Constructor>(
  Object.entries({
    decimalPattern: { options: () => ({}), isExact: always },
    percentPattern: { options: () => ({ style: "percent" }), isExact: always },
    decimalPatternDigits: {
      options: (parameters) =>
        parameters.decimalDigits === 0 ? { maximumFractionDigits: "0" } : digits(parameters),
      isExact: hasOnlyDigits,
    },
    decimalPercentPattern: {
      options: (parameters) => ({ style: "percent", ...digits(parameters) }),
      isExact: hasOnlyDigits,
    },
    simpleCurrency: {
      options: simpleCurrency,
      isExact: ({ name, ...rest }) => isCode(name) && hasOnlyDigits(rest),
    },
    currency: { options: namedCurrency, isExact: never },
    compact: { options: () => COMPACT, isExact: never },
    compactLong: { options: () => ({ ...COMPACT, compactDisplay: "long" }), isExact: never },
    compactCurrency: { options: (parameters) => compactAmount(parameters, namedCurrency), isExact: never },
    compactSimpleCurrency: {
      options: (parameters) => compactAmount(parameters, simpleCurrency),
      isExact: never,
    },
    scientificPattern: { options: () => ({ notation: "scientific" }), isExact: never },
  } satisfies Record<string, Constructor>),
);

const NUMBER_FUNCTIONS = ["number", "integer", "plural", "percent", "currency", "unit", "intl:number"];

/** Gives nothing for a format that gen-l10n refuses. */
export function readNumberFormat(given: Format): Styled | undefined {
  const { format, optionalParameters = {} } = given;
  const known = CONSTRUCTORS.get(format);
  if (!known) return undefined;
  const annotation = fromIntl({ kind: "number", options: known.options(optionalParameters) });
  return known.isExact(optionalParameters) ? { annotation } : inexact(annotation, given);
}

/** The format for a numeric function. */
export function writeNumberFormat(styled: Styled, locale: string): Written | undefined {
  const { annotation } = styled;
  if (!annotation || !NUMBER_FUNCTIONS.includes(annotation.name)) return undefined;
  const kept = keptFormat(styled.attributes);
  if (kept && isSameStyle(readNumberFormat(kept) ?? {}, styled)) return { ...kept, isFaithful: true };

  const wanted = toIntl(annotation)?.options;
  const format = nearestFormat(wanted ?? {});
  const { annotation: read, attributes } = readNumberFormat(format) ?? {};
  const shown = read && !attributes && toIntl(read)?.options;
  return {
    ...format,
    isFaithful: Boolean(shown && wanted && sameLiterals(shown, simplified(wanted, locale))),
  };
}

function nearestFormat({
  style,
  currency,
  notation,
  compactDisplay,
  maximumFractionDigits,
}: Literals): Format {
  const decimalDigits = Number(maximumFractionDigits);
  const fixed = isDigits(decimalDigits) ? { decimalDigits } : undefined;
  if (style === "currency") {
    const optionalParameters = { ...(currency && { name: currency.toUpperCase() }), ...fixed };
    const format = notation === "compact" ? "compactSimpleCurrency" : "simpleCurrency";
    return currency || fixed ? { format, optionalParameters } : { format };
  }
  if (notation === "compact") return { format: compactDisplay === "long" ? "compactLong" : "compact" };
  if (notation === "scientific") return { format: "scientificPattern" };
  const isPercent = style === "percent";
  if (!fixed) return { format: isPercent ? "percentPattern" : "decimalPattern" };
  return { format: isPercent ? "decimalPercentPattern" : "decimalPatternDigits", optionalParameters: fixed };
}

/** Most currencies' usual symbol is their narrow one, which is all that Dart has. */
function simplified(options: Literals, locale: string): Literals {
  if (options.style !== "currency" || !options.currency || (options.currencyDisplay ?? "symbol") !== "symbol")
    return options;
  const narrow = { ...options, currency: options.currency.toUpperCase(), currencyDisplay: "narrowSymbol" };
  const [usual, simple] = [options, narrow].map((own) => tryIntl("NumberFormat", locale, own)?.format(1));
  return usual === simple ? narrow : options;
}
