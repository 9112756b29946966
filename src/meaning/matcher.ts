/** A message's selectors and keys as a table, in which a row can be selected without formatting anything. */
import { fingerprint } from "../ast/fingerprint.ts";
import type { Message, Variant } from "../ast/nodes.ts";
import { type Selection, selectionsOf } from "./declarations.ts";
import { getOrCreate } from "./maps.ts";

/** `undefined` is the catch-all. */
export type Key = string | undefined;

export interface Column extends Selection {
  keys: Set<string>;
}

export interface Row<Value> {
  keys: Key[];
  value: Value;
}

export interface Matcher<Value> {
  /** Whose plural rules it selects by. */
  locale: string;
  columns: Column[];
  rows: Row<Value>[];
}

export const isNumber = (key: string): boolean => /^-?\d/.test(key);
export const isPlural = ({ kind }: Column): boolean => kind === "cardinal" || kind === "ordinal";

export function keysOf({ matches }: Pick<Variant, "matches">): Key[] {
  return matches.map((match) => (match.type === "literal-match" ? match.value : undefined));
}

export function matcherOf(message: Message, locale: string): Matcher<Variant> {
  const rows = message.variants.map((variant) => ({ keys: keysOf(variant), value: variant }));
  return createMatcher(selectionsOf(message), rows, locale);
}

export function createMatcher<Value>(
  selections: Selection[],
  rows: Row<Value>[],
  locale: string,
): Matcher<Value> {
  const columns = selections.map((selection, index) => ({
    ...selection,
    arg: selection.arg.normalize(),
    keys: new Set(rows.flatMap(({ keys }) => keys[index] ?? [])),
  }));
  return { locale, columns, rows };
}

/** Rows are searched recursively, a column at a time. No real message comes near this. */
export const MAX_COLUMNS = 64;

/** The steps that a search may still take. Selectors multiply, so a search is cut off where this runs out. */
export interface Budget {
  steps: number;
}

/** Enough for any real message, and in step with the size of any other. */
export function budgetFor(matchers: Matcher<unknown>[]): Budget {
  if (matchers.some(({ columns }) => columns.length > MAX_COLUMNS)) return { steps: -1 };
  const keys = matchers.reduce((sum, { columns, rows }) => sum + columns.length * rows.length, 0);
  return { steps: 1000 + 100 * keys };
}

/** The rows that begin with the same keys, by their next key. */
export interface RowTree<Value> {
  next: Map<Key, RowTree<Value>>;
  row?: Row<Value>;
}

export function rowTreeOf<Value>({ rows }: Pick<Matcher<Value>, "rows">): RowTree<Value> {
  const root: RowTree<Value> = { next: new Map() };
  for (const row of rows) {
    let tree = root;
    for (const key of row.keys) {
      tree = getOrCreate(tree.next, key, () => ({ next: new Map() }));
    }
    tree.row ??= row;
  }
  return root;
}

/** The row that is selected, if one fits; or else the column whose keys must be known to go on. */
interface Selected<Value> {
  row?: Row<Value>;
  openColumn?: number;
}

/**
 * Selects as MF2 does: an earlier column's better key wins. It asks only for the columns that decide something.
 *
 * @param matching Gives the keys that a column matches, best first, or nothing if they are not known yet.
 */
export function selectRow<Value>(
  root: RowTree<Value>,
  matching: (column: number) => Key[] | undefined,
  budget: Budget,
): Selected<Value> {
  const search = (tree: RowTree<Value>, column: number): Selected<Value> | undefined => {
    if (--budget.steps < 0) return {};
    if (tree.row) return { row: tree.row };
    const decidesNothing = tree.next.size === 1 && tree.next.has(undefined);
    const keys = decidesNothing ? [] : matching(column);
    if (!keys) return { openColumn: column };
    for (const key of [...keys, undefined]) {
      const subtree = tree.next.get(key);
      const found = subtree && search(subtree, column + 1);
      if (found) return found;
    }
    return undefined;
  };
  return search(root, 0) ?? {};
}

/** The same where the keys that each column matches are known. The search then meets no branch twice. */
export function bestRow<Value>(root: RowTree<Value>, matching: Key[][]): Row<Value> | undefined {
  return selectRow(root, (column) => matching[column] ?? [], { steps: Number.POSITIVE_INFINITY }).row;
}

/**
 * With `other {{guests}} * {{guest}}`, the catch-all is a form of its own. This tells whether it is, for each row that
 * has `other` in a column: the catch-all to compare with is the one that has the same keys in the other columns.
 */
export function hasTextBesideOther({ columns, rows }: Matcher<Variant>, column: Column): boolean[] {
  const index = columns.indexOf(column);
  const textsAt = (key: Key): string[] =>
    rows
      .filter(({ keys }) => keys[index] === key)
      .map(({ keys, value }) => JSON.stringify([keys.toSpliced(index, 1), fingerprint(value.pattern)]));
  const catchAlls = new Set(column.keys.has("other") ? textsAt(undefined) : []);
  return textsAt("other").map((text) => !catchAlls.has(text));
}
