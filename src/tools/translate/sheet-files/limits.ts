/** The limits on what is read. A sheet of 30,000 rows and 9 locales takes less than a third of each. */
import { SheetError } from "./error.ts";

const MEBIBYTE = 2 ** 20;

/** Of a file, and of the parts of a workbook that are read, once unpacked. Pictures are not read. */
export const MAX_BYTES = 200 * MEBIBYTE;
/** A workbook has a few parts for each worksheet and picture. */
export const MAX_PARTS = 10_000;
/** A cell takes ten times more memory than file, so the limit on bytes is not enough. */
export const MAX_CELLS = 2_000_000;
const MAX_ROWS = 500_000;
/** Excel's own limits. */
export const MAX_ROW_NUMBER = 1_048_576;
export const MAX_COLUMNS = 16_384;
export const MAX_EXCEL_CELL_LENGTH = 32_767;
/** Other programs allow longer cells than Excel does. */
export const MAX_CELL_LENGTH = 1_000_000;

export const MAX_BYTES_IN_WORDS = `${MAX_BYTES / MEBIBYTE} MiB`;

export const withCommas = (count: number): string => count.toLocaleString("en");

export function pastLimit(excess: string): SheetError {
  return new SheetError(
    `The file ${excess}, which is the limit. Split it up, with fewer locales or rows in each.`,
  );
}

/** Counts what a file holds, over all of its worksheets, and throws at the first limit that it passes. */
export interface Tally {
  addRow(): void;
  addCell(text: string): void;
}

export function createTally(): Tally {
  let rows = 0;
  let cells = 0;
  let length = 0;
  return {
    addRow() {
      if (++rows > MAX_ROWS) throw pastLimit(`has over ${withCommas(MAX_ROWS)} rows with text`);
    },
    addCell(text) {
      if (++cells > MAX_CELLS) throw pastLimit(`has over ${withCommas(MAX_CELLS)} cells with text`);
      if (text.length > MAX_CELL_LENGTH) throw cellTooLong();
      // Many cells can share one long string, which the file holds only once.
      length += text.length;
      if (length > MAX_BYTES) throw pastLimit(`holds over ${MAX_BYTES_IN_WORDS} of text`);
    },
  };
}

export function cellTooLong(): SheetError {
  return new SheetError(
    `The file has a cell of over ${withCommas(MAX_CELL_LENGTH)} characters, which is the limit.`,
  );
}
