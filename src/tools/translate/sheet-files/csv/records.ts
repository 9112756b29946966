import { CsvError, parse } from "csv-parse/sync";
import { columnLetters } from "../address.ts";
import { SheetError } from "../error.ts";
import { cellTooLong, MAX_CELL_LENGTH, MAX_CELLS, pastLimit, withCommas } from "../limits.ts";
import { AS_RETURNED, type Dialect } from "./dialect.ts";

/** With the empty ones, which a program can write by the million. */
const MAX_FIELDS = 10 * MAX_CELLS;

/** Calls `visit` with each record and its row number, in which empty lines count and a cell's line breaks do not. */
export function visitRecords(
  text: string,
  { delimiter, isPadded, width }: Dialect,
  visit: (fields: string[], row: number) => void,
): void {
  refuseTooManyFields(text, delimiter);
  // The parser makes a costly error of each row that is not as wide as the first, which may be a title. So a row 0 leads.
  const bytes = Buffer.from(`""${delimiter.repeat(width - 1)}\n${text}`);
  let start = 0;
  try {
    parse(bytes, {
      ...AS_RETURNED,
      delimiter,
      ltrim: isPadded,
      max_record_size: 4 * MAX_CELL_LENGTH,
      on_record(fields, { records, empty_lines, bytes: end }) {
        const row = records + empty_lines - 1;
        const column = fields.findIndex((field) => isMisquoted(field, bytes, start, end));
        if (column >= 0) throw unclosedQuote(`Cell ${columnLetters(column)}${row}`);
        start = end;
        if (row > 0) visit(fields, row);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === "CSV_MAX_RECORD_SIZE") throw cellTooLong();
    const row = Number(error.records) + Number(error.empty_lines);
    if (error.code === "CSV_QUOTE_NOT_CLOSED")
      throw unclosedQuote(`Cell ${columnLetters(Number(error.index))}${row}`);
    throw new SheetError(`Row ${row} cannot be read as CSV: ${error.message}`);
  }
}

/**
 * Stray quotes, as in `5" disk` or `"Save" first`, are text. But the parser also lets a quote that was never closed
 * run on to the next quote in the file, and so would swallow cells and rows. Its record is from `start` to `end`.
 */
function isMisquoted(field: string, bytes: Buffer, start: number, end: number): boolean {
  if (!field.startsWith('"')) return false;
  const isWellQuoted = bytes.subarray(start, end).includes(`"${field.replaceAll('"', '""')}"`);
  const isPaired = field.split('"').length % 2 === 1;
  return !isWellQuoted && (!isPaired || field.includes("\n"));
}

function unclosedQuote(place: string): SheetError {
  return new SheetError(
    `${place} opens a quote that is not closed, so it is unclear where the cell ends. Put the cell in quotes, and double each quote in it.`,
  );
}

/** The parser builds a whole record before it can be asked to stop. */
function refuseTooManyFields(text: string, delimiter: string): void {
  let count = 0;
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) {
    if (++count > MAX_FIELDS)
      throw pastLimit(`has over ${withCommas(MAX_FIELDS)} cells, with the empty ones`);
  }
}
