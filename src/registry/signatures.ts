/**
 * What each function takes, and whether it selects. `check`, `compile` and the editor read this table. The runtime does
 * not, so it costs a page nothing.
 */
import type { Input, OperandTypes } from "../ast/inputs.ts";
import { FIELDS, LENGTHS, PRECISIONS, TIME_ZONE_STYLES } from "./date-fields.ts";
import { OPTION_NAMES } from "./option-names.ts";

/** The values that an option may have, or their type. */
export type OptionType = readonly string[] | Input["type"];

/**
 * Describes a function.
 *
 * @example
 * const gender: Signature = { operand: "string", keys: ["male", "female"] };
 */
export interface Signature {
  /** A sentence for an editor to show. */
  description?: string;
  /** The type of its operand. Without this it needs none, and takes any. */
  operand?: Input["type"];
  /** All of its options, by name. */
  options?: Readonly<Record<string, OptionType>>;
  /** The keys that it selects by. `"number"` is numbers and plural categories. Without this it cannot select. */
  keys?: readonly string[] | "any" | "number";
}

/** The app's own functions: their names, or their signatures by name. */
export type OwnFunctions = readonly string[] | Readonly<Record<string, Signature>>;

const BOOLEAN = ["true", "false"] as const;
const WIDTHS = ["long", "short", "narrow"] as const;
const DIGITS = ["numeric", "2-digit"] as const;
const STYLES = ["full", ...LENGTHS] as const;
const MATCHERS = ["best fit", "lookup"] as const;
const TIME_UNITS = ["second", "minute", "hour", "day", "week", "month", "quarter", "year"] as const;

/** An option of the standard functions means the same in each that has it. */
const STANDARD_OPTIONS = {
  select: ["plural", "ordinal", "exact"],
  type: ["cardinal", "ordinal"],
  add: "number",
  subtract: "number",
  signDisplay: ["auto", "always", "exceptZero", "negative", "never"],
  useGrouping: ["auto", "always", "never", "min2"],
  minimumIntegerDigits: "number",
  minimumFractionDigits: "number",
  maximumFractionDigits: "number",
  minimumSignificantDigits: "number",
  maximumSignificantDigits: "number",
  fractionDigits: "number",
  trailingZeroDisplay: ["auto", "stripIfInteger"],
  roundingIncrement: "number",
  roundingPriority: ["auto", "morePrecision", "lessPrecision"],
  roundingMode: [
    "ceil",
    "floor",
    "expand",
    "trunc",
    "halfCeil",
    "halfFloor",
    "halfExpand",
    "halfTrunc",
    "halfEven",
  ],
  currency: "string",
  currencySign: ["standard", "accounting"],
  currencyDisplay: ["symbol", "narrowSymbol", "name", "code", "never"],
  unit: "string",
  unitDisplay: WIDTHS,
  usage: "string",
  timeZone: "string",
  hour12: BOOLEAN,
  calendar: "string",
  fields: FIELDS,
  dateFields: FIELDS,
  length: LENGTHS,
  dateLength: LENGTHS,
  precision: PRECISIONS,
  timePrecision: PRECISIONS,
  timeZoneStyle: TIME_ZONE_STYLES,
} as const;

function standard(names: readonly string[]): Record<string, OptionType> {
  return Object.fromEntries(Object.entries(STANDARD_OPTIONS).filter(([name]) => names.includes(name)));
}

/** The compiler holds each operand to the type that `getInputs` gives it. */
type BuiltIns = { [Name in keyof OperandTypes]: Signature & { operand: OperandTypes[Name] } };

