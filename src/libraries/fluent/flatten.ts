/**
 * Flattens nested and sibling selects into the rows of one matcher. It decides one column at a time, and asks only for
 * the keys of selects that can still be reached. Every subtree has its own catch-all, which makes MF2's best match the
 * row that Fluent would take.
 */
import type * as Ftl from "@fluent/syntax";
import { MAX_DECLARATIONS, MAX_NESTING } from "../../ast/limits.ts";
import { type Column, keyOf, type Question } from "./columns.ts";
import { isNumberLiteral } from "./names.ts";
import { tooDeep } from "./read-expression.ts";
import { pastLimit } from "./resource.ts";

export const CATCH_ALL = "*";

export type Row = ReadonlyMap<Column, string>;

type Questions = ReadonlyMap<Ftl.SelectExpression, Question[]>;

export interface Flattened {
  columns: Column[];
  rows: Row[];
  /** The variant that a select takes in a row. */
  choose(select: Ftl.SelectExpression, row: Row): Ftl.Variant;
}

const MAX_VARIANTS = 10_000;
/** Elements and keys visited. Few variants can still take long, where each repeats a huge message. */
const MAX_STEPS = 5_000_000;

export const tooLarge = (): Error => pastLimit("The message is too large to flatten. Split it up.");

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

/** All the selects of a pattern, each before those inside it. */
export function selectsIn(pattern: Ftl.Pattern, depth = 0): Ftl.SelectExpression[] {
  if (depth > MAX_NESTING) throw tooDeep();
  return pattern.elements
    .map(unwrap)
    .filter((node) => node.type === "SelectExpression")
    .flatMap((select) => [select, ...select.variants.flatMap(({ value }) => selectsIn(value, depth + 1))]);
}

export function flatten(pattern: Ftl.Pattern, questions: Questions): Flattened {
  const columns = [...new Set([...questions.values()].flat().map(({ column }) => column))];
  if (columns.length > MAX_DECLARATIONS) throw tooLarge();
  const rows: Row[] = [];
  const row = new Map<Column, string>();
  let steps = 0;
  const spend = (count: number): void => {
    steps += count;
    if (steps > MAX_STEPS) throw tooLarge();
  };

  const choose: Flattened["choose"] = (select, row) => {
    spend(select.variants.length);
    const matching = (questions.get(select) ?? []).flatMap(({ column, keys }) =>
      keysMatchedBy(row.get(column) as string, column).filter((key) => keys.has(key)),
    );
    const first = select.variants.find((variant) => matching.includes(keyOf(variant)));
    return first ?? (select.variants.find((variant) => variant.default) as Ftl.Variant);
  };

  const reachable = ({ elements }: Ftl.Pattern, found: Question[]): Question[] => {
    spend(elements.length);
    for (const node of elements.map(unwrap)) {
      if (node.type !== "SelectExpression") continue;
      const open = (questions.get(node) ?? []).filter(({ column }) => !row.has(column));
      found.push(...open);
      for (const { value } of open.length > 0 ? node.variants : [choose(node, row)]) reachable(value, found);
    }
    return found;
  };

  const decide = (level: number): void => {
    const column = columns[level];
    spend(row.size);
    if (!column) {
      if (rows.push(new Map(row)) > MAX_VARIANTS) throw tooLarge();
      return;
    }
    const asked = isRuledOut(column, row) ? [] : reachable(pattern, []);
    const keys = asked.flatMap((question) => (question.column === column ? [...question.keys] : []));
    for (const key of new Set([...keys.filter(isNumberLiteral), ...keys, CATCH_ALL])) {
      row.set(column, key);
      decide(level + 1);
    }
    row.delete(column);
  };

  decide(0);
  return { columns, rows, choose };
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
