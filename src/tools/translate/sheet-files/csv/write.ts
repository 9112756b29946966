import { stringify } from "csv-stringify/sync";
import { withStandIns } from "../stand-ins.ts";
import type { Table } from "../types.ts";
import { guard } from "./guard.ts";

export function writeCsv({ columns, rows }: Table): Uint8Array {
  const records = [
    columns.map(({ title }) => guard(withStandIns(title))),
    ...rows.map((cells) => cells.map(({ text }) => guard(withStandIns(text)))),
  ];
  const text = stringify(records, {
    // Without the mark, Excel reads the file in the system's code page.
    bom: true,
    record_delimiter: "windows",
    // A program may split at semicolons and tabs too, or trim what is not in quotes.
    quoted_match: /[;\t\n]|^\s|\s$/,
  });
  return new TextEncoder().encode(text);
}
