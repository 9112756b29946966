/**
 * A catalog's round trip to translators. An export has a row for each segment, with a stamp of what the row was.
 * An import compares each cell with its stamp and with the catalog, so it saves what a person changed and no more.
 * Sheets and XLIFF differ only in how rows are written and read. A file that cannot be used throws a `SheetError`.
 */
export { type ExchangeFormat, readExchange, writeExchange } from "./formats.ts";
export { mergeRows, saveMerge } from "./import-rows.ts";
export type { Merge } from "./merge.ts";
export { rowsOf } from "./outgoing.ts";
export { refuseOverwrite } from "./overwrite.ts";
export { type Present, presentOf } from "./present.ts";
export type { OutgoingRow, Returned } from "./types.ts";
