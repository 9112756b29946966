import { stringify } from "csv-stringify/sync";
import { encodeInTurns } from "../encode-in-turns.ts";
import { withStandIns } from "../stand-ins.ts";
import type { Table } from "../types.ts";
import { guard } from "./guard.ts";

/** Without the mark, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = "\ufeff";
const OPTIONS = {
  record_delimiter: "windows",
  // A program may split at semicolons and tabs too, or trim what is not in quotes.
  quoted_match: /[;\t\n]|^\s|\s$/,
};

export function writeCsv({ columns, rows }: Table): Uint8Array {
  function* lines(): Iterable<string> {
    yield BYTE_ORDER_MARK + lineOf(columns.map(({ title }) => title));
    for (const cells of rows) yield lineOf(cells.map(({ text }) => text));
  }
  return encodeInTurns(lines());
}

function lineOf(texts: string[]): string {
  return stringify([texts.map((text) => guard(withStandIns(text)))], OPTIONS);
}
