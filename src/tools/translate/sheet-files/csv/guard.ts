/**
 * CSV has no types, so a spreadsheet program takes `=x` for a formula and `007` for a number, in quotes or not. An
 * apostrophe before such a cell, its guard, keeps it text. LibreOffice shows the guard, and saves it.
 */
import { standInFor } from "../stand-ins.ts";
import type { Cell, Row } from "../types.ts";
import { looksLikeValue } from "./values.ts";

const GUARD = "'";

/** With the full-width signs, which East Asian versions of Excel take for the others. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
/** As in `'@' is required`. */
const QUOTED_SIGN = /^'[=+\-@][^\s']{0,20}'(?!\p{L})/u;

/** A text such as `'007` needs one too, or its own apostrophe would be taken for a guard. */
function needsGuard(text: string): boolean {
  if (QUOTED_SIGN.test(text)) return false;
  const bare = text.startsWith(GUARD) ? text.replace(/^'+/, "") : text;
  return FORMULA_START.test(bare) || looksLikeValue(bare);
}

const isGuarded = (text: string): boolean => text.startsWith(GUARD) && needsGuard(text);

export function guard(text: string): string {
  if (!needsGuard(text)) return text;
  // With its guard, `@' b` would read as a quotation.
  return GUARD + (QUOTED_SIGN.test(GUARD + text) ? text.replaceAll("'", standInFor) : text);
}

export function unguard(cell: Cell): Cell {
  if (isGuarded(cell.text)) return { ...cell, text: cell.text.slice(1), apostrophe: "removed" };
  return cell.text.startsWith(GUARD) && !QUOTED_SIGN.test(cell.text) ? { ...cell, apostrophe: "kept" } : cell;
}

/** Whether more of the cells that need a guard have one than not, as in a CSV file that was saved as a workbook. */
export function isMostlyGuarded(rows: Row[]): boolean {
  const texts = rows.flatMap(({ cells }) => [...cells.values()].map(({ text }) => text));
  const guarded = texts.filter(isGuarded).length;
  return guarded > 0 && guarded > texts.filter(needsGuard).length / 2;
}

/**
 * A cell's text, given the text that its writer started from: the old translation, or else the source. Someone who
 * makes `'Punkt` of `'- item` has left the guard standing, but the apostrophe of the Dutch `'s avonds` is text.
 */
export function editedText(cell: Cell, startedFrom: string): string {
  // A workbook has no guards, and gains none by being saved as CSV.
  if (cell.apostrophe === "removed" && GUARD + cell.text === startedFrom) return startedFrom;
  return cell.apostrophe === "kept" && needsGuard(startedFrom) ? cell.text.slice(1) : cell.text;
}
