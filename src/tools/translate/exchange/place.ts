import { columnIndex } from "../sheet-files/address.ts";
import type { Place } from "./types.ts";

/** `D17`, `Sheet2!D17`, or in XLIFF `Line 17`. */
export function nameOf(place: Place): string {
  return place.column === undefined ? `Line ${place.line}` : addressOf(place);
}

/** What follows the file's name and a colon. */
export function addressOf({ sheet, column = "", line }: Place): string {
  return `${sheet === undefined ? "" : `${sheet}!`}${column}${line}`;
}

export function inReadingOrder(a: Place, b: Place): number {
  return (
    (a.sheet ?? "").localeCompare(b.sheet ?? "") ||
    a.line - b.line ||
    columnIndex(a.column ?? "") - columnIndex(b.column ?? "")
  );
}
