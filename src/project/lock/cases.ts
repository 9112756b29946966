/** What a message's selectors do, whatever the order of its variants and whichever keys spell it. */
import type { Variant } from "../../ast/nodes.ts";
import { categoryOf, hasPluralRules, possibleCategories, samplesOf } from "../../meaning/categories.ts";
import {
  budgetFor,
  type Column,
  isNumber,
  isPlural,
  type Key,
  type Matcher,
  rowTreeOf,
  selectRow,
} from "../../meaning/matcher.ts";
import { PLURAL_CATEGORIES } from "../../registry/plural-category.ts";

/** Selectors multiply. No real message comes near this. */
const MOST_CASES = 2000;

/** The variant that shows for one value of each column. */
interface Case {
  /** An exact key, a plural category, or nothing for any other value. */
  values: Key[];
  variant: Variant | undefined;
}

/**
 * Gives each case that shows another text than the broader case would, in which a number stands for its category and
 * a category for `other`. So a variant that only repeats another, or that no value reaches, leaves no trace.
 */
export function distinctCases(matcher: Matcher<Variant>, spell: (variant?: Variant) => string): Case[] {
  const { columns, rows, locale } = matcher;
  const domains = columns.map((column) => valuesOf(column, locale));
  const isValid = rows.every(({ keys }) => keys.length === columns.length);
  if (!isValid || domains.reduce((product, { length }) => product * length, 1) > MOST_CASES)
    return rows.map(({ keys, value }) => ({ values: keys, variant: value }));

  const tree = rowTreeOf(matcher);
  const { steps } = budgetFor([matcher]);
  const select = (values: Key[]): Variant | undefined =>
    selectRow(tree, (index) => keysFor(values[index], columns[index] as Column, locale), { steps }).row
      ?.value;
  const repeatsBroader = ({ values, variant }: Case): boolean =>
    values.some((value, index) => {
      if (value === undefined) return false;
      const broader = values.with(index, broaderThan(value, columns[index] as Column, locale));
      return spell(select(broader)) === spell(variant);
    });
  return domains
    .reduce<Key[][]>(
      (cases, domain) => cases.flatMap((head) => domain.map((value) => [...head, value])),
      [[]],
    )
    .map((values) => ({ values, variant: select(values) }))
    .filter((found) => !repeatsBroader(found));
}

function valuesOf(column: Column, locale: string): Key[] {
  if (!isPlural(column)) return [undefined, ...column.keys];
  const possible = hasPluralRules(locale) ? possibleCategories(locale, column.kind) : PLURAL_CATEGORIES;
  const categories = possible.filter((category) => category !== "other");
  const lone = loneNumbers(column, locale);
  const exact = [...column.keys].filter(isNumber);
  return [undefined, ...new Set([...categories.map((category) => lone.get(category) ?? category), ...exact])];
}

/** The keys that a value matches, best first. */
function keysFor(value: Key, column: Column, locale: string): Key[] {
  if (!isPlural(column)) return value === undefined ? [] : [value];
  if (value === undefined) return ["other"];
  return isNumber(value) ? [value, categoryOfKey(value, column, locale)] : [value];
}

function broaderThan(value: string, column: Column, locale: string): Key {
  if (!isPlural(column) || !isNumber(value)) return undefined;
  const category = categoryOfKey(value, column, locale);
  return category === "other" || loneNumbers(column, locale).has(category) ? undefined : category;
}

function categoryOfKey(key: string, { kind, offset }: Column, locale: string): string {
  return categoryOf(Number(key) - offset, locale, kind);
}

/** The categories that are one whole number, as English `one` is 1. Some syntaxes write the one for the other. */
function loneNumbers({ kind, offset }: Column, locale: string): Map<string, string> {
  const lone = hasPluralRules(locale) && offset === 0 ? [...samplesOf(locale, kind)] : [];
  return new Map(
    lone.flatMap(([category, numbers]) => (numbers.length === 1 ? [[category, `${numbers[0]}`]] : [])),
  );
}
