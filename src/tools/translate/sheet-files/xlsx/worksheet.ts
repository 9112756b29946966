import { columnIndex, columnLetters, parseAddress } from "../address.ts";
import { damaged } from "../error.ts";
import { MAX_CELLS, MAX_COLUMNS, pastLimit, type Tally, withCommas } from "../limits.ts";
import type { Cell, Row } from "../types.ts";
import type { Archive } from "./archive.ts";
import type { CellStyle } from "./cell-styles.ts";
import { applyMerges } from "./merges.ts";
import { numberCell } from "./numbers.ts";
import { createTextCollector, STRUCK } from "./strings.ts";
import { type Attributes, visitPart } from "./xml.ts";

/** What the worksheets of a workbook share. */
export interface Shared {
  strings: Cell[];
  styles: CellStyle[];
  isFrom1904: boolean;
  tally: Tally;
}

/** Only cells with text take memory, wherever they are and whatever size the worksheet claims. */
export async function readWorksheet(archive: Archive, path: string, shared: Shared): Promise<Row[]> {
  const rows: Row[] = [];
  const merges: string[] = [];
  const collector = createTextCollector(["v", "t"]);
  let rowNumber = 0;
  let column = "";
  let attributes: Attributes = {};
  let hasFormula = false;

  // A row or a cell that gives no address follows the one before it.
  function openRow({ r: number }: Attributes): void {
    rowNumber = number === undefined ? rowNumber + 1 : Number(number);
    if (!Number.isInteger(rowNumber) || rowNumber < 1)
      throw damaged(`it has a row with the number ${number}`);
    column = "";
  }

  function openCell(opened: Attributes): void {
    const next = () => ({ column: columnLetters(columnIndex(column) + 1), row: rowNumber });
    const address = opened.r === undefined ? next() : parseAddress(opened.r);
    if (!address) throw damaged(`it has a cell with the address ${opened.r}`);
    ({ column, row: rowNumber } = address);
    if (columnIndex(column) >= MAX_COLUMNS) throw pastLimit(`has over ${withCommas(MAX_COLUMNS)} columns`);
    attributes = opened;
    hasFormula = false;
  }

  function closeCell(): void {
    const style = shared.styles[Number(attributes.s ?? 0)];
    let value = cellOf(collector.take(), attributes.t, style, shared);
    if (!value) throw damaged(`the text of its cell ${column}${rowNumber} is missing`);
    if (!value.text && !hasFormula) return;
    shared.tally.addCell(value.text);
    const { cells } = currentRow();
    if (cells.has(column)) throw damaged(`it has the cell ${column}${rowNumber} twice`);
    if (hasFormula && value.storedAs !== "error") value = { ...value, storedAs: "formula" };
    cells.set(column, style?.isStruck ? { ...value, fault: STRUCK } : value);
  }

  function currentRow(): Row {
    const last = rows.at(-1);
    if (last?.number === rowNumber) return last;
    if (last && last.number > rowNumber) throw damaged(`its row ${rowNumber} follows row ${last.number}`);
    shared.tally.addRow();
    const row: Row = { number: rowNumber, cells: new Map() };
    rows.push(row);
    return row;
  }

  await visitPart(archive, path, {
    open(name, read) {
      if (name === "c") openCell(read());
      else if (name === "row") openRow(read());
      else if (name === "f") hasFormula = true;
      else if (name !== "mergeCell") collector.open(name, read);
      else if (merges.push(read().ref ?? "") > MAX_CELLS) throw damaged("it has too many merged cells");
    },
    text: collector.text,
    close: (name) => (name === "c" ? closeCell() : collector.close(name)),
  });
  applyMerges(rows, merges, shared.tally);
  return rows.filter(({ cells }) => cells.size > 0);
}

/** Gives nothing for a shared string that the workbook lacks. */
function cellOf(
  content: Cell,
  type: string | undefined,
  style: CellStyle | undefined,
  shared: Shared,
): Cell | undefined {
  const { text } = content;
  if (!text) return content;
  switch (type) {
    case "s":
      return shared.strings[Number(text)];
    case "str":
    case "inlineStr":
      return content;
    case "b":
      return { text: text === "1" || text === "true" ? "TRUE" : "FALSE", storedAs: "boolean" };
    case "d":
      return { text, storedAs: "date" };
    case "e":
      return { text, storedAs: "error" };
    default:
      return numberCell(text, style?.format ?? { kind: "general" }, shared.isFrom1904);
  }
}
