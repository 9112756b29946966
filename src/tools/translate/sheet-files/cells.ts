import type { Cell, Row } from "./types.ts";

export function replaceCells(rows: Row[], replace: (cell: Cell) => Cell): void {
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      const replaced = replace(cell);
      if (replaced !== cell) cells.set(column, replaced);
    });
  }
}
