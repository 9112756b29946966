/** `NUMBER` and `DATETIME`. They hand some of their options to `Intl`, and ignore the others. */

import type { Attribute, Expression, FunctionReference } from "../../ast/nodes.ts";
import { attribute, call, type Literals, sameLiterals } from "../../meaning/annotations.ts";
import { DEFAULT_DATE, fromIntl, toIntl } from "../../meaning/intl-options.ts";
import { NUMBER_FUNCTIONS } from "../../registry/registry.ts";
import { IGNORED_PREFIX } from "./names.ts";

type Builtin = "NUMBER" | "DATETIME";

/** A call's options. Numbers and strings differ, since `"false"` is true to `Intl`, and `0` is false. */
export type BuiltinOptions = Record<string, string | number>;

export interface BuiltinCall {
  name: Builtin;
  options: BuiltinOptions;
}

/** The options that also decide a number's plural category. */
const DIGIT_OPTIONS = [
  "minimumIntegerDigits",
  "minimumFractionDigits",
  "maximumFractionDigits",
  "minimumSignificantDigits",
  "maximumSignificantDigits",
];

export const OPTIONS: Record<Builtin, string[]> = {
  NUMBER: [...DIGIT_OPTIONS, "useGrouping", "currencyDisplay", "unitDisplay"],
  DATETIME: [
    "dateStyle",
    "timeStyle",
    "weekday",
    "era",
    "year",
    "month",
    "day",
    "dayPeriod",
    "hour",
    "hour12",
    "minute",
    "second",
    "fractionalSecondDigits",
    "timeZoneName",
  ],
};

export const isBuiltin = (name: string): name is Builtin => Object.hasOwn(OPTIONS, name);

function isIgnored(builtin: Builtin, name: string, value: string | number): boolean {
  const meansAuto = name === "useGrouping" && (value === "true" || value === "false");
  return meansAuto || !OPTIONS[builtin].includes(name);
}

/** The function that shows the same as a call. The options that the call ignores are kept as attributes. */
export function readBuiltin({ name: builtin, options: given }: BuiltinCall): Omit<Expression, "type"> {
  const options: Literals = {};
  const attributes: Attribute[] = [];
  for (const [name, value] of Object.entries(given)) {
    if (isIgnored(builtin, name, value)) attributes.push(attribute(IGNORED_PREFIX + name, `${value}`));
    else if (name === "hour12") options.hourCycle = value ? "h12" : "h23";
    else if (name === "useGrouping" && !value) options.useGrouping = "never";
    else options[name] = `${value}`;
  }
  const annotation = fromIntl({ kind: builtin === "NUMBER" ? "number" : "datetime", options });
  return attributes.length > 0 ? { annotation, attributes } : { annotation };
}

/** The options of `:number` with which it selects as `NUMBER` does. */
export function selectionOptions(given: BuiltinOptions): Literals {
  const digits = DIGIT_OPTIONS.filter((name) => name in given).map((name) => [name, `${given[name]}`]);
  return { ...Object.fromEntries(digits), ...(given.type === "ordinal" && { select: "ordinal" }) };
}

interface WrittenBuiltin extends BuiltinCall {
  /** False where the call shows something else than the function does. */
  isFaithful: boolean;
}

const DATE_FUNCTIONS = ["date", "time", "datetime", "intl:datetime"];

/** The call that is nearest to a function. Gives nothing for one that shows no number or date. */
export function toBuiltin(annotation: FunctionReference): WrittenBuiltin | undefined {
  const isDate = DATE_FUNCTIONS.includes(annotation.name);
  if (!isDate && !NUMBER_FUNCTIONS.includes(annotation.name)) return undefined;
  const builtin = isDate ? "DATETIME" : "NUMBER";
  const format = toIntl(annotation);
  const given = (format ?? toIntl(call(annotation.name)))?.options ?? {};
  const options: BuiltinOptions = {};
  for (const [name, value] of Object.entries(sameLiterals(given, DEFAULT_DATE) ? {} : given)) {
    if (name === "hourCycle" && (value === "h12" || value === "h23"))
      options.hour12 = Number(value === "h12");
    else if (name === "hour12") options.hour12 = Number(value === "true");
    else if (name === "useGrouping" && value === "never") options.useGrouping = 0;
    else options[name] = /^\d+$/.test(value) ? Number(value) : value;
  }
  const ignoresNone = Object.entries(options).every(([name, value]) => !isIgnored(builtin, name, value));
  return { name: builtin, options, isFaithful: format !== undefined && ignoresNone };
}
