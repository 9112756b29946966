/** The rows of a returned workbook. */
import { columnLetters } from "../../sheet-files/address.ts";
import { explainRecoded, type Row, type Sheet, SheetError } from "../../sheet-files/index.ts";
import { holdsStamp } from "../stamp.ts";
import type { Place, Returned, ReturnedCell, ReturnedRow } from "../types.ts";
import { readApproval } from "./approval.ts";
import { findHeader, type Header, type HeaderContext, repeatsHeader } from "./header.ts";
import { readSeal } from "./seal.ts";

interface SheetContext extends HeaderContext {
  sourceLocale: string;
}

export function readWorkbook(sheets: readonly Sheet[], context: SheetContext): Returned {
  const tables: { rows: Row[]; layout: Layout }[] = [];
  const notices: string[] = [];
  for (const sheet of sheets.filter(({ rows }) => rows.length > 0)) {
    const name = sheets.length > 1 ? sheet.name : undefined;
    const header = sheet.isHidden && name !== undefined ? undefined : findHeader(sheet, context);
    const targets = [...new Set(header?.locales.values())].filter(
      (locale) => locale !== context.sourceLocale,
    );
    notices.push(...(header?.notices ?? []).map((text) => (name === undefined ? text : `${name}: ${text}`)));
    if (header && targets.length > 0) {
      const rows = sheet.rows.filter((row) => !repeatsHeader(row, header));
      tables.push({ rows, layout: { header, targets, sheet: name } });
    } else if (name !== undefined) {
      const cause = sheet.isHidden ? "it is hidden" : 'it has no header with "id" and a locale';
      notices.push(`The worksheet "${name}" is not read, since ${cause}.`);
    }
  }
  if (tables.length === 0) {
    const need = 'There is no header with the column "id" and a locale to translate into, such as "de".';
    throw new SheetError([need, ...notices].join(" "));
  }
  function* readRows(): Generator<ReturnedRow> {
    for (const { rows, layout } of tables) {
      for (const row of rows) {
        const read = readRow(row, layout, context);
        if (read) yield read;
      }
    }
  }
  return { rows: { [Symbol.iterator]: readRows }, notices };
}

const SPILLED =
  "The row has more cells than the header, so a comma or the like may have cut this text. Put the text in quotes, or give the last column a heading.";

const NUMBER_AS_ID =
  "The spreadsheet has made a number of the row's id, which may have ended in a zero. Format that cell as text, and type it again.";

/** In `bye,Tschüs, Anna`, a delimiter that lacks quotes has cut a text. A stamp in its column shows that none has. */
function spills({ cells, width = 0 }: Row, header: Header): boolean {
  const headerWidth = header.row.width ?? width;
  if (width <= headerWidth || holdsStamp(cells.get(header.stamp ?? "")?.text ?? "")) return false;
  for (let column = headerWidth; column < width; column++) if (cells.has(columnLetters(column))) return true;
  return false;
}

interface Layout {
  header: Header;
  targets: string[];
  sheet: string | undefined;
}

function readRow(row: Row, layout: Layout, { sourceLocale, hasId }: SheetContext): ReturnedRow | undefined {
  const { header, targets, sheet } = layout;
  const textIn = (column: string | undefined): string => row.cells.get(column ?? "")?.text ?? "";
  const placeOf = (column: string): Place => ({ sheet, column, line: row.number });
  const id = textIn(header.id);
  // Above the header is a title, or else rows that were sorted together with the header.
  if (row.number < header.row.number && !hasId(id)) return undefined;

  const mayBeCut = row.cells.get(header.id)?.storedAs === "number" && id.includes(".") && hasId(`${id}0`);
  const rowFault = spills(row, header) ? SPILLED : mayBeCut ? NUMBER_AS_ID : undefined;
  const letter = readSeal(textIn(header.stamp))?.alteredLetter;
  const cells: ReturnedCell[] = [];
  for (const [column, locale] of header.locales) {
    const cell = row.cells.get(column);
    if (!cell) continue;
    const { text, storedAs, apostrophe, isFromAscii } = cell;
    const fault = rowFault ?? (letter === undefined ? undefined : explainRecoded(text, letter)) ?? cell.fault;
    // A spread would take twice the time and memory.
    cells.push({ text, storedAs, fault, apostrophe, isFromAscii, locale, place: placeOf(column) });
  }
  const approved = readApproval(textIn(header.notes), targets);
  return {
    id,
    variant: textIn(header.variant),
    place: placeOf(header.id),
    stamp: header.stamp === undefined ? undefined : textIn(header.stamp),
    source: cells.find(({ locale }) => locale === sourceLocale),
    cells: cells.filter(({ locale }) => locale !== sourceLocale),
    approval: approved && { place: placeOf(header.notes ?? ""), locales: approved.locales },
  };
}
