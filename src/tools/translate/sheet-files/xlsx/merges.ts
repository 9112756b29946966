import { columnIndex, parseAddress } from "../address.ts";
import { damaged } from "../error.ts";
import { MAX_CELLS, type Tally } from "../limits.ts";
import type { Cell, Row } from "../types.ts";

/**
 * Makes rows read as they look. A cell that is merged downwards stands in each of its rows that has any text. The
 * cells that it covers are dropped: LibreOffice keeps their text, which nobody sees. `ranges` are such as `A2:B4`.
 */
export function applyMerges(rows: Row[], ranges: string[], tally: Tally): void {
  let visited = 0;
  for (const range of ranges) {
    const [first, last] = range.split(":").map(parseAddress);
    if (!first || !last) continue;
    const start = firstRowFrom(rows, first.row);
    const shown = rows[start]?.number === first.row ? rows[start].cells.get(first.column) : undefined;
    const left = columnIndex(first.column);
    const right = columnIndex(last.column);

    for (const row of rows.slice(start, firstRowFrom(rows, last.row + 1))) {
      visited += row.cells.size + 1;
      if (visited > 2 * MAX_CELLS) throw damaged("it has too many merged cells");
      const before = new Map<string, Cell>();
      const after = new Map<string, Cell>();
      for (const [column, cell] of row.cells) {
        if (columnIndex(column) < left) before.set(column, cell);
        else if (columnIndex(column) > right) after.set(column, cell);
      }
      if (shown) {
        tally.addCell(shown.text);
        before.set(first.column, shown);
      }
      row.cells = new Map([...before, ...after]);
    }
  }
}

/** The index of the first row that has this number or a higher one. */
function firstRowFrom(rows: Row[], number: number): number {
  let low = 0;
  let high = rows.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((rows[middle]?.number ?? number) < number) low = middle + 1;
    else high = middle;
  }
  return low;
}
