import { isAscii } from "node:buffer";
import { columnLetters } from "../address.ts";
import { createTally, MAX_COLUMNS, MAX_ROW_NUMBER, pastLimit, withCommas } from "../limits.ts";
import { flagQuestionMarks } from "../lost-letters.ts";
import type { Cell, Row, Sheet } from "../types.ts";
import { decodeText } from "./decode.ts";
import { detectDialect } from "./dialect.ts";
import { unguard } from "./guard.ts";
import { visitRecords } from "./records.ts";

/** Excel's way to name the delimiter. It shows no row for that line. */
const DECLARATION = /^"?sep=([^"\r\n])"?\1*(?:\r\n?|\n)/i;

export function readCsv(bytes: Uint8Array): Sheet {
  const whole = decodeText(bytes);
  const [declaration = "", declared] = DECLARATION.exec(whole) ?? [];
  // Within a cell too, since a cell's own CR has a stand-in, and programs and Git change all line ends at once.
  const text = whole.slice(declaration.length).replace(/\r\n?/g, "\n");
  const tally = createTally();
  const rows: Row[] = [];
  visitRecords(text, detectDialect(text, declared), (fields, number) => {
    if (number > MAX_ROW_NUMBER)
      throw pastLimit(`has over ${withCommas(MAX_ROW_NUMBER)} rows, with the empty ones`);
    if (fields.length > MAX_COLUMNS) throw pastLimit(`has over ${withCommas(MAX_COLUMNS)} columns`);
    const cells = new Map<string, Cell>();
    for (const [column, field] of fields.entries()) {
      if (!field) continue;
      tally.addCell(field);
      cells.set(columnLetters(column), unguard({ text: field, storedAs: "text" }));
    }
    if (cells.size === 0) return;
    tally.addRow();
    rows.push({ number, cells, width: fields.length });
  });
  // UTF-16 without a mark can pass for ASCII, but for its zeros.
  if (isAscii(bytes) && !bytes.includes(0)) flagQuestionMarks(rows);
  return { isHidden: false, rows };
}
