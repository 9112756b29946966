/**
 * Our functions in Paraglide's terms. It has `number`, `datetime` and `relativetime`, which hand their options to
 * `Intl` and give a string, so no function inherits options from another.
 */
import type { FunctionReference, Option } from "../../ast/nodes.ts";
import { call, type Literals } from "../../meaning/annotations.ts";
import { type Chain, collapse, type Follow, isPlainNumber } from "../../meaning/declarations.ts";
import { DEFAULT_DATE, type IntlFormat, isAccepted, toIntl } from "../../meaning/intl-options.ts";
import { optionNamesOf } from "../../registry/option-names.ts";

/** ICU's `#`: a number less its `offset`, and any other value as a string. */
export const POUND = "icu:pound";

/** It depends on the argument alone, so it is said once for a catalog. */
export const DATE_STRINGS =
  'Paraglide reads a string such as "2026-03-01" as midnight in UTC, which is the day before in the Americas. Pass a Date.';

/** A number rounded as by `:integer`, in digits that can be compared with a key or read again. */
export const ROUNDED = call("number", {
  maximumFractionDigits: "0",
  useGrouping: "false",
  numberingSystem: "latn",
  signDisplay: "negative",
});

/** Paraglide's functions to apply to an operand, in order. */
interface Steps {
  steps: FunctionReference[];
  /** False where they only come near to what was asked for. */
  isFaithful: boolean;
}

/** Without one of these, Paraglide adds styles of its own to a date. */
const DATE_FIELDS = [
  ...["dateStyle", "timeStyle", "weekday", "era", "year", "month", "day", "dayPeriod"],
  ...["hour", "minute", "second", "fractionalSecondDigits", "timeZoneName"],
];

/** Options with values that mean something else to `Intl`. Where a variable sets one, nothing can translate it. */
const TRANSLATED_OPTIONS = ["useGrouping", "currencyDisplay", "hour12"];

/** Options that `Intl` lacks, or that only a literal may set. */
const LITERAL_OPTIONS = [
  ...["select", "type", "usage", "scale", "fields", "length", "precision"],
  ...["dateFields", "dateLength", "timePrecision", "timeZoneStyle"],
];

const TIME_UNITS = ["year", "quarter", "month", "week", "day", "hour", "minute", "second"];

/** No function has anything like this many, and each may be tried by itself. */
const MAX_OPTIONS = 50;

/** `countPlural`, for `count` and `plural`. */
export function localName(operand: string, functionName: string): string {
  return operand + functionName.replace(/^(?:\w+:)?(.)/, (_, first: string) => first.toUpperCase());
}

export const isBuiltIn = (name: string): boolean =>
  optionNamesOf(name) !== undefined || name.startsWith("intl:");

/** The steps that show what a placeholder shows. A custom function stays as it is. */
export function toParaglide(chain: Chain, follow: Follow): Steps {
  const collapsed = collapse(chain.steps);
  const last = collapsed ? collapsed.annotation : chain.steps.at(-1);
  if (!last) return { steps: [], isFaithful: true };
  const { options, isFaithful: hasAllOptions } = followOptions(last.options, follow);
  const { steps, isFaithful } = showWith({ ...last, options }, collapsed?.offset ?? 0);
  return { steps, isFaithful: isFaithful && hasAllOptions && collapsed !== undefined };
}

/** An option reads the value behind a declaration, where Paraglide would give it the formatted text. */
export function followOptions(given: Option[], follow: Follow): { options: Option[]; isFaithful: boolean } {
  let isFaithful = true;
  const options = given.flatMap(({ name, value }) => {
    const { arg, steps } = follow({ arg: value });
    const keepsValue = steps.every((step) => step.name !== "offset" && optionNamesOf(step.name));
    isFaithful &&= arg !== undefined && keepsValue;
    return arg ? [{ name, value: arg }] : [];
  });
  return { options, isFaithful };
}

function showWith(annotation: FunctionReference, offset: number): Steps {
  const { name, options } = annotation;
  if (!isBuiltIn(name)) return { steps: [annotation], isFaithful: true };
  if (name === "string") return { steps: [], isFaithful: options.length === 0 };
  if (name === "offset") return { steps: [call("number")], isFaithful: false };
  if (offset !== 0) {
    const pound = call(POUND, { offset: `${offset}` });
    const isFaithful = isPlainNumber({ ...annotation, name: "number" });
    return { steps: name === "integer" ? [ROUNDED, pound] : [pound], isFaithful };
  }
  const exact = toIntlCall(annotation);
  const isTranslated = options.every(
    ({ name, value }) => value.type === "literal" || !TRANSLATED_OPTIONS.includes(name),
  );
  if (exact) return { steps: [exact], isFaithful: isTranslated };
  const nearest = nearestIntlCall(annotation);
  return { steps: nearest ? [nearest] : [], isFaithful: false };
}

