import { isAscii } from "node:buffer";
import { decodeUnicode, HAS_NUL } from "../../../../files/encoding.ts";
import { FileFault } from "../../../../files/fault.ts";
import { withLineFeeds } from "../../../../files/line-feeds.ts";
import { createLocator } from "../../../../files/position.ts";
import { columnLetters } from "../address.ts";
import { SheetError } from "../error.ts";
import { createTally } from "../limits.ts";
import { flagQuestionMarks, SAVE_AS_UNICODE } from "../lost-letters.ts";
import type { Cell, Row, Sheet } from "../types.ts";
import { detectDialect } from "./dialect.ts";
import { unguard } from "./guard.ts";
import { recordsOf } from "./records.ts";

/** Excel's way to name the delimiter. It shows no row for that line. */
const DECLARATION = /^"?sep=([^"\r\n])"?\1*(?:\r\n?|\n)/i;

export function readCsv(bytes: Uint8Array): Sheet {
  const whole = decodeText(bytes);
  const [declaration = "", declared] = DECLARATION.exec(whole) ?? [];
  // Within a cell too, since a cell's own CR has a stand-in, and programs and Git change all line ends at once.
  const text = withLineFeeds(whole.slice(declaration.length));
  const tally = createTally();
  const rows: Row[] = [];
  let number = 0;
  for (const fields of recordsOf(text, detectDialect(text, declared))) {
    number++;
    if (!fields.some(Boolean)) continue;
    const cells = new Map<string, Cell>();
    for (const [column, field] of fields.entries()) {
      if (!field) continue;
      tally.addCell(field);
      cells.set(columnLetters(column), unguard({ text: field, storedAs: "text" }));
    }
    tally.addRow();
    rows.push({ number, cells, width: fields.length });
  }
  if (isAscii(bytes)) flagQuestionMarks(rows);
  return { isHidden: false, rows };
}

/** A legacy code page is refused: which one it is cannot be told, and it lacks most letters. */
function decodeText(bytes: Uint8Array): string {
  const faultIn = (text: string, offset: number, sentence: string): SheetError =>
    new SheetError(`Line ${createLocator(text)(offset).line}: ${sentence}`);
  try {
    const { text } = decodeUnicode(bytes, SAVE_AS_UNICODE);
    if (text.includes("\0")) throw faultIn(text, text.indexOf("\0"), `${HAS_NUL} ${SAVE_AS_UNICODE}`);
    return text;
  } catch (error) {
    throw error instanceof FileFault ? faultIn(error.text ?? "", error.offset, error.message) : error;
  }
}
