/** The values that stand for all that an argument can be, and the variant that they select. */
import type { Variant } from "../../../ast/nodes.ts";
import { matchingKeys } from "../../../meaning/cases.ts";
import { FRACTIONS, MILLION, USUAL_SAMPLES } from "../../../meaning/categories.ts";
import {
  bestRow,
  type Column,
  isNumber,
  type Matcher,
  type Row,
  rowTreeOf,
} from "../../../meaning/matcher.ts";

/** `undefined` is any text that is no key, and an argument that is not given. */
export type Value = number | string | undefined;

/** By argument, the values for which a variant shows. */
export type Values = ReadonlyMap<string, readonly Value[]>;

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
  const general = [...USUAL_SAMPLES, ...FRACTIONS].map((number) => number + offset);
  const exact = numeric.flatMap(({ keys, offset }) =>
    [...keys].filter(isNumber).map((key) => Number(key) + offset),
  );
  const others = texts.map((text) => (text === `${Number(text)}` ? Number(text) : text));
  return [...new Set([...general, ...exact.filter(Number.isFinite), ...others]), undefined];
}

/** The numbers that counts usually are, which leaves out fractions and millions. */
export function everydayNumbers(values: readonly Value[]): number[] {
  return values.filter(
    (value): value is number => Number.isInteger(value) && (value as number) < MILLION / 2,
  );
}

type Select = (values: ReadonlyMap<string, Value>) => Row<Variant> | undefined;

export function selectorOf(matcher: Matcher<Variant>): Select {
  const tree = rowTreeOf(matcher);
  const { columns, locale } = matcher;
  return (values) =>
    bestRow(
      tree,
      columns.map((column) => matchingKeys(values.get(column.arg), column, locale)),
    );
}