/** The function with as many of its options as Paraglide can follow. */
function nearestIntlCall(annotation: FunctionReference): FunctionReference | undefined {
  const isAmount = ({ name }: Option): boolean => name === "currency" || name === "unit";
  const kept = annotation.options.filter(isAmount);
  for (const option of annotation.options.slice(0, MAX_OPTIONS)) {
    if (!isAmount(option) && toIntlCall({ ...annotation, options: [...kept, option] })) kept.push(option);
  }
  return toIntlCall({ ...annotation, options: kept });
}

function toIntlCall(annotation: FunctionReference): FunctionReference | undefined {
  const variables = annotation.options.filter(({ value }) => value.type !== "literal");
  const literals = annotation.options.filter(({ value }) => value.type === "literal");
  const format = toIntl({ ...annotation, options: literals });
  if (!format || !isAccepted(format) || !variables.every(({ name }) => takesVariable(annotation, name)))
    return undefined;

  const variableOptions = variables.flatMap(({ name, value }) =>
    name === "fractionDigits"
      ? [
          { name: "minimumFractionDigits", value },
          { name: "maximumFractionDigits", value },
        ]
      : [{ name, value }],
  );
  const has = (name: string): boolean => variableOptions.some((option) => option.name === name);
  const fixed = call(format.kind, spellOptions(format, has));
  const result = { ...fixed, options: [...fixed.options, ...variableOptions] };
  return canRun(format, has) ? withFixedDigits(result) : undefined;
}

function takesVariable({ name }: FunctionReference, option: string): boolean {
  const roundsTwice = name === "integer" && option === "maximumSignificantDigits";
  const isKnown = optionNamesOf(name)?.includes(option) ?? true;
  return isKnown && !roundsTwice && !LITERAL_OPTIONS.includes(option);
}

/** @param hasVariable Whether a variable sets an option. */
function spellOptions({ kind, options }: IntlFormat, hasVariable: (name: string) => boolean): Literals {
  if (kind === "relativetime") return hasVariable("unit") ? options : { unit: "day", ...options };
  if (kind === "number")
    return options.useGrouping === "never" ? { ...options, useGrouping: "false" } : options;
  const { hour12, ...rest } = options;
  const hasFields = DATE_FIELDS.some((field) => field in rest || hasVariable(field));
  // As in our own functions, since `hour12` gives 24:00 and 0:00 PM in some engines.
  const hourCycle = hour12 && { hourCycle: hour12 === "true" ? "h12" : "h23" };
  return { ...(!hasFields && DEFAULT_DATE), ...rest, ...hourCycle };
}

function canRun({ kind, options }: IntlFormat, hasVariable: (name: string) => boolean): boolean {
  if (kind === "list") return false;
  if (kind === "relativetime") return TIME_UNITS.includes((options.unit ?? "day").replace(/s$/, ""));
  const { style, scale = "1" } = options;
  // An argument such as `{ value: 5, currency: "EUR" }` is no number to Paraglide.
  const lacksAmount = (style === "currency" || style === "unit") && !options[style] && !hasVariable(style);
  return !lacksAmount && Number(scale) === 1;
}

/** `Intl` takes an increment only with a fixed number of fraction digits, also where variables set them. */
function withFixedDigits(annotation: FunctionReference): FunctionReference {
  const find = (wanted: string) => annotation.options.find(({ name }) => name === wanted)?.value;
  const increment = find("roundingIncrement");
  const value = find("maximumFractionDigits");
  const hasIncrement = increment && (increment.type !== "literal" || increment.value !== "1");
  if (!hasIncrement || !value || find("minimumFractionDigits")) return annotation;
  return { ...annotation, options: [...annotation.options, { name: "minimumFractionDigits", value }] };
}

/** Spells out what Paraglide makes of ICU's styles, and of a date with no fields. */
export function withParaglideDefaults(annotation: FunctionReference): FunctionReference {
  const { name } = annotation;
  const style = annotation.options.find((option) => option.name === "style")?.value;
  const others = annotation.options.filter((option) => option.name !== "style");
  const has = (wanted: string): boolean => others.some((option) => option.name === wanted);
  const withOptions = (name: string, literals: Literals): FunctionReference => ({
    ...annotation,
    name,
    options: [...call(name, literals).options, ...others],
  });
  if (name === "number" && style?.type === "literal" && style.value === "integer")
    return withOptions(name, has("maximumFractionDigits") ? {} : { maximumFractionDigits: "0" });
  if (name !== "date" && name !== "time" && name !== "datetime") return annotation;
  if (name !== "datetime" && style)
    return { ...annotation, name: "datetime", options: [{ name: `${name}Style`, value: style }, ...others] };
  const defaults: Literals =
    name === "datetime" ? { dateStyle: "medium", timeStyle: "short" } : { [`${name}Style`]: "medium" };
  return withOptions("datetime", DATE_FIELDS.some(has) ? {} : defaults);
}
