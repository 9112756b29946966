/**
 * Spreadsheet files to a grid of text and back, with no knowledge of messages. A cell's text comes back as it was
 * written, and never runs as a formula. What cannot be read or written throws a `SheetError`. A format's libraries
 * load with its first file.
 */

import { replaceCells } from "./cells.ts";
import { SheetError } from "./error.ts";
import { createTally, MAX_BYTES, MAX_BYTES_IN_WORDS, pastLimit } from "./limits.ts";
import { explainLostLetters } from "./lost-letters.ts";
import { isZip, refuseOtherFormats } from "./other-formats.ts";
import { withoutStandIns } from "./stand-ins.ts";
import type { Cell, Sheet, Table } from "./types.ts";

export { editedText } from "./csv/guard.ts";
export { SheetError } from "./error.ts";
export { explainQuestionMarks, explainRecoded } from "./lost-letters.ts";
export type { Cell, Column, Row, Sheet, Storage, Table, TableCell } from "./types.ts";

export type WrittenExtension = ".xlsx" | ".csv";

const READ_EXTENSIONS = [".xlsx", ".csv", ".tsv", ".txt"];

export async function writeSheet(extension: WrittenExtension, table: Table): Promise<Uint8Array> {
  refuseUnreadable(table);
  if (extension === ".csv") return (await import("./csv/write.ts")).writeCsv(table);
  return (await import("./xlsx/write.ts")).writeXlsx(table);
}

/** `extension` has its dot. It may be any: a file of another kind, such as `.xls`, gets an error that says what to do. */
export async function readSheets(bytes: Uint8Array, extension: string): Promise<Sheet[]> {
  const sheets = await readByContent(bytes, extension.toLowerCase());
  for (const { rows } of sheets) replaceCells(rows, restore);
  return sheets;
}

function restore(cell: Cell): Cell {
  const text = withoutStandIns(cell.text);
  const fault = explainLostLetters(cell.text);
  if (fault) return { ...cell, text, fault };
  return text === cell.text ? cell : { ...cell, text };
}

async function readByContent(bytes: Uint8Array, extension: string): Promise<Sheet[]> {
  if (bytes.length === 0) throw new SheetError("The file is empty.");
  if (bytes.length > MAX_BYTES) throw pastLimit(`is over ${MAX_BYTES_IN_WORDS}`);
  refuseOtherFormats(bytes);
  if (isZip(bytes)) return (await import("./xlsx/read.ts")).readXlsx(bytes);
  if (extension === ".xlsx" || !READ_EXTENSIONS.includes(extension)) {
    throw new SheetError(
      "The file is not an Excel workbook. If it is text with commas, semicolons or tabs, rename it to .csv. Otherwise save it as .xlsx.",
    );
  }
  return [(await import("./csv/read.ts")).readCsv(bytes)];
}

/** Nobody should translate a sheet that will be refused when it comes back. */
function refuseUnreadable({ rows }: Table): void {
  const tally = createTally();
  for (const cells of rows) {
    tally.addRow();
    for (const { text } of cells) if (text) tally.addCell(text);
  }
}
