/** Finds what people have added to a sheet and no import saves, so that an export does not destroy it. */
import type { Row, Sheet } from "../../sheet-files/index.ts";
import { digestOf, holdsStamp } from "../stamp.ts";
import { columnsHeaded, findHeader, type Header, type HeaderContext, repeatsHeader } from "./header.ts";
import { digestOfNotes, readSeal } from "./seal.ts";

interface AdditionContext extends HeaderContext {
  descriptionOf(id: string): string | undefined;
}

/** Names the first, such as `the text in G7`. */
export function findAddition(sheets: readonly Sheet[], context: AdditionContext): string | undefined {
  for (const sheet of sheets) {
    if (sheet.hasComments) return "a comment";
    if (sheet.rows.length === 0) continue;
    const header = sheet.isHidden && sheets.length > 1 ? undefined : findHeader(sheet, context);
    if (!header) return `the worksheet "${sheet.name}"`;
    const address = findAddedCell(sheet.rows, header, context);
    if (address) return `the text in ${sheets.length > 1 ? `${sheet.name}!` : ""}${address}`;
  }
  return undefined;
}

function findAddedCell(rows: readonly Row[], header: Header, context: AdditionContext): string | undefined {
  const [description] = columnsHeaded(header.row, "description");
  const imported = [header.id, header.variant, header.stamp, ...header.locales.keys()];
  const locales = [...header.locales.values()];
  for (const row of rows) {
    const textIn = (column = ""): string => row.cells.get(column)?.text ?? "";
    const id = textIn(header.id);
    const stamp = textIn(header.stamp);
    const isHeader = repeatsHeader(row, header);
    const isOurs = isHeader || holdsStamp(stamp) || context.hasId(id);
    const isAdded = (column: string, text: string): boolean => {
      if (!isOurs) return true;
      if (column === header.notes)
        return !isHeader && !["", readSeal(stamp)?.notes].includes(digestOfNotes(text, locales));
      if (column === description)
        return (
          !isHeader && digestOf(text) !== readSeal(stamp)?.description && text !== context.descriptionOf(id)
        );
      return !imported.includes(column);
    };
    for (const [column, { text }] of row.cells) if (isAdded(column, text)) return `${column}${row.number}`;
  }
  return undefined;
}
