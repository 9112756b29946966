/**
 * Gives each select the columns of the matcher that decide it. Fluent learns only at run time whether a variable is a
 * number or a string, so the keys have to tell, and a select with keys for both gets a column for each.
 */

import type * as Ftl from "@fluent/syntax";
import type { Expression } from "../../ast/nodes.ts";
import { call, type Literals } from "../../meaning/annotations.ts";
import type { Question } from "../../meaning/flatten.ts";
import { parseLocale } from "../../registry/locale.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";
import { tryIntl } from "../../registry/shared-intl.ts";
import { selectionOptions } from "./builtins.ts";
import { isNumberLiteral } from "./names.ts";
import { readExpression, readFormatted, type Scope } from "./read-expression.ts";

export interface Column {
  /** `exact` holds number keys where the locale is not known, and so neither is the category of each. */
  kind: "string" | "number" | "exact";
  /** What it selects on. */
  value: Expression;
  /** The plural category of a number key, if that is known. */
  categoryOf?(key: string): string | undefined;
}

export const isCategory = (key: string): boolean => PLURAL_CATEGORIES.includes(key);

/** Number keys are compared by value, so `1.0` is `1`. */
export function keyOf({ key }: Ftl.Variant): string {
  if (key.type === "Identifier") return key.name;
  const shortest = `${key.parse().value}`;
  return isNumberLiteral(shortest) ? shortest : key.value;
}

/** What a select can be given, and its keys for that. */
interface Reading {
  select: Ftl.SelectExpression;
  /** As a string, or through the app's own function. */
  text?: { value: Expression; keys: string[] };
  number?: { arg: Expression["arg"]; options: Literals; keys: string[] };
}

export function assignColumns(
  selects: Ftl.SelectExpression[],
  scope: Scope,
  locale: string | undefined,
): Map<Ftl.SelectExpression, Question<Column>[]> {
  const readings = selects.map((select) => readSelect(select, scope));
  const knowsCategories = locale !== undefined && parseLocale(locale) !== undefined;
  const split = knowsCategories ? new Set() : numbersToSplit(readings);
  const columns = new Map<string, Column>();
  const ask = (wished: Column, keys: string[]): Question<Column>[] => {
    if (keys.length === 0) return [];
    const id = JSON.stringify(wished.value);
    if (!columns.has(id)) columns.set(id, wished);
    return [{ column: columns.get(id) as Column, keys: new Set(keys) }];
  };
  const askNumber = (number: NonNullable<Reading["number"]>): Question<Column>[] => {
    const { arg, options, keys } = number;
    const value: Expression = { type: "expression", arg, annotation: call("number", options) };
    const categoryOf = knowsCategories ? categoriesIn(locale, options) : undefined;
    if (!split.has(idOfNumber(number))) return ask({ kind: "number", value, categoryOf }, keys);
    const exact = { ...value, annotation: call("number", { select: "exact" }) };
    return [
      ...ask({ kind: "exact", value: exact }, keys.filter(isNumberLiteral)),
      ...ask({ kind: "number", value }, keys.filter(isCategory)),
    ];
  };
  return new Map(
    readings.map(({ select, text, number }) => [
      select,
      [
        ...(text ? ask({ kind: "string", value: text.value }, text.keys) : []),
        ...(number ? askNumber(number) : []),
      ],
    ]),
  );
}

function readSelect(select: Ftl.SelectExpression, scope: Scope): Reading {
  const { selector, variants } = select;
  if (variants.length === 1) return { select };
  const keys = keysThatMatter(variants);
  const words = keys.filter((key) => !isNumberLiteral(key));
  const numeric = keys.filter((key) => isNumberLiteral(key) || isCategory(key));

  const formatted = readFormatted(selector, scope);
  // A date matches no key.
  if (formatted?.name === "DATETIME") return { select };
  if (formatted)
    return {
      select,
      number: { arg: formatted.arg, options: selectionOptions(formatted.options), keys: numeric },
    };
  const value = readExpression(selector, scope);
  if (selector.type === "FunctionReference") return { select, text: { value, keys } };
  const text = { value: value.annotation ? value : { ...value, annotation: call("string") }, keys: words };
  if (selector.type !== "VariableReference") return { select, text };

  // `other` is an everyday word too, so it tells nothing.
  const showsNumber = numeric.some((key) => key !== "other");
  const showsString = !words.every(isCategory);
  const takesStrings = showsString || !showsNumber;
  const takesNumbers = showsNumber || !showsString;
  return {
    select,
    text: takesStrings ? text : undefined,
    number: takesNumbers ? { arg: value.arg, options: {}, keys: numeric } : undefined,
  };
}

/** A default `other` is just the catch-all, unless it stands before a number that it could take away. */
function keysThatMatter(variants: Ftl.Variant[]): string[] {
  const keys = variants.map(keyOf);
  const lastNumber = keys.findLastIndex(isNumberLiteral);
  const isCatchAll = (key: string, index: number): boolean =>
    key === "other" && index > lastNumber && variants[index]?.default === true;
  return keys.filter((key, index) => !isCatchAll(key, index));
}

const idOfNumber = ({ arg, options }: NonNullable<Reading["number"]>): string =>
  JSON.stringify([arg, options]);

/** One column will do for a number if each select that has categories lists all its number keys before them. */
function numbersToSplit(readings: Reading[]): Set<string> {
  const numbers = readings.flatMap(({ number }) => number ?? []);
  const exactKeys = new Map(numbers.map((number) => [idOfNumber(number), new Set<string>()]));
  for (const number of numbers)
    for (const key of number.keys.filter(isNumberLiteral)) exactKeys.get(idOfNumber(number))?.add(key);
  const needsCategory = (number: (typeof numbers)[number]): boolean => {
    const first = number.keys.findIndex(isCategory);
    return (
      first >= 0 && new Set(number.keys.slice(0, first)).size !== exactKeys.get(idOfNumber(number))?.size
    );
  };
  return new Set(numbers.filter(needsCategory).map(idOfNumber));
}

function categoriesIn(locale: string, { select, ...digits }: Literals): Column["categoryOf"] {
  return (key) => tryIntl("PluralRules", locale, { ...digits, type: select })?.select(Number(key));
}
