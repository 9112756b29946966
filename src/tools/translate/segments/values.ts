/** The values that stand for all that an argument can be, and the variant that they select. */
import type { Variant } from "../../../ast/nodes.ts";
import { matchingKeys } from "../../../meaning/cases.ts";
import { LARGEST_SAMPLE } from "../../../meaning/categories.ts";
import {
  type Column,
  isNumber,
  type Matcher,
  type Row,
  rowTreeOf,
  selectRow,
} from "../../../meaning/matcher.ts";

/** `undefined` is any text that is no key, and an argument that is not given. */
export type Value = number | string | undefined;

/** By argument, the values for which a variant shows. */
export type Values = ReadonlyMap<string, readonly Value[]>;

/** For the categories that no small whole number has, such as French `many` and Polish `other`. */
const RARE_NUMBERS = [1_000_000, 2_000_000, 1.5, 0.5, 2.5, 0.1, 0.2, 5.5, 10.1];

/** Each list has its best samples first. */
export function allValues(columns: readonly Column[]): Values {
  const values = new Map<string, Value[]>();
  for (const { arg } of columns) {
    if (!values.has(arg)) values.set(arg, valuesOf(columns.filter((column) => column.arg === arg)));
  }
  return values;
}

function valuesOf(columns: Column[]): Value[] {
  const numeric = columns.filter(({ kind }) => kind !== "string");
  const texts = columns.flatMap(({ kind, keys }) => (kind === "string" ? [...keys] : []));
  if (numeric.length === 0) return [...new Set(texts), undefined];

  const offset = numeric.find((column) => column.offset !== 0)?.offset ?? 0;
  const counts = Array.from({ length: LARGEST_SAMPLE }, (_, index) => index + 1);
  const general = [...counts, 0, ...RARE_NUMBERS].map((number) => number + offset);
  const exact = numeric.flatMap(({ keys, offset }) =>
    [...keys].filter(isNumber).map((key) => Number(key) + offset),
  );
  const others = texts.map((text) => (text === `${Number(text)}` ? Number(text) : text));
  return [...new Set([...general, ...exact.filter(Number.isFinite), ...others]), undefined];
}

/** The numbers that counts usually are, which leaves out fractions and millions. */
export function everydayNumbers(values: readonly Value[]): number[] {
  return values.filter(
    (value): value is number =>
      Number.isInteger(value) && (value as number) < (RARE_NUMBERS[0] as number) / 2,
  );
}

export type Select = (values: ReadonlyMap<string, Value>) => Row<Variant> | undefined;

export function selectorOf(matcher: Matcher<Variant>): Select {
  const tree = rowTreeOf(matcher);
  return (values) => {
    const matching = (index: number): string[] => {
      const column = matcher.columns[index] as Column;
      return matchingKeys(values.get(column.arg), column, matcher.locale);
    };
    // Every column's keys are known, so the search meets no branch twice.
    return selectRow(tree, matching, { steps: Number.POSITIVE_INFINITY }).row;
  };
}
