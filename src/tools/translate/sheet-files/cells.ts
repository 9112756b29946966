import type { Cell, Row } from "./types.ts";

export function replaceCells(rows: Row[], replace: (cell: Cell) => Cell): void {
  for (const { cells } of rows) for (const [column, cell] of cells) cells.set(column, replace(cell));
}
