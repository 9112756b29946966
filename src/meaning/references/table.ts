/** A matcher as a table, with a column for each selector and a row for each variant. */
import type { Pattern } from "../../ast/nodes.ts";
import type { Keys } from "../../ast/validity.ts";
import { COST, type Spend } from "./budget.ts";

export interface Table {
  /** The name of the local that each column selects on. */
  columns: string[];
  rows: Row[];
}

export interface Row {
  keys: Keys;
  pattern: Pattern;
}

export const tableOf = (pattern: Pattern): Table => ({ columns: [], rows: [{ keys: [], pattern }] });

/**
 * Replaces each row by a table. The inner columns come after the outer ones, and each inner table has a row that
 * always matches, so the outer row that was chosen before is chosen still.
 */
export function nest(outer: Table, toTable: (row: Row) => Table, spend: Spend): Table {
  const added: string[] = [];
  const inner = outer.rows.map((row) => {
    const table = toTable(row);
    return { row, table, positions: placeColumns(table.columns, added) };
  });
  const rows = inner.flatMap(({ row, table, positions }) =>
    table.rows.map(({ keys, pattern }): Row => {
      spend(COST.node + row.keys.length + added.length);
      const innerKeys: Keys = added.map(() => undefined);
      for (const [column, position] of positions.entries()) innerKeys[position] = keys[column];
      return { keys: [...row.keys, ...innerKeys], pattern };
    }),
  );
  return { columns: [...outer.columns, ...added], rows };
}

/** Finds or adds each column in a shared list. Their order decides between variants, so it is kept. */
function placeColumns(columns: string[], shared: string[]): number[] {
  let position = -1;
  return columns.map((column) => {
    position = shared.indexOf(column, position + 1);
    if (position < 0) position = shared.push(column) - 1;
    return position;
  });
}

/** Each pattern of one table, followed by each of another. It may change the first table's patterns. */
export function concatenate(first: Table, second: Table, spend: Spend): Table {
  const [only] = second.rows;
  if (only && second.columns.length === 0) {
    spend(first.rows.length * only.pattern.length);
    for (const { pattern } of first.rows) for (const node of only.pattern) pattern.push(node);
    return first;
  }
  const after = (start: Pattern): Row[] =>
    second.rows.map(({ keys, pattern }) => {
      spend(start.length + pattern.length);
      return { keys, pattern: [...start, ...pattern] };
    });
  return nest(first, ({ pattern }) => ({ columns: second.columns, rows: after(pattern) }), spend);
}
