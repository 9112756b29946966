/**
 * CSV has no types, so a spreadsheet program takes `=x` for a formula and `007` for a number, in quotes or not. An
 * apostrophe before such a cell, its guard, keeps it text.
 */
import type { Cell } from "../types.ts";
import { looksLikeValue } from "./values.ts";

const GUARD = "'";

/** With the full-width signs, which East Asian versions of Excel take for the others. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** A text such as `'007` needs one too, or its own apostrophe would be taken for a guard. */
function needsGuard(text: string): boolean {
  const bare = text.startsWith(GUARD) ? text.replace(/^'+/, "") : text;
  return FORMULA_START.test(bare) || looksLikeValue(bare);
}

export function guard(text: string): string {
  return needsGuard(text) ? GUARD + text : text;
}

export function unguard(field: string): Cell {
  if (!field.startsWith(GUARD)) return { text: field, storedAs: "text" };
  if (needsGuard(field)) return { text: field.slice(1), storedAs: "text" };
  return { text: field, storedAs: "text", mayKeepGuard: true };
}

/**
 * A cell's text, given the text that its writer started from: the old translation, or else the source. Someone who
 * makes `'Punkt` of `'- item` has left the guard standing, but the apostrophe of the Dutch `'s avonds` is text.
 */
export function editedText(cell: Cell, startedFrom: string): string {
  return cell.mayKeepGuard && needsGuard(startedFrom) ? cell.text.slice(1) : cell.text;
}
