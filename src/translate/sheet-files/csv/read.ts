import { parse } from "csv-parse/sync";
import { columnLetters } from "../address.ts";
import { SheetError } from "../error.ts";
import { createTally } from "../limits.ts";
import type { Cell, Row, Sheet } from "../types.ts";
import { decodeText } from "./decode.ts";
import { detectDelimiter, RECORD_DELIMITERS } from "./delimiter.ts";
import { unguard } from "./guard.ts";

export function readCsv(bytes: Uint8Array): Sheet {
  const whole = decodeText(bytes);
  const [declaration = "", declared] = /^"?sep=(.)"?(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const tally = createTally();
  const rows: Row[] = [];
  let records: string[][];
  try {
    records = parse(text, {
      delimiter: declared ?? detectDelimiter(text),
      record_delimiter: RECORD_DELIMITERS,
      relax_column_count: true,
    });
  } catch (error) {
    throw new SheetError(String(error));
  }
  for (const [index, fields] of records.entries()) {
    const cells = new Map<string, Cell>();
    for (const [column, field] of fields.entries()) {
      if (!field) continue;
      tally.addCell(field);
      cells.set(columnLetters(column), unguard(field));
    }
    if (cells.size === 0) continue;
    tally.addRow();
    rows.push({ number: index + 1, cells });
  }
  return { isHidden: false, rows };
}
