/** The variant that each of Fluent's selects takes in a row of the matcher. */
import type * as Ftl from "@fluent/syntax";
import { MAX_NESTING } from "../../ast/limits.ts";
import { type FlatRow, flatRowsOf, type Question, tooDeep } from "../../meaning/flatten.ts";
import { type Column, keyOf } from "./columns.ts";
import { isNumberLiteral } from "./names.ts";

export const CATCH_ALL = "*";

export type Row = FlatRow<Column>;

type Questions = ReadonlyMap<Ftl.SelectExpression, Question<Column>[]>;

interface Flattened {
  columns: Column[];
  rows: Row[];
  /** The variant that a select takes in a row. */
  choose(select: Ftl.SelectExpression, row: Row): Ftl.Variant;
}

/** What stands in a placeable, however many braces it has. */
export function unwrap(
  element: Ftl.PatternElement,
): Ftl.TextElement | Exclude<Ftl.Expression, Ftl.Placeable> {
  let inner: Ftl.PatternElement | Ftl.Expression = element;
  for (let depth = 0; inner.type === "Placeable"; depth++) {
    if (depth > MAX_NESTING) throw tooDeep();
    inner = inner.expression;
  }
  return inner;
}

function outermostIn({ elements }: Ftl.Pattern): Ftl.SelectExpression[] {
  return elements.map(unwrap).filter((node) => node.type === "SelectExpression");
}

/** All the selects of a pattern, each before those inside it. */
export function selectsIn(pattern: Ftl.Pattern, depth = 0): Ftl.SelectExpression[] {
  if (depth > MAX_NESTING) throw tooDeep();
  return outermostIn(pattern).flatMap((select) => [
    select,
    ...select.variants.flatMap(({ value }) => selectsIn(value, depth + 1)),
  ]);
}

export function flatten(pattern: Ftl.Pattern, questions: Questions): Flattened {
  const columns = [...new Set([...questions.values()].flat().map(({ column }) => column))];
  const allVariants = [...questions.keys()].flatMap(({ variants }) => variants);
  const inner = new Map(allVariants.map((variant) => [variant, outermostIn(variant.value)]));
  const choosers = new Map(Array.from(questions, ([select, own]) => [select, chooserOf(select, own)]));
  const choose: Flattened["choose"] = (select, row) => choosers.get(select)?.(row) as Ftl.Variant;
  const rows = flatRowsOf({
    columns,
    outermost: outermostIn(pattern),
    isExact: isNumberLiteral,
    catchAll: CATCH_ALL,
    questionsOf: (select, row) =>
      questions.get(select)?.filter(({ column }) => !isRuledOut(column, row)) ?? [],
    choicesInside(select, row) {
      const isOpen = questions.get(select)?.some(({ column }) => !row.has(column));
      return (isOpen ? select.variants : [choose(select, row)]).flatMap(
        (variant) => inner.get(variant) ?? [],
      );
    },
  });
  return { columns, rows, choose };
}

/** Fluent takes the first variant whose key matches, or else the default. */
function chooserOf({ variants }: Ftl.SelectExpression, questions: Question<Column>[]) {
  const places = new Map(variants.map((variant, index) => [keyOf(variant), index] as const).reverse());
  const fallback = variants.find((variant) => variant.default);
  return (row: Row): Ftl.Variant | undefined => {
    const matching = questions.flatMap(({ column, keys }) =>
      keysMatchedBy(row.get(column) as string, column).filter((key) => keys.has(key)),
    );
    return variants[Math.min(...matching.flatMap((key) => places.get(key) ?? []))] ?? fallback;
  };
}

/** A number matches its own key, and that of its category. */
function keysMatchedBy(key: string, { categoryOf }: Column): string[] {
  const category = isNumberLiteral(key) ? categoryOf?.(key) : undefined;
  return category ? [key, category] : [key];
}

/** A variable that has matched as a string is no number, and the other way round. */
function isRuledOut(column: Column, row: Row): boolean {
  const name = variableOf(column);
  if (name === undefined) return false;
  const isString = ({ kind }: Column): boolean => kind === "string";
  return [...row].some(
    ([other, key]) => key !== CATCH_ALL && isString(other) !== isString(column) && variableOf(other) === name,
  );
}

/** The variable that a column selects on as it is, with none of the app's functions. */
export function variableOf({ value: { arg, annotation } }: Column): string | undefined {
  const isPlain = annotation?.name === "string" || annotation?.name === "number";
  return isPlain && arg?.type === "variable-reference" ? arg.name : undefined;
}
