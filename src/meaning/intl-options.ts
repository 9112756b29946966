/** Foreign syntaxes all format by handing options to `Intl`. This translates between those and MF2's functions. */
import type { FunctionReference } from "../ast/nodes.ts";
import { DATE, DATETIME, type FieldChooser, TIME } from "../registry/date-fields.ts";
import { withFractionDigits } from "../registry/fraction-digits.ts";
import { isInRange } from "../registry/number-settings.ts";
import { optionNamesOf } from "../registry/option-names.ts";
import { tryIntl } from "../registry/shared-intl.ts";
import { call, type Literals, literalsOf, sameLiterals } from "./annotations.ts";

/** An `Intl` formatter and its options, as strings. `useGrouping` is `never`, not `false`. */
export interface IntlFormat {
  kind: "number" | "datetime" | "list" | "relativetime";
  options: Literals;
}

const DATE_FUNCTIONS = new Map<string, FieldChooser[]>([
  ["date", DATE],
  ["time", TIME],
  ["datetime", DATETIME],
]);

/** What `Intl.DateTimeFormat` shows when it has no options. */
export const DEFAULT_DATE: Literals = { year: "numeric", month: "numeric", day: "numeric" };

const CONSTRUCTORS = {
  number: "NumberFormat",
  datetime: "DateTimeFormat",
  list: "ListFormat",
  relativetime: "RelativeTimeFormat",
} as const;

/** The `Intl` call that shows the same as a function, if there is one. */
export function toIntl(annotation: FunctionReference): IntlFormat | undefined {
  const { name } = annotation;
  const given = literalsOf(annotation);
  if (!given) return undefined;
  const kind = /^intl:(number|datetime|list|relativetime)$/.exec(name)?.[1] as IntlFormat["kind"] | undefined;
  if (kind === "number") return numberToIntl(given);
  if (kind) return given.timeZone === "input" ? undefined : { kind, options: given };
  if (!hasStandardOptions(annotation) || name === "string" || name === "offset") return undefined;
  const choosers = DATE_FUNCTIONS.get(name);
  const format = choosers ? dateToIntl(choosers, given) : standardNumberToIntl(name, given);
  return format && isAccepted(format) ? format : undefined;
}

/** Whether `Intl` takes these options. Our functions leave out one that it rejects, where other libraries throw. */
export function isAccepted({ kind, options }: IntlFormat): boolean {
  if (Object.keys(options).length === 0) return true;
  if (!Object.entries(options).every(([name, value]) => isInRange(name, value))) return false;
  // The currency or the unit may come with the argument.
  const amount = kind === "number" && { currency: "EUR", unit: "meter" };
  const useGrouping = options.useGrouping === "never" ? false : options.useGrouping;
  return tryIntl(CONSTRUCTORS[kind], "en", { ...amount, ...options, useGrouping }) !== undefined;
}

function standardNumberToIntl(name: string, given: Literals): IntlFormat | undefined {
  const { select: _, type: __, ...options } = given;
  // `:integer` rounds to a whole number first. `Intl` rounds once, and shows 1.25 with three significant digits.
  const roundsTwice = name === "integer" && "maximumSignificantDigits" in options;
  if (roundsTwice || options.usage) return undefined;
  if (name === "integer") options.maximumFractionDigits = "0";
  else if (name !== "number" && name !== "plural") options.style = name;
  return numberToIntl(options);
}

/** Spells out what all our numeric functions do beyond `Intl`. */
function numberToIntl(given: Literals): IntlFormat | undefined {
  if (given.currencyDisplay === "never" || given.locale) return undefined;
  const options = { ...given };
  if (given.style === "currency" && given.fractionDigits) {
    delete options.fractionDigits;
    if (given.fractionDigits !== "auto") {
      options.minimumFractionDigits = options.maximumFractionDigits = given.fractionDigits;
    }
  }
  if (options.roundingIncrement) {
    const fixed = Object.entries(withFractionDigits(options)).filter(([, value]) => value);
    Object.assign(options, Object.fromEntries(fixed));
  }
  // As strings these mean `auto` to `Intl`, but other libraries read them as booleans.
  if (options.useGrouping === "false") options.useGrouping = "never";
  if (options.useGrouping === "true") delete options.useGrouping;
  return { kind: "number", options };
}

function hasStandardOptions({ name, options }: FunctionReference): boolean {
  const names = optionNamesOf(name);
  return names !== undefined && options.every((option) => names.includes(option.name));
}

function dateToIntl(choosers: FieldChooser[], given: Literals): IntlFormat | undefined {
  const { timeZone, calendar, hour12 } = given;
  let isValid = timeZone !== "input";
  const onError = (): void => {
    isValid = false;
  };
  const fields = choosers.map((choose) => choose(given, { locale: "en", variableOptions: [], onError }));
  const hourCycle = hour12 && (hour12 === "true" ? "h12" : "h23");
  const entries = Object.entries(Object.assign({}, ...fields, { hourCycle, timeZone, calendar }));
  const options = Object.fromEntries(entries.filter(([, value]) => value)) as Literals;
  return isValid ? { kind: "datetime", options } : undefined;
}

/** The standard function that shows the same as an `Intl` call, or else one from the `intl:` namespace. */
export function fromIntl({ kind, options: given }: IntlFormat): FunctionReference {
  let options = given;
  if (given.useGrouping === "false" || given.useGrouping === "true") {
    options = { ...given, useGrouping: given.useGrouping === "true" ? "always" : "never" };
  }
  if (kind === "datetime" && Object.keys(given).length === 0) options = DEFAULT_DATE;
  const guesses =
    kind === "number" ? numberGuesses(options) : kind === "datetime" ? [dateGuess(options)] : [];
  const general = call(`intl:${kind}`, options);
  const wanted = toIntl(general);
  const standard = guesses.find((guess) => {
    const format = toIntl(guess);
    return format && wanted && sameLiterals(format.options, wanted.options);
  });
  return standard ?? general;
}

function numberGuesses({ style = "number", ...options }: Literals): FunctionReference[] {
  const { minimumFractionDigits: _, maximumFractionDigits: digits, ...rest } = options;
  return [
    call("integer", rest),
    call(style, options),
    call("currency", { ...rest, fractionDigits: digits ?? "auto" }),
  ];
}

function dateGuess(options: Literals): FunctionReference {
  const { month, weekday, hour, minute, second, hourCycle } = options;
  const fields = ["year", "month", "day", "weekday"].filter((field) => options[field]).join("-");
  const name = !hour ? "date" : fields ? "datetime" : "time";
  const isBoth = name === "datetime";
  const guess = {
    [isBoth ? "dateFields" : "fields"]: fields !== "year-month-day" && fields,
    [isBoth ? "dateLength" : "length"]:
      month === "numeric" ? "short" : (month ?? weekday) === "long" && "long",
    [isBoth ? "timePrecision" : "precision"]: second ? "second" : hour && !minute && "hour",
    timeZoneStyle: options.timeZoneName,
    hour12: hourCycle && `${hourCycle === "h12"}`,
    timeZone: options.timeZone,
    calendar: options.calendar,
  };
  return call(name, Object.fromEntries(Object.entries(guess).filter(([, value]) => value)) as Literals);
}
