/** Finds what a translation and its source select for the same arguments. */
import { type Case, casesOf, matchingKeys } from "./cases.ts";
import {
  type Budget,
  type Column,
  type Matcher,
  type Row,
  type RowTree,
  rowTreeOf,
  selectRow,
} from "./matcher.ts";

export interface Outcome<Value> {
  /** By argument. One that decides nothing here is absent. */
  cases: ReadonlyMap<string, Case>;
  /** Absent where no row fits. */
  own: Row<Value> | undefined;
  source: Row<Value> | undefined;
}

/** Gives every outcome, the general before the special. If the budget runs out, some are lacking. */
export function outcomesOf<Value>(
  own: Matcher<Value>,
  source: Matcher<Value>,
  budget: Budget,
): Outcome<Value>[] {
  const outcomes: Outcome<Value>[] = [];
  if (budget.steps < 0) return outcomes;
  const ownTree = rowTreeOf(own);
  const sourceTree = rowTreeOf(source);
  const allCases = new Map<string, Case[]>();
  const cases = new Map<string, Case>();

  const select = ({ columns, locale }: Matcher<Value>, tree: RowTree<Value>) => {
    const matching = (index: number): string[] | undefined => {
      const column = columns[index] as Column;
      const known = cases.get(column.arg);
      return known && matchingKeys(known.sample, column, locale);
    };
    const { row, openColumn } = selectRow(tree, matching, budget);
    return { row, openArgument: openColumn === undefined ? undefined : columns[openColumn]?.arg };
  };

  // An argument is tried only where it decides something, so that branches that exclude each other do not multiply.
  const explore = (): void => {
    const inOwn = select(own, ownTree);
    const inSource = select(source, sourceTree);
    if (budget.steps < 0) return;
    const arg = inOwn.openArgument ?? inSource.openArgument;
    if (arg === undefined)
      return void outcomes.push({ cases: new Map(cases), own: inOwn.row, source: inSource.row });

    if (!allCases.has(arg)) allCases.set(arg, casesOf(arg, [own, source]));
    for (const next of allCases.get(arg) ?? []) {
      cases.set(arg, next);
      explore();
    }
    cases.delete(arg);
  };
  explore();
  return outcomes;
}