export const SIGNATURES: Readonly<BuiltIns> = {
  string: {
    description: "Shows a value as text, and selects by that text.",
    operand: "string",
    keys: "any",
  },
  number: {
    description: "Shows a number, and selects by its exact value or its plural category.",
    operand: "number",
    options: standard(OPTION_NAMES.number),
    keys: "number",
  },
  integer: {
    description: "Rounds a number to a whole one, and shows that or selects by it.",
    operand: "number",
    options: standard(OPTION_NAMES.integer),
    keys: "number",
  },
  offset: {
    description: "Adds to a number or subtracts from it, and shows the result or selects by it.",
    operand: "number",
    options: standard(OPTION_NAMES.offset),
    keys: "number",
  },
  percent: {
    description: "Shows 0.25 as 25%, and selects by the 25.",
    operand: "number",
    options: standard(OPTION_NAMES.percent),
    keys: "number",
  },
  plural: {
    description: "Another name for :number, with type=ordinal for select=ordinal.",
    operand: "number",
    options: standard(OPTION_NAMES.plural),
    keys: "number",
  },
  currency: {
    description: "Shows an amount of money: { value, currency }, or a number with the option currency.",
    operand: "currency",
    options: standard(OPTION_NAMES.currency),
  },
  unit: {
    description: "Shows a measure: { value, unit }, or a number with the option unit.",
    operand: "unit",
    options: standard(OPTION_NAMES.unit),
  },
  date: { description: "Shows a date.", operand: "date", options: standard(OPTION_NAMES.date) },
  time: { description: "Shows a time of day.", operand: "date", options: standard(OPTION_NAMES.time) },
  datetime: {
    description: "Shows a date with its time of day.",
    operand: "date",
    options: standard(OPTION_NAMES.datetime),
  },
  "intl:number": {
    description: "Shows a number with the options of Intl.NumberFormat, and scale to multiply it by.",
    operand: "number",
    options: {
      ...standard([...OPTION_NAMES.unit, ...OPTION_NAMES.currency].filter((name) => name !== "usage")),
      style: ["decimal", "percent", "currency", "unit"],
      useGrouping: [...STANDARD_OPTIONS.useGrouping, ...BOOLEAN],
      notation: ["standard", "compact", "scientific", "engineering"],
      compactDisplay: ["short", "long"],
      scale: "number",
      locale: "string",
      numberingSystem: "string",
      localeMatcher: MATCHERS,
    },
  },
  "intl:datetime": {
    description: "Shows a date or a time with the options of Intl.DateTimeFormat.",
    operand: "date",
    options: {
      ...standard(["timeZone", "hour12", "calendar"]),
      dateStyle: STYLES,
      timeStyle: STYLES,
      weekday: WIDTHS,
      era: WIDTHS,
      year: DIGITS,
      month: [...DIGITS, ...WIDTHS],
      day: DIGITS,
      dayPeriod: WIDTHS,
      hour: DIGITS,
      minute: DIGITS,
      second: DIGITS,
      fractionalSecondDigits: "number",
      timeZoneName: ["long", "short", "longOffset", "shortOffset", "longGeneric", "shortGeneric"],
      hourCycle: ["h11", "h12", "h23", "h24"],
      numberingSystem: "string",
      localeMatcher: MATCHERS,
      formatMatcher: ["best fit", "basic"],
    },
  },
  "intl:list": {
    description: 'Joins the items of an array, as in "Ada, Bo, and Cy".',
    operand: "list",
    options: { type: ["conjunction", "disjunction", "unit"], style: WIDTHS, localeMatcher: MATCHERS },
  },
  "intl:relativetime": {
    description: 'Shows a number of units, or how far a date is from now, as in "2 days ago".',
    operand: "number",
    options: {
      unit: [...TIME_UNITS, ...TIME_UNITS.map((unit) => `${unit}s`)],
      now: "date",
      numeric: ["always", "auto"],
      style: WIDTHS,
      numberingSystem: "string",
      localeMatcher: MATCHERS,
    },
  },
};

/** The options that every function has, though none gets to see them. */
export const UNICODE_OPTIONS: Readonly<Record<string, OptionType>> = {
  "u:dir": ["ltr", "rtl", "auto", "inherit"],
  "u:id": "string",
};

/** The functions that a project's messages may call. */
export interface KnownFunctions {
  /** The app's own. One with a built-in name replaces that. */
  ownNames: readonly string[];
  /** A function that the app only names has none. */
  signatures: ReadonlyMap<string, Signature>;
}

export function knownFunctions(own: OwnFunctions = []): KnownFunctions {
  const ownNames = (isList(own) ? own : Object.keys(own)).map((name) => name.normalize());
  const signatures = new Map<string, Signature>(Object.entries(SIGNATURES));
  for (const name of ownNames) signatures.delete(name);
  for (const [name, signature] of isList(own) ? [] : Object.entries(own))
    signatures.set(name.normalize(), signature);
  return { ownNames, signatures };
}

const isList = (own: OwnFunctions): own is readonly string[] => Array.isArray(own);

/** Gives nothing for an option that the function lacks. */
export function optionTypeOf({ options = {} }: Signature, name: string): OptionType | undefined {
  return [UNICODE_OPTIONS, options].find((types) => Object.hasOwn(types, name))?.[name];
}
