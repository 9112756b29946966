/** Finds the variants that a language needs, by sorting each argument's values one selector at a time. */

import type { Variant } from "../../../ast/nodes.ts";
import type { Forms } from "../../../libraries/forms.ts";
import { matchingKeys } from "../../../meaning/cases.ts";
import { possibleCategories } from "../../../meaning/categories.ts";
import {
  type Column,
  hasTextBesideOther,
  isNumber,
  isPlural,
  type Key,
  type Matcher,
  type Row,
} from "../../../meaning/matcher.ts";
import { PLURAL_CATEGORIES } from "../../../registry/plural-category.ts";
import { allValues, type Value, type Values } from "./values.ts";

/** Of one message. Three plurals in Arabic have 216, and nobody can review many more. */
export const MAX_SEGMENTS = 500;

export interface Case {
  keys: Key[];
  values: Values;
}

interface CaseOptions {
  /** The existing translation's, or else the source's. */
  frame: Matcher<Variant>;
  source: Matcher<Variant>;
  locale: string;
  forms: Forms | undefined;
  shows(variant: Variant, arg: string): boolean;
}

/** Gives nothing past the limit. A selector splits only the branches in which it matters. */
export function findCases(options: CaseOptions): Case[] | undefined {
  const { frame, source, locale, shows } = options;
  const columns = frame.columns.map((column) => ({ ...column, keys: targetKeys(column, options) }));
  const cases: Case[] = [];

  const visit = (keys: Key[], values: Values, rows: Row<Variant>[]): void => {
    const index = keys.length;
    const column = columns[index];
    if (cases.length > MAX_SEGMENTS) return;
    if (!column) {
      cases.push({ keys, values });
      return;
    }

    const own = frame.columns[index] as Column;
    const candidates = values.get(column.arg) ?? [];
    const inflects =
      isPlural(own) && (own.keys.size === 0 || rows.some(({ value }) => shows(value, own.arg)));
    const hasKeys = rows.some((row) => row.keys[index] !== undefined);

    const used = new Set(rows.map((row) => row.keys[index]));
    const isWanted = (key: string): boolean => used.has(key) || !own.keys.has(key) || isCategory(key, own);
    const wanted = { ...column, keys: new Set([...column.keys].filter(isWanted)) };
    // An earlier selector on the same argument may have left only one value.
    const splits = (hasKeys || inflects) && candidates.length > 1;
    const groups = splits ? groupByKey(candidates, wanted, locale) : new Map([[undefined, candidates]]);
    for (const [key, group] of groups) {
      const matched = new Set(group.flatMap((value) => matchingKeys(value, own, frame.locale)));
      const fitting = rows.filter(({ keys }) => keys[index] === undefined || matched.has(keys[index]));
      const isSameLanguage = frame.locale === locale || !isCategory(key, own);
      const reachable = key !== undefined && isSameLanguage ? withoutShadowed(fitting, index, key) : fitting;
      visit([...keys, key], new Map(values).set(column.arg, group), reachable);
    }
  };
  visit([], allValues([...columns, ...source.columns]), frame.rows);
  return cases.length > MAX_SEGMENTS ? undefined : cases;
}

export function isCategory(key: Key, column: Column): boolean {
  return key !== undefined && isPlural(column) && PLURAL_CATEGORIES.includes(key);
}

/** Where `female *` stands, `* one` never shows for `female`. */
function withoutShadowed(rows: Row<Variant>[], index: number, key: string): Row<Variant>[] {
  const before = (row: Row<Variant>): string => JSON.stringify(row.keys.slice(0, index));
  const takesAll = (row: Row<Variant>): boolean =>
    row.keys[index] === key && row.keys.slice(index + 1).every((later) => later === undefined);
  const closed = new Set(rows.filter(takesAll).map(before));
  return rows.filter((row) => row.keys[index] === key || !closed.has(before(row)));
}

/** In the order of the column's keys. The catch-all is always there, since a message needs it. */
function groupByKey(values: readonly Value[], column: Column, locale: string): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>([...column.keys, undefined].map((key) => [key, []]));
  for (const value of values) groups.get(matchingKeys(value, column, locale)[0])?.push(value);
  return new Map([...groups].filter(([key, group]) => group.length > 0 || key === undefined));
}

function targetKeys(column: Column, { frame, source, locale, forms }: CaseOptions): Set<string> {
  const isNew = frame === source;
  if (forms?.keys && column.kind === "cardinal")
    return new Set([...forms.keys, ...(isNew ? [] : column.keys)]);
  const twins = source.columns.filter((other) => !isNew && selectsAlike(other, column));
  const siblings = frame.columns.filter((other) => other !== column && selectsAlike(other, column));
  const offered = twins.flatMap(({ keys }) => [...keys]);
  const known = [...column.keys, ...offered.filter((key) => !siblings.some(({ keys }) => keys.has(key)))];
  if (column.kind === "string") return new Set(known);

  const exact = known.filter(isNumber).sort((a, b) => Number(a) - Number(b));
  if (!isPlural(column) || leavesCategoriesToSibling(column, frame)) return new Set(exact);
  const possible = possibleCategories(locale, column.kind);
  // Where the catch-all says the same as `other` throughout, one segment does for both.
  const hasOther = isNew ? hasTextBesideOther(frame, column).some(Boolean) : column.keys.has("other");
  const categories = PLURAL_CATEGORIES.filter((key) => (key === "other" ? hasOther : possible.includes(key)));
  return new Set([...exact, ...categories]);
}

function selectsAlike(a: Column, b: Column): boolean {
  return a.arg === b.arg && a.offset === b.offset && (a.kind === "string") === (b.kind === "string");
}

/** A plural with an offset has two selectors: one for exact numbers, and one for the categories of the rest. */
function leavesCategoriesToSibling(column: Column, { columns }: Matcher<Variant>): boolean {
  const siblings = columns.filter((other) => other.arg === column.arg && other.kind === column.kind);
  const hasCategories = (other: Column): boolean => [...other.keys].some((key) => isCategory(key, other));
  const chosen = siblings.find(hasCategories) ?? siblings.find(({ offset }) => offset !== 0) ?? siblings[0];
  return !hasCategories(column) && chosen !== column;
}
